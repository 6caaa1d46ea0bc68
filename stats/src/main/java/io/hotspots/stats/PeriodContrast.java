package io.hotspots.stats;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;

/**
 * Tests whether a wandering series differs between two sets of days that were chosen without looking at it.
 *
 * <p>The statistic is the difference between the two means of the normal scores, after a clear weekly rhythm has been
 * taken out. Under each {@link NoiseKind} it is divided by its standard error and referred to Student's t, and the
 * p-values are averaged with the kinds' posterior weights. The noise is judged from what is left after a regression on
 * the expected pattern, so that a true effect in several periods does not pass for wandering.
 */
public final class PeriodContrast {
    /** With fewer rows, nothing can be said of the noise. */
    private static final int FEWEST_ROWS = 10;

    /** A kind with less weight is passed over. */
    private static final double NEGLIGIBLE = 1e-9;

    /** The least residual sum of squares, as a share of the total: a perfect fit leaves only rounding error. */
    private static final double LEAST_RESIDUAL = 1e-12;

    /** A device may smooth its own readings, which leaves no white noise at all, so pure AR(1) kinds are added. */
    private static final List<NoiseKind> KINDS = Stream.concat(
                    NoiseKind.ALL.stream(),
                    Stream.of(1.5, 3.0, 10.0, 30.0, 90.0)
                            .map(days -> new NoiseKind(new Wandering(Math.exp(-1 / days), 1), 0.03, true)))
            .toList();

    private record Fit(KalmanFilter filter, double variance, int degrees, double logEvidence) {}

    private final Series scores;
    private final List<Fit> fits = new ArrayList<>();
    private final double[] weights;

    /**
     * Learns the noise of a series.
     *
     * @param pattern for each day, the sign of the effect that is looked for, or 0
     */
    public PeriodContrast(Series series, IntUnaryOperator pattern) {
        boolean testable = series.size() >= FEWEST_ROWS && !series.isConstant();
        scores = testable ? Normal.scores(WeeklyRhythm.removedIfClear(series)) : series;
        if (testable && !scores.isConstant()) {
            double[] gaps = KalmanFilter.gaps(series.days());
            double[] signs = Vectors.of(series.size(), t -> pattern.applyAsInt(series.day(t)));
            boolean varies = !series.withValues(signs).isConstant();
            double[] values = scores.values();
            KINDS.forEach(kind -> fits.add(fit(kind, gaps, signs, varies, values)));
        }
        weights = fits.isEmpty()
                ? new double[0]
                : NoiseKind.weights(fits.stream().mapToDouble(Fit::logEvidence).toArray());
    }

    private static Fit fit(NoiseKind kind, double[] gaps, double[] signs, boolean varies, double[] values) {
        KalmanFilter filter = new KalmanFilter(gaps, kind.noise());
        double[][] products = filter.crossProducts(signs, values);
        double ones = products[0][0];
        double total = products[2][2] - products[0][2] * products[0][2] / ones;
        double pattern = varies ? products[1][1] - products[0][1] * products[0][1] / ones : 1;
        double shared = varies ? products[1][2] - products[0][1] * products[0][2] / ones : 0;
        double residual = Math.max(total - shared * shared / pattern, LEAST_RESIDUAL * total);
        int degrees = values.length - (varies ? 2 : 1);
        return new Fit(
                filter, residual / degrees, degrees, kind.logEvidence(filter, ones * pattern, residual, degrees));
    }

    /**
     * The two-sided p-value of a difference between the days of a period and some others.
     *
     * @param period the days of the period, of which the series has one or more
     * @param reference the rows of the series to compare it with, likewise
     * @param sign the sign of the difference in the data's own units; if the scores disagree, the p-value is 1
     */
    public double pValue(Interval period, Series reference, double sign) {
        double[] contrast = new double[scores.size()];
        int from = scores.rowFrom(period.first());
        int to = scores.rowUpTo(period.last()) + 1;
        Arrays.fill(contrast, from, to, 1.0 / (to - from));
        for (int row = 0, t = 0; row < reference.size(); row++) {
            while (scores.day(t) < reference.day(row)) {
                t++;
            }
            contrast[t] -= 1.0 / reference.size();
        }
        double difference = Vectors.dot(contrast, scores.values());
        if (fits.isEmpty() || difference * sign <= 0) {
            return 1;
        }
        double p = 0;
        for (int k = 0; k < weights.length; k++) {
            Fit fit = fits.get(k);
            if (weights[k] < NEGLIGIBLE) {
                p += weights[k];
            } else {
                double squared = difference * difference / (fit.variance * fit.filter.variance(contrast));
                p += weights[k] * Beta.regularizedBeta(fit.degrees / (fit.degrees + squared), fit.degrees / 2.0, 0.5);
            }
        }
        return Math.min(1, p);
    }
}
