package io.hotspots.report.internal.analyze.row;

import io.hotspots.core.Participant;
import io.hotspots.core.Recurrence;
import io.hotspots.report.internal.format.DayLabel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A period that one rule marks for several measures or windows. */
public record RecurrenceRow(String preset, String rule, DayLabel start, DayLabel end, List<Support> support) {
    /** A run that marks it. */
    public record Support(@Nullable String x, List<Integer> windows) {}

    static RecurrenceRow of(Participant person, Recurrence found) {
        return new RecurrenceRow(
                found.preset(),
                found.rule(),
                DayLabel.of(person, found.period().first()),
                DayLabel.of(person, found.period().last()),
                found.support().stream()
                        .map(run -> new Support(run.x().orElse(null), run.windows()))
                        .toList());
    }
}
