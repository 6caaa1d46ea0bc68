package io.hotspots.core.internal.monitor;

import java.util.Arrays;

/**
 * What a statistic's simulated maxima exceed with some chance. Most days lie so far below it that a few of the maxima
 * prove so (Besag and Clifford 1991), and the answer is still the one that all of them would give. It is for one thread.
 */
final class Limit {
    /** Beyond this share of the maxima, their tail is taken as exponential. */
    private static final double TAIL = 0.08;

    private final SimulatedMaxima maxima;
    private final double chance;

    /** The number of maxima above the start of the tail, or above the limit if that is lower. */
    private final int above;

    /** What the limit is known not to be below. */
    private double least;

    private boolean exact;

    /** As all who share a limit share its simulation error, the chance is lowered by one standard error. */
    Limit(SimulatedMaxima maxima, double chance) {
        this.maxima = maxima;
        double counted = Math.max(chance, TAIL);
        this.chance = chance * (1 - Math.sqrt((1 - counted) / (counted * SimulatedMaxima.SERIES)));
        above = (int) (SimulatedMaxima.SERIES * Math.max(this.chance, TAIL));
    }

    boolean isPassedBy(double statistic) {
        if (statistic > least && !exact) {
            double[] known = maxima.until(some -> statistic <= least(some));
            least = least(known);
            exact = known.length == SimulatedMaxima.SERIES;
        }
        return statistic > least;
    }

    double value() {
        isPassedBy(Double.POSITIVE_INFINITY);
        return least;
    }

    /**
     * The limit if these are all the maxima, and else what no further ones can bring it below. Far out, it is u + e
     * ln(tail / chance), where e is the mean excess over the tail's start u.
     */
    private double least(double[] ascending) {
        int n = ascending.length;
        double start = n > above ? ascending[n - 1 - above] : 0;
        if (n < SimulatedMaxima.SERIES || chance >= TAIL) {
            return start;
        }
        double excess = Arrays.stream(ascending, n - above, n).sum() / above - start;
        return start + excess * Math.log(TAIL / chance);
    }
}
