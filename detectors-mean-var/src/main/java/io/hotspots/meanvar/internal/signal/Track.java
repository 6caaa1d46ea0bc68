package io.hotspots.meanvar.internal.signal;

import static io.hotspots.meanvar.internal.signal.Tuning.LEAP;
import static io.hotspots.meanvar.internal.signal.Tuning.RARE_ANSWER;

import io.hotspots.api.Ranks;
import io.hotspots.api.RecordTest.Target;
import io.hotspots.api.Series;
import io.hotspots.stats.Normal;
import io.hotspots.stats.Regimes;
import io.hotspots.stats.Vectors;
import io.hotspots.stats.WeeklyRhythm;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Daily values that are tested: a series, or the row scores of one of its features.
 *
 * @param spreads the SD that each day's number of readings leads one to expect, where it varies
 */
public record Track(Series series, Target target, Optional<Series> spreads) {
    /** The target of a test of the level alone. */
    static final Target LEVEL = new Target(true, false, true);

    /** Fewer rows than this cannot be tested. */
    private static final int FEWEST_ROWS = 10;

    /**
     * The track of a series without any clear weekly rhythm, on a scale that does not depend on its coding: from 0 to 1, and
     * turned so that its longer tail is at the top. A shifted, stretched or reversed scale then gives the very same numbers.
     */
    public static Track standard(Series given, Target target, Optional<Series> spreads) {
        Series series = WeeklyRhythm.removedIfClear(given);
        double[] values = series.values();
        int n = values.length;
        int[] order = Ranks.order(values);
        double least = values[order[0]];
        double most = values[order[n - 1]];
        double range = Math.max(most - least, Double.MIN_NORMAL);
        // The first pair of opposite order statistics that is not symmetric about the median decides.
        // Failing that, the first day does.
        double twiceMedian = values[order[n / 2]] + values[order[(n - 1) / 2]];
        double lean = DoubleStream.concat(
                        IntStream.range(0, n / 2).mapToDouble(i -> values[order[i]] + values[order[n - 1 - i]]),
                        Arrays.stream(values).map(value -> 2 * value))
                .map(twice -> twice - twiceMedian)
                .filter(difference -> Math.abs(difference) > 1e-9 * range)
                .findFirst()
                .orElse(0);
        return new Track(
                series.withValues(Vectors.of(n, t -> (lean < 0 ? most - values[t] : values[t] - least) / range)),
                target,
                spreads);
    }

    /** The days after one day, up to and including another. */
    public Track between(int after, int last) {
        int from = series.rowUpTo(after) + 1;
        int to = Math.max(from, series.rowUpTo(last) + 1);
        return new Track(series.slice(from, to), target, spreads.map(all -> all.slice(from, to)));
    }

    public Track onDays(IntPredicate kept) {
        return new Track(series.onDays(kept), target, spreads.map(all -> all.onDays(kept)));
    }

    public boolean isTestable() {
        return series.size() >= FEWEST_ROWS && varies();
    }

    /**
     * What is sought. The spread of two answers is a function of their level. Where one answer is rare, a step in spread is
     * the more powerful test of that level. Where both are common, it shows nothing and only raises the threshold.
     */
    Target sought() {
        OptionalDouble rarer = target.level() ? rarerOfTwo() : OptionalDouble.empty();
        return rarer.isPresent() ? new Target(true, rarer.getAsDouble() < RARE_ANSWER, target.episodes()) : target;
    }

    /** Whether a step in spread is a change of its own. */
    boolean hasOwnSpread() {
        return target.spread() && (!target.level() || rarerOfTwo().isEmpty());
    }

    /** Whether the level moves at a cut by far more than either side varies. That change is then one in level, whatever the spread does. */
    boolean leapsAt(int cut) {
        Regimes sides = new Regimes(new int[] {cut - 1}, series.size());
        double[] means = sides.means(series.values());
        double[] variances = sides.variances(series.values());
        return target.level()
                && Math.abs(means[cut] - means[0]) > LEAP * Math.sqrt(Math.max(variances[0], variances[cut]));
    }

    /** Whether it is more than one value and one stray day. */
    public boolean varies() {
        return otherDays() > 1;
    }

    /** The number of days without the commonest value, if that has the majority; otherwise half of the days or more. */
    int otherDays() {
        // Boyer and Moore's vote finds a value that has the majority.
        double leader = 0;
        int lead = 0;
        for (int row = 0; row < series.size(); row++) {
            leader = lead == 0 ? series.value(row) : leader;
            lead += series.value(row) == leader ? 1 : -1;
        }
        int others = 0;
        for (int row = 0; row < series.size(); row++) {
            others += series.value(row) == leader ? 0 : 1;
        }
        return others;
    }

    /** The share of the rarer answer, where there are just two. */
    public OptionalDouble rarerOfTwo() {
        double first = series.value(0);
        double other = Double.NaN;
        int others = 0;
        for (int row = 1; row < series.size(); row++) {
            if (series.value(row) != first && others++ > 0 && series.value(row) != other) {
                return OptionalDouble.empty();
            }
            other = series.value(row) == first ? other : series.value(row);
        }
        return OptionalDouble.of((double) Math.min(others, series.size() - others) / series.size());
    }

    /** Less its least-squares line, where that holds most of its variance and would pass for spread. */
    Track withoutSteepLine() {
        Regimes whole = new Regimes(new int[0], series.size());
        double[] rest = whole.detrended(series.values());
        double[] centred = whole.residuals(series.values());
        return 2 * Vectors.dot(rest, rest) < Vectors.dot(centred, centred)
                ? new Track(series.withValues(rest), target, spreads)
                : this;
    }

    double[] scores() {
        return Normal.scores(series).values();
    }

    /** The values about their middle one, so that a large offset costs no digits. */
    double[] centred() {
        double centre = series.value(series.size() / 2);
        return Vectors.of(series.size(), t -> series.value(t) - centre);
    }

    double @Nullable [] spreadsOrNull() {
        return spreads.map(Series::values).orElse(null);
    }
}
