package io.hotspots.core.internal.monitor;

import io.hotspots.api.PluginException;
import io.hotspots.api.Series;
import io.hotspots.api.SettingException;
import io.hotspots.core.internal.suspect.PersonScreen;
import io.hotspots.core.internal.suspect.RevisedSeries;
import io.hotspots.core.internal.suspect.SeriesScreen;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes one person's record through its days, as if each were the latest. The record's last day is held back where it may
 * be a total that is still building up.
 */
public final class PersonWatch {
    /**
     * An exceedance in time.
     *
     * @param day the day on which it was found
     * @param known the first day whose data show it, which is a later one if that day's total might have been unfinished
     */
    public record Raised(
            SeriesWatch.Exceedance exceedance, int day, int known, List<IndexSeries.Contribution> measures) {}

    /** What became of one watched series. */
    public static final class Track {
        public final String name;
        private final RevisedSeries series;
        private final List<SeriesScreen> inputs;
        private final SeriesWatch watch;
        private final IntStream.Builder watched = IntStream.builder();
        private @Nullable RuntimeException failure;

        private Track(String name, RevisedSeries series, List<SeriesScreen> inputs, SeriesWatch watch) {
            this.name = name;
            this.series = series;
            this.inputs = inputs;
            this.watch = watch;
        }

        /** The values in use. */
        public Series values() {
            return series instanceof SeriesScreen screen ? screen.inUse() : series.rows(name, 0, series.settled());
        }

        /** The days on which it could raise an alarm. It may be asked once. */
        public int[] watchedDays() {
            return watched.build().toArray();
        }

        public int baselineLeft() {
            return watch.baselineLeft();
        }

        /** How a plugin failed on it. */
        public Optional<RuntimeException> failure() {
            return Optional.ofNullable(failure);
        }
    }

    /** Y, each X, then the index. */
    public final List<Track> tracks = new ArrayList<>();

    /** In the order of their days. */
    public final List<Raised> raised = new ArrayList<>();

    /** Watches to the end of a screen of the plan's columns. */
    public PersonWatch(StudyPlan plan, PersonScreen screen) {
        for (String name : plan.own) {
            SeriesScreen own = screen.of(name);
            tracks.add(
                    new Track(name, own, List.of(own), plan.start(name, own, y -> Optional.of(screen.of(y)::valueOn))));
        }
        if (!plan.weights.isEmpty()) {
            List<SeriesScreen> measures =
                    plan.weights.keySet().stream().map(screen::of).toList();
            IndexSeries index = new IndexSeries(measures, List.copyOf(plan.weights.values()), plan.baseline);
            tracks.add(new Track(
                    IndexSeries.NAME, index, measures, plan.start(IndexSeries.NAME, index, y -> Optional.empty())));
        }
        for (OptionalInt day = screen.nextDay(); day.isPresent(); day = screen.nextDay()) {
            for (Track track : tracks) {
                advance(track, day.getAsInt());
            }
        }
    }

    private void advance(Track track, int day) {
        boolean observed = false;
        boolean usable = false;
        long next = Long.MAX_VALUE;
        for (SeriesScreen input : track.inputs) {
            observed |= input.endsOn(day);
            usable |= input.endsOn(day) && !Double.isNaN(input.valueOn(day));
            next = Math.min(next, input.nextDay());
        }
        if (observed && track.series instanceof IndexSeries index) {
            index.add(day);
        }
        if (!observed || track.failure != null || (next == Long.MAX_VALUE && mayBeUnfinished(track, day))) {
            return;
        }
        try {
            boolean watching = usable && track.watch.isWatching();
            Optional<SeriesWatch.Exceedance> found = track.watch.advance();
            if (watching) {
                track.watched.add(day);
            }
            if (found.isPresent()) {
                raised.add(new Raised(
                        found.get(),
                        day,
                        mayBeUnfinished(track, day) ? (int) next : day,
                        track.series instanceof IndexSeries index
                                ? index.behind(found.get().movement())
                                : List.of()));
            }
        } catch (PluginException | SettingException e) {
            track.failure = e;
        }
    }

    private static boolean mayBeUnfinished(Track track, int day) {
        return track.inputs.stream().anyMatch(input -> input.endsOn(day) && input.mayBeUnfinished());
    }
}
