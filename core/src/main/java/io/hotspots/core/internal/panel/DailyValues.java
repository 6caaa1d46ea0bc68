package io.hotspots.core.internal.panel;

import io.hotspots.api.Interval;
import io.hotspots.api.Ranks;
import io.hotspots.api.Series;
import io.hotspots.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A series with a place for each day of its span, in four bytes a day. NaN marks a missing day. */
public final class DailyValues {
    final Interval span;

    /** In multiples of {@link #unit} from {@link #centre}, so that floats hold data of any size. */
    final float[] values;

    private final String name;
    private final boolean dated;
    private final double centre;
    private double unit;

    private DailyValues(Series series, double centre) {
        this.centre = centre;
        name = series.name();
        dated = series.isDated();
        span = StandardScores.span(series);
        double[] deviations = Vectors.of(series.size(), row -> series.value(row) - centre);
        unit = Math.sqrt(Vectors.dot(deviations, deviations) / deviations.length);
        values = new float[span.length()];
        Arrays.fill(values, Float.NaN);
        for (int row = 0; row < deviations.length; row++) {
            values[series.day(row) - span.first()] = unit > 0 ? (float) (deviations[row] / unit) : 0;
        }
    }

    /** Keeps a series that has rows, to about seven digits of each value's distance from the median. */
    public static DailyValues of(Series series) {
        return new DailyValues(series, series.value(Ranks.order(series.values())[series.size() / 2]));
    }

    /** The series less its mean. */
    static DailyValues deviations(Series series) {
        double mean = series.isConstant() ? series.value(0) : Vectors.sum(series.values()) / series.size();
        return new DailyValues(series, mean);
    }

    /** The series with a mean of 0 and a variance of 1; all 0 where it is constant. */
    static DailyValues standardised(Series series) {
        DailyValues standard = deviations(series);
        standard.unit = 1;
        return standard;
    }

    /** Puts people's values of one variable on one scale, on which their mean square is 1. */
    static void shareUnit(List<DailyValues> people) {
        double shared = Math.sqrt(people.stream()
                .mapToDouble(one -> one.unit * one.unit)
                .average()
                .orElse(0));
        for (DailyValues one : people) {
            for (int t = 0; t < one.values.length; t++) {
                one.values[t] *= (float) (one.unit / shared);
            }
            one.unit = shared;
        }
    }

    /** The number of days that have a value. */
    int observed() {
        int days = 0;
        for (float value : values) {
            days += Float.isNaN(value) ? 0 : 1;
        }
        return days;
    }

    /** The value of a day, in multiples of the unit. */
    double on(long day) {
        long t = day - span.first();
        return t >= 0 && t < values.length ? values[(int) t] : Double.NaN;
    }

    public Series series() {
        return series(t -> centre + unit * values[t]);
    }

    /** The series less its centre. */
    Series centred() {
        return series(t -> unit * values[t]);
    }

    /** Other values on the same days, given by their place in the span. */
    Series series(IntToDoubleFunction value) {
        int[] days = new int[values.length];
        double[] own = new double[values.length];
        for (int t = 0; t < days.length; t++) {
            days[t] = span.first() + t;
            own[t] = Float.isNaN(values[t]) ? Double.NaN : value.applyAsDouble(t);
        }
        return Series.of(name, days, own).dated(dated);
    }

    /** The mean of this series on a day times another some days earlier; NaN where fewer pairs than given have both. */
    double meanProduct(DailyValues other, int earlier, int fewest) {
        long offset = (long) span.first() - earlier - other.span.first();
        int from = (int) Math.min(values.length, Math.max(0, -offset));
        int end = (int) Math.max(0, Math.min(values.length, other.values.length - offset));
        double sum = 0;
        int pairs = 0;
        for (int t = from; t < end; t++) {
            float product = values[t] * other.values[t + (int) offset];
            if (!Float.isNaN(product)) {
                sum += product;
                pairs++;
            }
        }
        return pairs < fewest ? Double.NaN : sum / pairs;
    }
}
