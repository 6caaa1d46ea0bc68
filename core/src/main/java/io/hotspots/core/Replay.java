package io.hotspots.core;

import static java.util.Objects.requireNonNull;

import io.hotspots.api.Series;
import io.hotspots.api.SettingException;
import io.hotspots.core.internal.monitor.EventWindows;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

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
    private final List<Alarm> alarms;
    private final List<Pair> hotspots;
    private final Map<String, Integer> baselineLeft;
    private final Map<String, RuntimeException> failures;

    /** For each series, the days on which it could raise an alarm. */
    private final Map<String, int[]> watchedDays;

    private final int lag;

    Replay(
            Participant participant,
            List<Alarm> alarms,
            List<Pair> hotspots,
            Map<String, Integer> baselineLeft,
            Map<String, RuntimeException> failures,
            Map<String, int[]> watchedDays,
            int lag) {
        this.watchedDays = watchedDays;
        this.lag = lag;
        this.participant = participant;
        this.alarms = List.copyOf(alarms);
        this.hotspots = List.copyOf(hotspots);
        this.baselineLeft = Collections.unmodifiableMap(new LinkedHashMap<>(baselineLeft));
        this.failures = Collections.unmodifiableMap(new LinkedHashMap<>(failures));
    }

    /** {@return the person} */
    public Participant participant() {
        return participant;
    }

    /** {@return the alarms of all series, in the order in which they were raised} */
    public List<Alarm> alarms() {
        return alarms;
    }

    /** {@return the hotspots, in the order in which they became known} */
    public List<Pair> hotspots() {
        return hotspots;
    }

    /** {@return for each series that was watched to its end, its {@link Watch#baselineLeft()}} */
    public Map<String, Integer> baselineLeft() {
        return baselineLeft;
    }

    /** {@return for each other series, how the monitor failed} Alarms that were raised before that stand. */
    public Map<String, RuntimeException> failures() {
        return failures;
    }

    /** {@return how the alarms of any series met the person's known events} */
    public CaughtEvents events() {
        return events(watchedDays.keySet());
    }

    /**
     * {@return how the alarms of one series met them}
     *
     * @param series one of {@link Monitoring#columns()}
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
        Series series = participant.series(name);
        int end = failures.containsKey(name) ? series.rowOf(days[days.length - 1]) + 1 : series.size();
        return series.slice(series.rowOf(days[0]), end).days();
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
     * {@return the warnings of the {@link Participant#suspects()} on which an alarm rests} Those are the days that it
     * describes, before and since its onset.
     *
     * @param alarm one of {@link #alarms()}
     */
    public List<String> warnings(Alarm alarm) {
        int first = alarm.before().first();
        return participant.suspects().stream()
                .filter(suspect -> suspect.series().equals(alarm.series())
                        && suspect.days().stream().anyMatch(day -> day >= first && day <= alarm.day()))
                .map(Suspect::warning)
                .distinct()
                .toList();
    }
}
