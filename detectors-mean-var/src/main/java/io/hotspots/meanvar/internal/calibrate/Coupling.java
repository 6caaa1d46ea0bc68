package io.hotspots.meanvar.internal.calibrate;

import io.hotspots.api.Series;
import io.hotspots.api.ThresholdCalibrator;
import io.hotspots.stats.Autoregression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A constant correlation between the shocks of one surrogate series and those of an earlier one.
 *
 * @param partner the earlier series
 * @param delay by how many rows the partner's shock comes first
 * @param correlation a multiple of 0.05
 */
record Coupling(int partner, int delay, double correlation) {
    private static final double STEP = 0.05;

    /** Of the earlier series, and the delays at which the detector pairs them with this one, the most correlated. */
    static Optional<Coupling> fit(List<Series> scores, int series, ThresholdCalibrator.Context context) {
        List<Coupling> candidates = new ArrayList<>();
        for (int partner = 0; partner < series; partner++) {
            for (int ownLag : context.lags(series)) {
                for (int partnerLag : context.lags(partner)) {
                    int delay = partnerLag - ownLag;
                    candidates.add(
                            new Coupling(partner, delay, correlation(scores.get(series), scores.get(partner), delay)));
                }
            }
        }
        return candidates.stream().max(Comparator.comparingDouble(one -> Math.abs(one.correlation)));
    }

    /** For each row of a series, the row of its partner that it is tied to, or -1. */
    static int[] rows(Series own, Series partner, int delay) {
        return Arrays.stream(own.days())
                .map(partner::rowOf)
                .map(row -> row >= Math.max(0, delay) && row - delay < partner.size() ? row - delay : -1)
                .toArray();
    }

    /** Mixes the partner's shocks into a series' own. */
    void apply(double[] shocks, double[] partnerShocks, int[] rows) {
        double rest = Math.sqrt(1 - correlation * correlation);
        for (int t = 0; t < shocks.length; t++) {
            shocks[t] = rows[t] < 0 ? shocks[t] : correlation * partnerShocks[rows[t]] + rest * shocks[t];
        }
    }

    /** The correlation of the AR(1) innovations, raised by what the ties take from it. */
    private static double correlation(Series own, Series partner, int delay) {
        double[] a = innovations(own);
        double[] b = innovations(partner);
        int[] rows = rows(own, partner, delay);
        double aa = 0;
        double ab = 0;
        double bb = 0;
        for (int t = 0; t < a.length; t++) {
            if (rows[t] >= 0) {
                aa += a[t] * a[t];
                ab += a[t] * b[rows[t]];
                bb += b[rows[t]] * b[rows[t]];
            }
        }
        double r = ab == 0 ? 0 : ab * Math.sqrt((1 + own.tieShare()) * (1 + partner.tieShare()) / (aa * bb));
        return STEP * Math.round(Math.max(-1, Math.min(1, r)) / STEP);
    }

    private static double[] innovations(Series scores) {
        double phi = Autoregression.coefficient(scores.values());
        return IntStream.range(0, scores.size())
                .mapToDouble(t -> scores.value(t) - (t == 0 ? 0 : phi * scores.value(t - 1)))
                .toArray();
    }
}
