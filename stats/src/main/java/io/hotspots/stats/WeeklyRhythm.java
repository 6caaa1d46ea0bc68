package io.hotspots.stats;

import io.hotspots.api.Series;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.special.Beta;

/**
 * The effect of each day of the week. The effects are fitted together with a level for every week, as in a two-way
 * analysis of variance, so that a change of regime, or days missing unevenly, do not leak into them.
 */
public final class WeeklyRhythm {
    private static final int WEEK = 7;
    private static final int MOST_ROUNDS = 30;

    /** The level of the F test at which a rhythm is clear. */
    private static final double CLEAR = 0.001;

    /** With fewer residual degrees of freedom than three full weeks leave, no rhythm is sought. */
    private static final int FEWEST_DEGREES = 12;

    private final double[] effects = new double[WEEK];
    private final double pValue;

    private WeeklyRhythm(Series series) {
        int n = series.size();
        double[] values = series.values();
        int[] weekday = new int[n];
        int[] week = new int[n];
        double origin = values[0];
        int seen = 0;
        long weeksIn = 0;
        for (int t = 0; t < n; t++) {
            values[t] -= origin;
            weekday[t] = Math.floorMod(series.day(t), WEEK);
            seen |= 1 << weekday[t];
            long before = weeksIn;
            weeksIn = ((long) series.day(t) - series.day(0)) / WEEK;
            week[t] = t == 0 ? 0 : week[t - 1] + (weeksIn == before ? 0 : 1);
        }
        double[] levels = new double[week[n - 1] + 1];
        double without = backfit(values, week, levels, weekday, effects);
        double with = without;
        double gained = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && gained > 1e-12 * with; round++) {
            backfit(values, weekday, effects, week, levels);
            gained = with;
            with = backfit(values, week, levels, weekday, effects);
            gained -= with;
        }
        double mean = Vectors.sum(Vectors.of(n, t -> effects[weekday[t]])) / n;
        Arrays.setAll(effects, d -> effects[d] - mean);
        int tested = Integer.bitCount(seen) - 1;
        int degrees = n - levels.length - tested;
        pValue = tested == 0 || degrees < FEWEST_DEGREES || with >= without
                ? 1
                : Beta.regularizedBeta(with / without, degrees / 2.0, tested / 2.0);
    }

    /** Sets each group's mean to that of what the other factor leaves, and returns the residual sum of squares. */
    private static double backfit(double[] values, int[] group, double[] means, int[] other, double[] otherMeans) {
        int[] counts = new int[means.length];
        Arrays.fill(means, 0);
        for (int t = 0; t < values.length; t++) {
            means[group[t]] += values[t] - otherMeans[other[t]];
            counts[group[t]]++;
        }
        Arrays.setAll(means, g -> means[g] / Math.max(1, counts[g]));
        double squares = 0;
        for (int t = 0; t < values.length; t++) {
            double residual = values[t] - means[group[t]] - otherMeans[other[t]];
            squares += residual * residual;
        }
        return squares;
    }

    /** The least-squares rhythm of a series with one or more rows, however faint it is. */
    public static WeeklyRhythm of(Series series) {
        return new WeeklyRhythm(series);
    }

    /**
     * The rhythm of a dated series, if the F test of its normal scores has p &lt; 0.001. The effects are in the series' own
     * units, and no {@linkplain WildDays wild day} enters them.
     */
    public static Optional<WeeklyRhythm> ifClear(Series series) {
        return series.isDated() && series.size() > FEWEST_DEGREES && of(Normal.scores(series)).pValue < CLEAR
                ? Optional.of(of(WildDays.tamed(series)))
                : Optional.empty();
    }

    /** The series less its rhythm if that is {@linkplain #ifClear clear}, and otherwise the series itself. */
    public static Series removedIfClear(Series series) {
        return ifClear(series).map(rhythm -> rhythm.removedFrom(series)).orElse(series);
    }

    /** By how much a day lies above the mean of the days that were fitted. */
    public double effect(int day) {
        return effects[Math.floorMod(day, WEEK)];
    }

    /** A series less the effect of each of its days. Values that then differ only by rounding error are made equal. */
    public Series removedFrom(Series series) {
        double largest = Arrays.stream(effects).map(Math::abs).max().orElseThrow();
        if (largest == 0) {
            return series;
        }
        double grain = Math.scalb(1.0, Math.getExponent(largest) - 24);
        double first = series.value(0) - effect(series.day(0));
        return series.withValues(Vectors.of(
                series.size(),
                t -> first + grain * Math.rint((series.value(t) - effect(series.day(t)) - first) / grain)));
    }
}
