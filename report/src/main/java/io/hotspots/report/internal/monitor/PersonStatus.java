package io.hotspots.report.internal.monitor;

import io.hotspots.api.Series;
import io.hotspots.core.Alarm;
import io.hotspots.core.CaughtEvents;
import io.hotspots.core.Replay;
import io.hotspots.core.suspect.Suspect;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/**
 * Where one person stands on the last day of the data. It keeps only the values that charts show.
 *
 * @param dates the days by which this person is judged
 * @param series Y, then each X
 * @param doubts the warnings about values that may not be real, whether or not an alarm rests on them
 */
record PersonStatus(
        String id,
        MonitorDates dates,
        List<Watched> series,
        List<Raised> alarms,
        List<Replay.Pair> hotspots,
        List<String> failures,
        List<String> doubts,
        CaughtEvents events) {
    /** The state of a person or a series, the most pressing first. */
    enum Status {
        ALARM,
        FAILED,
        SILENT,
        BASELINE,
        WATCHING;

        String text() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One series. Its status is never ALARM, since it may be silent or in a new baseline as well. */
    record Watched(String name, Status status, int days, OptionalInt last, int baselineLeft, CaughtEvents events) {}

    /** An alarm, with the values around its onset, the doubts about them, and the days of events among them. */
    record Raised(Alarm alarm, boolean isNew, Series values, List<String> warnings, List<Integer> events) {}

    static PersonStatus of(Replay replay, List<String> columns, MonitorDates common) {
        MonitorDates dates = common.own(replay.participant());
        return new PersonStatus(
                replay.participant().id(),
                dates,
                columns.stream().map(name -> watched(replay, name, dates)).toList(),
                replay.alarms().stream()
                        .map(alarm -> raised(replay, alarm, dates))
                        .toList(),
                replay.hotspots(),
                replay.failures().entrySet().stream()
                        .map(failure ->
                                failure.getKey() + ": " + failure.getValue().getMessage())
                        .toList(),
                replay.participant().suspects().stream()
                        .map(Suspect::warning)
                        .distinct()
                        .toList(),
                replay.events());
    }

    /** Among those with new alarms, hotspots come first, and then alarms in the self-report. */
    static Comparator<PersonStatus> byNeed() {
        return Comparator.comparing(PersonStatus::status)
                .thenComparing(person -> person.hotspots.stream().noneMatch(pair -> person.dates.isNew(pair.day())))
                .thenComparing(person -> person.alarms.stream()
                        .noneMatch(
                                raised -> raised.isNew && raised.alarm.series().equals(person.y().name)));
    }

    Watched y() {
        return series.get(0);
    }

    /** Without a new alarm or a failure, a person stands as their self-report does. */
    Status status() {
        if (alarms.stream().anyMatch(Raised::isNew)) {
            return Status.ALARM;
        }
        return failures.isEmpty() ? y().status : Status.FAILED;
    }

    /** The doubts about either alarm of a hotspot. */
    List<String> warnings(Replay.Pair pair) {
        return alarms.stream()
                .filter(raised -> raised.alarm.equals(pair.y()) || raised.alarm.equals(pair.x()))
                .flatMap(raised -> raised.warnings.stream())
                .toList();
    }

    private static Watched watched(Replay replay, String name, MonitorDates dates) {
        Series values = replay.participant().series(name);
        OptionalInt last = values.size() == 0 ? OptionalInt.empty() : OptionalInt.of(values.day(values.size() - 1));
        int left = replay.baselineLeft().getOrDefault(name, 0);
        Status status;
        if (replay.failures().containsKey(name)) {
            status = Status.FAILED;
        } else if (last.stream().noneMatch(dates::isInLastWeek)) {
            status = Status.SILENT;
        } else {
            status = left > 0 ? Status.BASELINE : Status.WATCHING;
        }
        return new Watched(name, status, values.size(), last, left, replay.events(name));
    }

    private static Raised raised(Replay replay, Alarm alarm, MonitorDates dates) {
        Series all = replay.participant().series(alarm.series());
        Series shown = all.slice(all.rowOf(alarm.before().first()), all.rowOf(alarm.day()) + 1);
        return new Raised(
                alarm,
                dates.isNew(alarm.day()),
                Series.of(shown.name(), shown.days(), shown.values()),
                replay.warnings(alarm),
                replay.participant().events().stream()
                        .filter(day -> day >= shown.day(0) && day <= alarm.day())
                        .toList());
    }
}
