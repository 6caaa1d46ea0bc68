package io.hotspots.core.internal.monitor;

import io.hotspots.api.Feature;
import io.hotspots.api.internal.RowScores;
import io.hotspots.core.internal.plugin.Guard;
import java.util.Collections;
import java.util.List;

/**
 * A feature other than the mean and the variance.
 *
 * @param name the feature as it was written
 * @param key the same with every argument spelled out
 */
record WatchedFeature(String name, String key, Feature.Formula formula) {
    boolean isPaired() {
        return !formula.partnerLags().isEmpty();
    }

    /** The rows at the start of a series that lack a lagged value. */
    int reach() {
        return Math.max(Collections.max(formula.lags()), isPaired() ? Collections.max(formula.partnerLags()) : 0);
    }

    /** The lagged columns that the formula reads, without the first {@link #reach()} rows. */
    double[][] inputs(double[] values, double[] partners) {
        List<Integer> lags = formula.lags();
        List<Integer> partnerLags = formula.partnerLags();
        int reach = reach();
        double[][] inputs = new double[lags.size() + partnerLags.size()][values.length - reach];
        for (int a = 0; a < inputs.length; a++) {
            boolean own = a < lags.size();
            int lag = own ? lags.get(a) : partnerLags.get(a - lags.size());
            System.arraycopy(own ? values : partners, reach - lag, inputs[a], 0, inputs[a].length);
        }
        return inputs;
    }

    /** The feature over a range of rows, in the series' units. It reads earlier rows for its lags. */
    double over(GrowingSeries rows, int from, int to) {
        int first = Math.max(0, from - reach());
        int end = Math.max(to, first + reach() + 1);
        double[] values = rows.values(first, end);
        double[] partners = rows.partners(first, end);
        if (formula.offset() == Feature.Offset.IGNORED) {
            centre(values);
            centre(partners);
        }
        return finite(new RowScores(formula, inputs(values, partners)).value());
    }

    /** A number that came of the formula. */
    double finite(double number) {
        Guard.require(Double.isFinite(number), name, "returned NaN or an infinite value");
        return number;
    }

    private static void centre(double[] values) {
        double origin = values[0];
        for (int row = 0; row < values.length; row++) {
            values[row] -= origin;
        }
    }
}
