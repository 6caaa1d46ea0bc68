package io.hotspots.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * One of a few distributions of a day's value, each a rising function of a standard normal one.
 *
 * @param tie the share of the commonest value; 0 for a continuous scale
 * @param side where that value lies: -1 at the bottom of the scale, 0 in the middle, 1 at the top
 * @param skew s in the stretch (exp(s v) - 1) / s, which makes a continuous value log-normal
 */
record Marginal(double tie, int side, double skew) {
    private static final List<Double> TIES = List.of(0.0, 0.45, 0.7, 0.92);
    private static final List<Double> SKEWS = List.of(0.0, 0.5, -0.5, 1.0, -1.0, 1.5, -1.5);
    private static final List<Double> TIED_SKEWS = List.of(0.0, 1.2, -1.2);
    private static final List<Double> FLOORED_SKEWS = List.of(0.0, 0.5, -0.5, 1.2, -1.2);

    /** A commonest value with a smaller share than this does not matter. */
    private static final double FEW_TIES = 0.33;

    /** The stretch of the normal scale that each of the other answers takes, as on a usual scale of five. */
    private static final double ANSWER_WIDTH = 0.7;

    /** About a standard error of L-skewness, times the root of the number of values. */
    private static final double UNSEEN_SKEW = 0.3;

    /** A skew toward the commonest value that is so strong that all other values become one. */
    private static final double TWO_VALUES = 1000;

    private static final int FEWEST_OF_TWO = 8;

    private static final double[] QUANTILES = IntStream.range(0, 200)
            .mapToDouble(i -> Normal.quantile((i + 0.5) / 200))
            .toArray();

    private static final Map<Marginal, Double> SKEWNESS = new ConcurrentHashMap<>();

    /** The distribution whose ties and L-skewness are nearest to those of ascending values. */
    static Marginal nearest(double[] sorted) {
        int n = sorted.length;
        int below = 0;
        int most = 0;
        for (int first = 0, end = 1; end <= n; end++) {
            if (end == n || sorted[end] != sorted[first]) {
                if (end - first > most) {
                    most = end - first;
                    below = first;
                }
                first = end;
            }
        }
        int above = n - below - most;
        double share = (double) most / n;
        double tie = share < FEW_TIES ? 0 : DiaryModel.nearest(share, TIES);
        int side = tie == 0 ? 0 : 4 * below <= above ? -1 : 4 * above <= below ? 1 : 0;
        if (most == n) {
            return new Marginal(tie, side, 0);
        }
        if (isYesOrNo(sorted, most)) {
            return new Marginal(tie, side, side * TWO_VALUES);
        }
        // Beyond a floor, a few weeks have seldom shown the longest burst, so the tail is taken a little longer.
        double observed = skewness(sorted) - side * UNSEEN_SKEW / Math.sqrt(n);
        return (tie == 0 ? SKEWS : side == 0 ? TIED_SKEWS : FLOORED_SKEWS)
                .stream()
                        .filter(skew -> skew * side <= 0)
                        .map(skew -> new Marginal(tie, side, skew))
                        .min(Comparator.comparingDouble(marginal ->
                                Math.abs(SKEWNESS.computeIfAbsent(marginal, Marginal::skewness) - observed)))
                        .orElseThrow();
    }

    /** Whether there are just two values, and both are too common for a third answer to have gone unseen. */
    private static boolean isYesOrNo(double[] sorted, int most) {
        int n = sorted.length;
        return n - most >= FEWEST_OF_TWO
                && Arrays.stream(sorted).allMatch(value -> value == sorted[0] || value == sorted[n - 1]);
    }

    boolean hasTwoValues() {
        return Math.abs(skew) == TWO_VALUES;
    }

    /** Turns a standard normal value into one of this distribution. */
    DoubleUnaryOperator fromNormal() {
        if (tie == 0) {
            return this::stretch;
        }
        double high = side > 0 ? Double.POSITIVE_INFINITY : Normal.quantile(side < 0 ? tie : (1 + tie) / 2);
        double low = side < 0 ? Double.NEGATIVE_INFINITY : Normal.quantile(side > 0 ? 1 - tie : (1 - tie) / 2);
        if (side != 0 && skew != 0) {
            // A long tail beyond a floor, as of minutes of exercise, is finely measured.
            return z ->
                    z > high ? stretch(ANSWER_WIDTH / 2 + z - high) : z < low ? stretch(z - low - ANSWER_WIDTH / 2) : 0;
        }
        return z -> z > high
                ? stretch(ANSWER_WIDTH * Math.ceil((z - high) / ANSWER_WIDTH))
                : z < low ? stretch(ANSWER_WIDTH * Math.floor((z - low) / ANSWER_WIDTH)) : 0;
    }

    private double stretch(double value) {
        return skew == 0 ? value : (Math.exp(skew * value) - 1) / skew;
    }

    private double skewness() {
        DoubleUnaryOperator fromNormal = fromNormal();
        return skewness(Arrays.stream(QUANTILES).map(fromNormal).toArray());
    }

    /** The third L-moment over the second, which a short series estimates well. */
    private static double skewness(double[] sorted) {
        int n = sorted.length;
        double second = 0;
        double third = 0;
        for (int i = 0; i < n; i++) {
            double value = sorted[i] - sorted[n / 2];
            double once = i / (n - 1.0);
            double twice = once * (i - 1) / (n - 2);
            second += value * (2 * once - 1);
            third += value * (6 * twice - 6 * once + 1);
        }
        return third / second;
    }
}
