package io.hotspots.report.internal.analyze.row;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.hotspots.api.Detection;
import io.hotspots.core.Participant;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.Run;
import io.hotspots.report.internal.format.DayLabel;
import io.hotspots.report.internal.format.Wording;
import io.hotspots.report.internal.output.SuspectRow;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that was found in one person.
 *
 * @param reason why they were skipped or failed
 * @param events the days of their known events
 */
public record ParticipantRow(
        String id,
        String status,
        @JsonInclude(NON_NULL) @Nullable String reason,
        List<String> warnings,
        List<SuspectRow> suspects,
        List<CoverageRow> days,
        List<DayLabel> events,
        List<RunRow> runs,
        List<RecurrenceRow> recurring,
        List<SpellRow> spells) {
    public static ParticipantRow of(ParticipantResult result, boolean curves) {
        Participant person = result.participant();
        Set<Detection> seen = new HashSet<>();
        List<RunRow> runs = new ArrayList<>();
        for (Run run : result.runs()) {
            runs.add(RunRow.of(person, run, seen, curves));
            seen.addAll(run.detections());
        }
        return new ParticipantRow(
                person.id(),
                Wording.status(result),
                result.reason().orElse(null),
                result.warnings(),
                SuspectRow.of(person),
                result.data().stream().map(days -> CoverageRow.of(person, days)).toList(),
                DayLabel.of(person, person.events().stream().mapToInt(day -> day)),
                runs,
                result.recurrences().stream()
                        .map(found -> RecurrenceRow.of(person, found))
                        .toList(),
                SpellRow.of(result));
    }
}
