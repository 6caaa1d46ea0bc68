package io.hotspots.report.internal.analyze.words;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Shape;
import io.hotspots.api.Shift;
import io.hotspots.core.Drift;
import io.hotspots.core.Participant;
import io.hotspots.core.Run;
import io.hotspots.report.internal.format.Wording;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Words the changes of one analysis of one person, in order of time. A run of drifts is one entry. */
final class ChangeEntries {
    private final Participant person;
    private final List<Run> runs;
    private final CautionNotes notes;

    /** Detectors that find the same move on the same day make one entry. */
    private record Key(int day, boolean gradual, String window, List<String> moved) {}

    ChangeEntries(Participant person, List<Run> runs, CautionNotes notes) {
        this.person = person;
        this.runs = runs;
        this.notes = notes;
    }

    /** Unless all are asked for, the many changes of cross detectors that read two series are left out. */
    List<PersonAccount.Entry> all(boolean everyDetector) {
        Map<Key, Supplier<PersonAccount.Entry>> entries = new LinkedHashMap<>();
        for (Run run : runs) {
            for (Detection found : run.detections()) {
                String window = window(run, found);
                if (everyDetector || found.series().size() == 1 || found.equals(run.anchor())) {
                    for (Change change : found.changes()) {
                        if (!found.shape(change).equals(Optional.of(Shape.DRIFT))) {
                            entries.putIfAbsent(
                                    new Key(change.day(), false, window, moved(found, change.shifts().stream())),
                                    () -> entry(run, found, change));
                        }
                    }
                    for (Drift drift : Drift.in(found)) {
                        entries.putIfAbsent(
                                new Key(drift.period().first(), true, window, moved(found, drift.shift().stream())),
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
                false,
                found.shape(change).map(Wording::word).orElse(""),
                (found.equals(run.anchor())
                                ? RunWords.observed(person, run, interval)
                                : Wording.period(person, interval))
                        + (gap > 1 ? " or the " + gap + " missing days after" : ""),
                change.pValue().isPresent() ? Wording.p(change.pValue().getAsDouble()) : "",
                window(run, found),
                notes.beside(run.cautions(change)));
    }

    private PersonAccount.Entry entry(Run run, Detection found, Drift drift) {
        List<Interval> parts = found.equals(run.anchor()) ? run.observed(drift.period()) : List.of(drift.period());
        return new PersonAccount.Entry(
                Wording.roughly(person, drift.period()) + (parts.size() > 1 ? ", across a gap" : ""),
                List.of(MoveWords.of(drift)),
                true,
                "drift",
                "",
                "",
                window(run, found),
                notes.beside(drift.changes().stream()
                        .flatMap(change -> run.cautions(change).stream())
                        .distinct()
                        .toList()));
    }

    private String window(Run run, Detection found) {
        return found.hasCurve() ? RunWords.window(run, runs) : "";
    }
}
