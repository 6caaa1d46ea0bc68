package io.hotspots.report.internal.monitor;

import static java.util.Objects.requireNonNull;

import io.hotspots.api.Series;
import io.hotspots.core.Alarm;
import io.hotspots.core.CaughtEvents;
import io.hotspots.core.Monitoring;
import io.hotspots.core.Participant;
import io.hotspots.core.Replay;
import io.hotspots.core.suspect.Suspect;
import io.hotspots.report.internal.format.Wording;
import io.hotspots.report.internal.output.SuspectRow;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Where one person stands on the last day of the data.
 *
 * @param dates the days by which this person is judged
 * @param series Y if there is one, each X, then the index
 * @param suspects the values that were set aside
 * @param silentMeasures the measures of the index that have no value in the last week, while it has
 */
record PersonStatus(
        Replay replay,
        MonitorDates dates,
        List<Watched> series,
        List<Raised> alarms,
        List<Replay.Pair> hotspots,
        List<String> failures,
        List<SuspectRow> suspects,
        List<String> silentMeasures,
        CaughtEvents events) {
    /** The state of a person or a series, the most pressing first. */
    enum Status {
        ALARM,
        FAILED,
        SILENT,
        BASELINE,
        WATCHING;

        String text() {
            return Wording.word(this);
        }
    }

    /**
     * One series. Its status is never ALARM, since it may be silent or in a new baseline as well.
     *
     * @param last the last day with a value in use
     * @param latest that value
     * @param stuck whether its values since are a run that was set aside, as from a stuck or unworn device
     */
    record Watched(
            String name,
            Status status,
            int days,
            OptionalInt last,
            OptionalDouble latest,
            boolean stuck,
            int baselineLeft,
            CaughtEvents events) {}

    /**
     * An alarm, with the doubts about it.
     *
     * @param firstSeen the last day of the data in the first run that raised it
     */
    record Raised(Alarm alarm, int firstSeen, boolean isNew, List<String> warnings) {}

    static PersonStatus of(Replay replay, Monitoring monitoring, MonitorDates common, PreviousRun previous) {
        Participant person = replay.participant();
        MonitorDates dates = common.own(person);
        Map<Alarm, Integer> firstSeen = previous.firstSeen(replay, dates);
        List<String> silent = monitoring.index().keySet().stream()
                .filter(measure -> !dates.isRecent(person.series(measure)))
                .toList();
        return new PersonStatus(
                replay,
                dates,
                monitoring.watched().stream()
                        .map(name -> watched(replay, name, monitoring, dates))
                        .toList(),
                replay.alarms().stream()
                        .map(alarm -> {
                            int seen = requireNonNull(firstSeen.get(alarm));
                            return new Raised(alarm, seen, dates.isNew(seen), replay.warnings(alarm));
                        })
                        .toList(),
                replay.hotspots(),
                replay.failures().entrySet().stream()
                        .map(failure ->
                                failure.getKey() + ": " + failure.getValue().getMessage())
                        .toList(),
                SuspectRow.of(person),
                silent.size() < monitoring.index().size() ? silent : List.of(),
                replay.events());
    }

    /** Among those with new alarms, hotspots come first, and then alarms in the leading series. */
    static Comparator<PersonStatus> byNeed() {
        return Comparator.comparing(PersonStatus::status)
                .thenComparing(person -> person.hotspots.stream().noneMatch(person::isNew))
                .thenComparing(person -> person.alarms.stream()
                        .noneMatch(
                                raised -> raised.isNew && raised.alarm.series().equals(person.leading().name)));
    }

    String id() {
        return replay.participant().id();
    }

    /** The self-report or, without one, the first series that is watched. */
    Watched leading() {
        return series.get(0);
    }

    /** Without a new alarm, a failure or a silent series, a person stands as their leading series does. */
    Status status() {
        if (alarms.stream().anyMatch(Raised::isNew)) {
            return Status.ALARM;
        }
        return !failures.isEmpty() ? Status.FAILED : isSilent() ? Status.SILENT : leading().status;
    }

    /** Whether any series is silent, which a person with a new alarm may be as well. */
    boolean isSilent() {
        return series.stream().anyMatch(one -> one.status == Status.SILENT);
    }

    /** The warnings about their data. */
    List<String> doubts() {
        return Stream.concat(
                        suspects.stream().map(SuspectRow::text),
                        Stream.of(silentMeasures)
                                .filter(names -> !names.isEmpty())
                                .map(names -> "The index lacks " + Wording.list(names, "and") + " in the last "
                                        + MonitorDates.WEEK + " days, and so sees less."))
                .toList();
    }

    /** The latest alarm in a series. */
    Optional<Alarm> lastAlarm(Watched watched) {
        return replay.alarms().stream()
                .filter(alarm -> alarm.series().equals(watched.name))
                .reduce((earlier, later) -> later);
    }

    /** One of the replay's alarms, as it stands now. */
    Raised raised(Alarm alarm) {
        return alarms.get(replay.alarms().indexOf(alarm));
    }

    /** A hotspot is first seen with the later of its alarms. */
    int firstSeen(Replay.Pair pair) {
        return both(pair).mapToInt(Raised::firstSeen).max().orElseThrow();
    }

    boolean isNew(Replay.Pair pair) {
        return dates.isNew(firstSeen(pair));
    }

    /** The doubts about either alarm of a hotspot. */
    List<String> warnings(Replay.Pair pair) {
        return both(pair).flatMap(raised -> raised.warnings.stream()).toList();
    }

    private Stream<Raised> both(Replay.Pair pair) {
        return alarms.stream().filter(raised -> raised.alarm.equals(pair.y()) || raised.alarm.equals(pair.x()));
    }

    private static Watched watched(Replay replay, String name, Monitoring monitoring, MonitorDates dates) {
        Series all = replay.series(name);
        Series values = monitoring.columns().contains(name)
                ? all
                : whileFed(all, replay.participant(), monitoring.index(), dates);
        int row = values.size() - 1;
        int left = replay.baselineLeft().getOrDefault(name, 0);
        boolean stuck = endsIn(replay.participant(), name, Suspect.Kind.STUCK)
                || (!dates.isRecent(values) && endsIn(replay.participant(), name, Suspect.Kind.ZERO));
        Status status;
        if (replay.failures().containsKey(name)) {
            status = Status.FAILED;
        } else if (stuck || !dates.isRecent(values)) {
            status = Status.SILENT;
        } else {
            status = left > 0 ? Status.BASELINE : Status.WATCHING;
        }
        return new Watched(
                name,
                status,
                all.size(),
                row < 0 ? OptionalInt.empty() : OptionalInt.of(values.day(row)),
                row < 0 ? OptionalDouble.empty() : OptionalDouble.of(values.value(row)),
                stuck,
                left,
                replay.events(name));
    }

    /**
     * The index on the days that count as seen. Once the measures with most of its weight have fallen silent, the rest keep
     * it at its usual level whatever happens, so it ends where those do.
     */
    private static Series whileFed(Series index, Participant person, Map<String, Double> weights, MonitorDates dates) {
        double half = weights.values().stream().mapToDouble(Math::abs).sum() / 2;
        Series fed = index.onDays(day -> weights.entrySet().stream()
                        .filter(term -> person.series(term.getKey()).rowFrom(day)
                                < person.series(term.getKey()).size())
                        .mapToDouble(term -> Math.abs(term.getValue()))
                        .sum()
                >= half);
        return dates.isRecent(fed) ? index : fed;
    }

    /** Whether the last day of a series, as it was read, was set aside for some reason. */
    private static boolean endsIn(Participant person, String name, Suspect.Kind kind) {
        Series read = person.asRead(name);
        return person.suspects().stream()
                .anyMatch(suspect -> suspect.series().equals(name)
                        && suspect.kind() == kind
                        && suspect.days().contains(read.day(read.size() - 1))
                        && person.series(name).rowOf(read.day(read.size() - 1)) < 0);
    }
}
