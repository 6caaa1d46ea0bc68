package io.hotspots.report.internal.analyze.words;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Episode;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.core.Coverage;
import io.hotspots.core.Drift;
import io.hotspots.core.Participant;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.Run;
import io.hotspots.core.SeriesSpell;
import io.hotspots.report.internal.analyze.model.DetectionView;
import io.hotspots.report.internal.format.Wording;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Words the findings and spells of one analysis of one person, in order of time. */
final class ChangeEntries {
    /** The days on each side of a step on which a measure must have values, to be compared. */
    private static final int NEARBY = 7;

    private final Participant person;
    private final List<Coverage> data;
    private final List<Run> runs;
    private final SpellEntries spells;
    private final CautionNotes notes;
    private final double alpha;

    /** Detectors that find the same move on the same day make one entry. */
    private record Key(int day, Class<?> kind, String window, List<String> moved) {}

    ChangeEntries(ParticipantResult result, List<Run> runs, SpellEntries spells, CautionNotes notes, double alpha) {
        this.alpha = alpha;
        person = result.participant();
        data = result.data();
        this.runs = runs;
        this.spells = spells;
        this.notes = notes;
    }

    /** The spells and findings of the self-reports; none where there is no course. */
    List<PersonAccount.Entry> periods() {
        Map<Key, Supplier<PersonAccount.Entry>> entries = new LinkedHashMap<>();
        spells.untested().forEach(spell -> entries.put(key(spell), () -> spells.entry(spell)));
        return inOrder(entries, (run, found) -> spells.opensWith(found.series()));
    }

    /** The other findings. Unless all are asked for, the many changes of detectors that read two series are left out. */
    List<PersonAccount.Entry> others(boolean everyDetector) {
        return inOrder(
                new LinkedHashMap<>(),
                (run, found) -> !spells.opensWith(found.series())
                        && (everyDetector || found.series().size() == 1 || found.equals(run.anchor())));
    }

    private static Key key(SeriesSpell spell) {
        return new Key(spell.period().first(), SeriesSpell.class, "", List.of(spell.series()));
    }

    private List<PersonAccount.Entry> inOrder(
            Map<Key, Supplier<PersonAccount.Entry>> entries, BiPredicate<Run, Detection> wanted) {
        for (Run run : runs) {
            for (Detection found : run.detections()) {
                if (wanted.test(run, found)) {
                    DetectionView view = new DetectionView(found);
                    String window = window(run, found);
                    for (Change step : view.steps()) {
                        entries.putIfAbsent(
                                new Key(step.day(), Change.class, window, moved(found, step.shifts().stream())),
                                () -> entry(run, found, step));
                    }
                    for (Episode episode : view.episodes()) {
                        List<SeriesSpell> parts = spells.parts(episode);
                        parts.forEach(spell -> entries.putIfAbsent(
                                key(spell),
                                () -> spells.entry(
                                        spell, episode, episode.onset().prompted(), cautions(episode))));
                        if (!parts.isEmpty()) {
                            continue;
                        }
                        entries.putIfAbsent(
                                new Key(
                                        episode.onset().day(),
                                        Episode.class,
                                        window,
                                        moved(found, Stream.of(episode.shift()))),
                                () -> entry(run, found, episode));
                    }
                    for (Drift drift : view.drifts()) {
                        entries.putIfAbsent(
                                new Key(
                                        drift.period().first(),
                                        Drift.class,
                                        window,
                                        moved(found, drift.shift().stream())),
                                () -> entry(run, found, drift));
                    }
                }
            }
        }
        // Worded in the reader's order, so that a caution is told before it is pointed to.
        return entries.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> entry.getKey().day()))
                .map(entry -> entry.getValue().get())
                .toList();
    }

    private static List<String> moved(Detection found, Stream<Shift> shifts) {
        List<String> moved = shifts.filter(Shift::moved)
                .map(shift -> shift.series() + "." + shift.feature())
                .toList();
        return moved.isEmpty() ? found.series() : moved;
    }

    private PersonAccount.Entry entry(Run run, Detection found, Change change) {
        Interval interval = change.interval();
        int gap = found.withGapAfter(interval).last() - interval.last();
        return new PersonAccount.Entry(
                Wording.day(person, change.day()),
                MoveWords.of(change),
                found.shape(change).map(Wording::word).orElse(""),
                (found.equals(run.anchor())
                                ? RunWords.observed(person, run, interval)
                                : Wording.period(person, interval))
                        + (gap > 1 ? " or the " + gap + " missing days after" : ""),
                p(change.pValue()),
                prompted(run, change),
                window(run, found),
                responses(run, found, change),
                notes.beside(change.cautions()));
    }

    private PersonAccount.Entry entry(Run run, Detection found, Episode episode) {
        Interval period = episode.period();
        int observed = found.curve().rowUpTo(period.last()) - found.curve().rowFrom(period.first()) + 1;
        return new PersonAccount.Entry(
                Wording.period(person, period),
                List.of(spells.move(episode).orElseGet(() -> MoveWords.of(person, episode))),
                "episode",
                Wording.count(period.length(), "day")
                        + (observed < period.length() ? ", " + observed + " with a value" : ""),
                Wording.pIs(episode.pValue()),
                prompted(run, episode.onset()),
                window(run, found),
                responses(run, found, episode.onset()),
                cautions(episode));
    }

    private List<String> cautions(Episode episode) {
        return notes.beside(DetectionView.cautions(episode));
    }

    private PersonAccount.Entry entry(Run run, Detection found, Drift drift) {
        List<Interval> parts = found.equals(run.anchor()) ? run.observed(drift.period()) : List.of(drift.period());
        Optional<PersonAccount.Move> bend = spells.bend(drift);
        return new PersonAccount.Entry(
                Wording.roughly(person, drift.period()) + (parts.size() > 1 ? ", across a gap" : ""),
                List.of(bend.orElseGet(() -> MoveWords.of(person, drift))),
                "gradual",
                bend.isPresent() ? "" : MoveWords.slope(drift),
                p(drift.pValue()),
                "",
                window(run, found),
                found.equals(run.anchor()) ? during(drift.period()) : List.of(),
                notes.beside(DetectionView.cautions(drift)));
    }

    /** What each measure did at one of Y's findings. Each has a run of its own, which repeats those findings. */
    private List<PersonAccount.Move> responses(Run run, Detection found, Change change) {
        if (!found.equals(run.anchor()) || found.shape(change).isEmpty()) {
            return List.of();
        }
        Interval days = found.episode(change)
                .map(Episode::period)
                .orElse(new Interval(change.day() - NEARBY, change.day() + NEARBY));
        return measures()
                .flatMap(measure -> runs.stream()
                        .filter(other -> other.windows().equals(run.windows()))
                        .flatMap(other -> other.responses().stream())
                        .filter(response -> response.change().day() == change.day()
                                && response.shift().series().equals(measure.name()))
                        .findFirst()
                        .map(response -> MoveWords.of(response, alpha))
                        .or(() -> MoveWords.lacking(days, measure))
                        .stream())
                .toList();
    }

    private List<PersonAccount.Move> during(Interval period) {
        return measures().map(measure -> MoveWords.during(period, measure)).toList();
    }

    private Stream<Series> measures() {
        return runs.stream()
                .flatMap(run -> run.measures().stream())
                .distinct()
                .flatMap(name -> data.stream()
                        .map(Coverage::series)
                        .filter(series -> series.name().equals(name))
                        .limit(1));
    }

    private static String prompted(Run run, Change change) {
        return change.prompted() ? "found on the dates of the change in " + RunWords.subject(run.anchor()) : "";
    }

    private static String p(OptionalDouble p) {
        return p.isPresent() ? Wording.pIs(p.getAsDouble()) : "";
    }

    private String window(Run run, Detection found) {
        return found.hasCurve() ? RunWords.window(run, runs) : "";
    }
}
