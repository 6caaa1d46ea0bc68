package io.hotspots.core;

import static java.util.Objects.requireNonNull;

import io.hotspots.api.Series;
import io.hotspots.api.SettingException;
import io.hotspots.core.internal.monitor.EventWindows;
import io.hotspots.core.internal.monitor.PersonWatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What watching one person day by day has given so far. Immutable. */
public final class Replay {
    /**
     * A hotspot: alarms in Y and in an X whose onsets lie within the lag.
     *
     * @param y the alarm in the self-report
     * @param x the alarm in the passive measure
     */
    public record Pair(Alarm y, Alarm x) {
        /** {@return the day of the later alarm, on which the hotspot became known} */
        public int day() {
            return Math.max(y.day(), x.day());
        }
    }

    private final Participant participant;
    private final List<Alarm> alarms = new ArrayList<>();
    private final Map<Alarm, Integer> knownOn = new HashMap<>();
    private final List<Pair> hotspots;
    private final Map<String, Series> series = new LinkedHashMap<>();
    private final Map<String, Integer> baselineLeft = new LinkedHashMap<>();
    private final Map<String, RuntimeException> failures = new LinkedHashMap<>();

    /** For each series, the days on which it could raise an alarm. */
    private final Map<String, int[]> watchedDays = new LinkedHashMap<>();

    private final int lag;

    Replay(Participant participant, PersonWatch watch, Optional<String> y, int lag) {
        this.participant = participant;
        this.lag = lag;
        for (PersonWatch.Track track : watch.tracks) {
            series.put(track.name, track.values().dated(participant.isDated()));
            watchedDays.put(track.name, track.watchedDays());
            track.failure()
                    .ifPresentOrElse(
                            failure -> failures.put(track.name, failure),
                            () -> baselineLeft.put(track.name, track.baselineLeft()));
        }
        for (PersonWatch.Raised raised : watch.raised) {
            Alarm alarm = Alarm.of(raised.exceedance(), raised.day(), y.orElse(""), raised.measures());
            alarms.add(alarm);
            knownOn.put(alarm, raised.known());
        }
        hotspots = y.map(self -> pairs(alarms, self, lag)).orElse(List.of());
    }

    /** Every close pair counts. Choosing the nearest would let a later alarm withdraw an earlier hotspot. */
    private static List<Pair> pairs(List<Alarm> alarms, String self, int lag) {
        return alarms.stream()
                .filter(y -> y.series().equals(self))
                .flatMap(y -> alarms.stream()
                        .filter(x -> Math.abs((long) x.onset() - y.onset()) <= lag
                                && !x.series().equals(self))
                        .map(x -> new Pair(y, x)))
                .sorted(Comparator.comparingInt(Pair::day))
                .toList();
    }

    /** {@return the person, without the values that are suspect as of their last day} */
    public Participant participant() {
        return participant;
    }

    /**
     * {@return the values in use of a watched series, which may be the index}
     *
     * @param name one of {@link Monitoring#watched()}
     */
    public Series series(String name) {
        Series found = series.get(name);
        if (found == null) {
            throw SettingException.unknown("series", name, series.keySet());
        }
        return found;
    }

    /**
     * {@return the first day whose data show an alarm} That is its own day, unless its last value is a low total, as of
     * steps. Such a total may be unfinished until the series has a later day.
     *
     * @param alarm one of {@link #alarms()}
     */
    public int knownOn(Alarm alarm) {
        return requireNonNull(knownOn.get(alarm));
    }

    /** {@return the alarms of all series, in the order in which they were raised} */
    public List<Alarm> alarms() {
        return Collections.unmodifiableList(alarms);
    }

    /** {@return the hotspots, in the order in which they became known} */
    public List<Pair> hotspots() {
        return hotspots;
    }

    /** {@return for each series that was watched to its end, its {@link Watch#baselineLeft()}} */
    public Map<String, Integer> baselineLeft() {
        return Collections.unmodifiableMap(baselineLeft);
    }

    /** {@return for each other series, how the monitor failed} Alarms that were raised before that stand. */
    public Map<String, RuntimeException> failures() {
        return Collections.unmodifiableMap(failures);
    }

    /** {@return how the alarms of any series met the person's known events} */
    public CaughtEvents events() {
        return events(watchedDays.keySet());
    }

    /**
     * {@return how the alarms of one series met them}
     *
     * @param series one of {@link Monitoring#watched()}
     */
    public CaughtEvents events(String series) {
        if (!watchedDays.containsKey(series)) {
            throw SettingException.unknown("series", series, watchedDays.keySet());
        }
        return events(Set.of(series));
    }

    private CaughtEvents events(Set<String> names) {
        int[] watched = union(names, name -> requireNonNull(watchedDays.get(name)));
        int[] seen = participant.events().isEmpty() ? watched : union(names, this::afterFirstBaseline);
        int[] raised = alarms.stream()
                .filter(alarm -> names.contains(alarm.series()))
                .mapToInt(Alarm::day)
                .toArray();
        return CaughtEvents.of(participant, new EventWindows(lag, seen, watched, raised));
    }

    /** A series' observed days from its first watched one, up to any failure. */
    private int[] afterFirstBaseline(String name) {
        int[] days = requireNonNull(watchedDays.get(name));
        if (days.length == 0) {
            return days;
        }
        int last = failures.containsKey(name) ? days[days.length - 1] : Integer.MAX_VALUE;
        return IntStream.concat(IntStream.of(days), IntStream.of(series(name).days()))
                .filter(day -> day >= days[0] && day <= last)
                .toArray();
    }

    private static int[] union(Set<String> names, Function<String, int[]> days) {
        int[] all = names.stream().map(days).flatMapToInt(IntStream::of).toArray();
        Arrays.sort(all);
        int size = 0;
        for (int day : all) {
            if (size == 0 || day != all[size - 1]) {
                all[size++] = day;
            }
        }
        return Arrays.copyOf(all, size);
    }

    /**
     * {@return what a reader must know about an alarm} It names the wild days among those that the alarm compares, and
     * any of their values that later days have shown to be suspect.
     *
     * @param alarm one of {@link #alarms()}
     */
    public List<String> warnings(Alarm alarm) {
        Stream<String> wild = alarm.wildDays().stream()
                .map(day -> alarm.series() + " lies far from its other values on "
                        + (participant.isDated() ? "" : "day ") + participant.label(day)
                        + ", which is counted as a day like its neighbours; check that value.");
        Stream<String> doubted = participant.suspects().stream()
                .filter(suspect -> suspect.series().equals(alarm.series())
                        && suspect.days().stream()
                                .anyMatch(day -> alarm.values().rowOf(day) >= 0
                                        && series(alarm.series()).rowOf(day) < 0))
                .map(suspect -> "This alarm was raised before some of its values proved suspect: " + suspect.warning());
        return Stream.concat(wild, doubted).toList();
    }
}
