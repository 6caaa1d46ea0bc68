package io.hotspots.core;

import io.hotspots.api.Change;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;

/** The values of one series between two changes. Immutable. */
public final class Regime {
    private final Interval period;
    private final double mean;
    private final OptionalDouble sd;

    private Regime(Series part) {
        double[] values = part.values();
        period = new Interval(part.day(0), part.day(part.size() - 1));
        mean = StatUtils.mean(values);
        sd = values.length < 2
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.sqrt(StatUtils.variance(values, mean)));
    }

    /**
     * {@return the regimes into which changes cut a series, in order of time} Each row is in just one, and none is
     * empty.
     *
     * @param series the values
     * @param changes the changes, in order of time
     */
    public static List<Regime> in(Series series, List<Change> changes) {
        List<Regime> regimes = new ArrayList<>();
        int from = 0;
        for (int j = 0; j <= changes.size(); j++) {
            int to = j < changes.size() ? series.rowUpTo(changes.get(j).day()) + 1 : series.size();
            if (to > from) {
                regimes.add(new Regime(series.slice(from, to)));
                from = to;
            }
        }
        return regimes;
    }

    /** {@return the first to the last day with a value} */
    public Interval period() {
        return period;
    }

    /** {@return the mean, m = &sum; x / n} */
    public double mean() {
        return mean;
    }

    /** {@return the sample standard deviation, &radic;(&sum; (x - m)&sup2; / (n - 1)); empty for a single day} */
    public OptionalDouble sd() {
        return sd;
    }
}
