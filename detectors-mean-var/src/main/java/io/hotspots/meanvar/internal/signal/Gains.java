package io.hotspots.meanvar.internal.signal;

import static io.hotspots.meanvar.internal.signal.Tuning.AVERAGING_LOSS;
import static io.hotspots.meanvar.internal.signal.Tuning.SHORTEST;
import static io.hotspots.meanvar.internal.signal.Tuning.SHORTEST_LASTING;

import io.hotspots.api.Interval;
import io.hotspots.api.RecordTest.Target;
import io.hotspots.api.Series;
import io.hotspots.stats.ConfidenceSet;
import io.hotspots.stats.Vectors;
import java.util.Arrays;

/** The gain of a step at each cut of a series. */
final class Gains {

    private Gains() {}

    /** Where episodes do not count, overwrites what a step gains at the cuts that leave too short a side. */
    static double[] awayFromEnds(Target target, double[] byCut, double nothing) {
        if (!target.episodes()) {
            Arrays.fill(byCut, 0, Math.min(byCut.length, SHORTEST_LASTING), nothing);
            Arrays.fill(byCut, Math.max(0, byCut.length - SHORTEST_LASTING + 1), byCut.length, nothing);
        }
        return byCut;
    }

    /** The earliest cut with the largest gain. */
    static int highest(double[] gains) {
        int best = SHORTEST;
        for (int a = best; a <= gains.length - SHORTEST; a++) {
            best = gains[a] > gains[best] ? a : best;
        }
        return best;
    }

    /**
     * The gain of a step whose place is unknown: 2 ln of the mean likelihood ratio over the cuts, put on the scale of the largest gain. A true step raises a broad
     * hill of ratios, and chance a narrow peak, so this finds small steps that the largest gain does not.
     *
     * @param ratios the likelihood ratio at each cut, to the power 2/n
     */
    static double averaged(double[] ratios) {
        int n = ratios.length;
        double best = ratios[highest(ratios)];
        double negligible = Math.exp(-60.0 / n);
        double[] base = new double[n];
        double[] power = new double[n];
        for (int a = 0; a < n; a++) {
            base[a] = Math.max(negligible, ratios[a] / best);
            power[a] = 1;
        }
        // Repeated squaring takes a tenth of the time of Math.pow.
        for (int exponent = n / 2; exponent > 0; exponent >>= 1) {
            for (int a = 0; a < n && (exponent & 1) == 1; a++) {
                power[a] *= base[a];
            }
            for (int a = 0; a < n; a++) {
                base[a] *= base[a];
            }
        }
        return n * Math.log(best) + 2 * Math.log(Vectors.sum(power) / n) + AVERAGING_LOSS;
    }

    /** The gains on ranks or, where the values show more, the mean of both. Ranks hide how large a step is. */
    static double[] withValues(double[] ofRanks, double[] ofValues) {
        return ofValues[highest(ofValues)] > ofRanks[highest(ofRanks)]
                ? Vectors.of(ofRanks.length, a -> (ofRanks[a] + ofValues[a]) / 2)
                : ofRanks;
    }

    /** The median cut, where each weighs as its likelihood. That is nearer the truth, on average, than the likeliest one. */
    static int median(double[] gains) {
        double best = gains[highest(gains)];
        double[] weights = Vectors.of(
                gains.length, a -> a < SHORTEST || a > gains.length - SHORTEST ? 0 : Math.exp((gains[a] - best) / 2));
        double rest = Vectors.sum(weights) / 2;
        int cut = 0;
        while (rest > weights[cut]) {
            rest -= weights[cut++];
        }
        return cut;
    }

    /** The span of the days in the {@link ConfidenceSet} of some gains. */
    static Interval confidenceSet(Series series, double[] gains, double alpha) {
        Interval cuts = ConfidenceSet.of(gains, 1, gains.length, alpha);
        return new Interval(series.day(cuts.first() - 1), series.day(cuts.last() - 1));
    }
}
