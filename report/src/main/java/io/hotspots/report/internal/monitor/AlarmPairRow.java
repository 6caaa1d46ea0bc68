package io.hotspots.report.internal.monitor;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.hotspots.core.Participant;
import io.hotspots.core.Replay;
import io.hotspots.report.internal.format.DayLabel;
import io.hotspots.report.internal.output.Csv;
import java.util.List;

/**
 * A hotspot: an alarm in Y and one in a measure.
 *
 * @param y the alarm in Y, whose figures the CSV table repeats
 * @param time the day of the later alarm
 */
public record AlarmPairRow(
        @JsonIgnore @Csv(inline = true) AlarmRow y,
        DayLabel time,
        String x,
        DayLabel yOnset,
        DayLabel xOnset,
        @JsonProperty("new") boolean isNew,
        @Csv(value = "note", joinedBy = " ") List<String> warnings,
        DayLabel firstSeen) {
    static AlarmPairRow of(PersonStatus person, Replay.Pair pair, Participant calendar) {
        return new AlarmPairRow(
                AlarmRow.of(person.raised(pair.y()), calendar),
                DayLabel.of(calendar, pair.day()),
                pair.x().series(),
                DayLabel.of(calendar, pair.y().onset()),
                DayLabel.of(calendar, pair.x().onset()),
                person.isNew(pair),
                person.warnings(pair),
                DayLabel.of(calendar, person.firstSeen(pair)));
    }
}
