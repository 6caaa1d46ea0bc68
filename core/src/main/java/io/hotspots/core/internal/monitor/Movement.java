package io.hotspots.core.internal.monitor;

import io.hotspots.api.Monitor.Aspect;
import io.hotspots.api.Monitor.Focus;
import io.hotspots.api.Monitor.Signal;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.stats.Vectors;
import io.hotspots.stats.WildDays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What moved at a signal's onset: a feature, over the rows before the onset and over those since. A {@linkplain WildDays
 * wild day} among them counts as a day like its neighbours, so that it decides no direction or size.
 */
public final class Movement {
    /** The most rows that describe the time before an onset. After a slow drift, more could reverse the change's sign. */
    private static final int BEFORE = 56;

    /** A mean that moved by less than this many SD, or an SD by half of that, is not what raised an alarm. */
    private static final double SLIGHT = 0.5;

    private static final int SHORTEST_WINDOW = 7;
    private static final int LONGEST_WINDOW = 28;

    private final GrowingSeries rows;
    private final List<Integer> wildDays;
    private final int first;
    private final int onset;
    private final int end;
    private final @Nullable WatchedFeature other;
    private final String feature;

    Movement(GrowingSeries rows, Signal signal, Focus focus, Function<String, WatchedFeature> features) {
        end = rows.size();
        onset = end - signal.days();
        first = Math.max(0, onset - BEFORE);
        Series compared = rows.last(end - first, "");
        wildDays = IntStream.of(WildDays.rows(compared)).mapToObj(compared::day).toList();
        this.rows = wildDays.isEmpty()
                ? rows.slice(0, end)
                : rows.withLast(WildDays.tamed(compared).values());
        other = signal.aspect() == Aspect.OTHER && !signal.feature().isEmpty()
                ? features.apply(signal.feature())
                : null;
        feature = other != null ? other.name() : isSpread(signal.aspect(), focus) ? "variance" : "mean";
    }

    /**
     * Whether the SD moved further than the mean: a step also excites a statistic for the spread. The SD of a few days
     * is rough, and in a skewed series it follows the mean. So it overrules a monitor that names the mean only if it
     * moved twice as far, and the mean by less than either SD.
     */
    private boolean isSpread(Aspect named, Focus focus) {
        double before = Math.sqrt(rows.variance(first, onset));
        double since = Math.sqrt(rows.variance(onset, end));
        double level = Math.abs(rows.mean(onset, end) - rows.mean(first, onset));
        double spread = end - onset > 1 ? Math.abs(since - before) : 0;
        if (named == Aspect.VARIANCE) {
            return spread > (focus.has(Aspect.MEAN) ? level : level / 2);
        }
        return spread > 2 * level && level < Math.min(before, since);
    }

    /** The feature, as it was written. */
    String feature() {
        return feature;
    }

    /** The feature since the onset, less that before. */
    double change() {
        return over(onset, end) - over(first, onset);
    }

    /** The wild days, before the onset and since. */
    public List<Integer> wildDays() {
        return wildDays;
    }

    /** The values before the onset. */
    public Series before(String series) {
        return rows.last(end - first, series).slice(0, onset - first);
    }

    /** The values since. */
    public Series since(String series) {
        return rows.last(end - onset, series);
    }

    /** The feature on both sides, for a series and, if it reads one, its partner. */
    public Shift shift(String series, String partner) {
        double before = over(first, onset);
        double since = over(onset, end);
        String label = other != null
                ? other.formula().label().orElse(feature)
                : Aspect.of(feature) == Aspect.MEAN ? feature : "spread (SD)";
        return new Shift(
                other != null && other.isPaired() ? partner + "~" + series : series,
                feature,
                before,
                since,
                0,
                other != null ? before != since : !isSlight(),
                new Shift.Display(label, shown(before), shown(since)));
    }

    /** On each day, the feature as a reader is shown it, over about as many rows up to that day as lie since the onset. */
    public Series running(String series) {
        int window = Math.max(SHORTEST_WINDOW, Math.min(LONGEST_WINDOW, end - onset));
        int from = Math.min(end, Math.max(first + 1, window));
        return Series.of(
                series,
                IntStream.range(from - 1, end).map(rows::day).toArray(),
                Vectors.of(end - from + 1, i -> shown(over(Math.max(0, from + i - window), from + i))));
    }

    private boolean isSlight() {
        double before = Math.sqrt(rows.variance(first, onset));
        double since = Math.sqrt(rows.variance(onset, end));
        double moved = Aspect.of(feature) == Aspect.MEAN ? change() : 2 * (since - before);
        return Math.abs(moved) <= SLIGHT * Math.min(before, since);
    }

    private double over(int from, int to) {
        if (other != null) {
            return other.over(rows, from, to);
        }
        return Aspect.of(feature) == Aspect.MEAN ? rows.mean(from, to) : rows.variance(from, to);
    }

    private double shown(double value) {
        if (other != null) {
            return other.formula().display(value);
        }
        return Aspect.of(feature) == Aspect.MEAN ? value : Math.sqrt(value);
    }
}
