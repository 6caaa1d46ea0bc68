package io.hotspots.report.internal.monitor;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.core.Alarm;
import io.hotspots.core.Participant;
import io.hotspots.report.internal.format.DayLabel;
import io.hotspots.report.internal.output.Csv;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An alarm.
 *
 * @param direction {@code up} or {@code down}; null where nothing clearly moved
 * @param shownBefore the feature as a reader is shown it, such as the SD for the variance
 * @param firstSeen the last day of the data in the first run that raised it
 * @param measures the measures behind an alarm in the index, the weightiest first
 * @param contributions the same with their figures
 */
public record AlarmRow(
        String series,
        DayLabel time,
        DayLabel onset,
        String feature,
        double before,
        double after,
        int daysBefore,
        int daysAfter,
        double statistic,
        double limit,
        @JsonProperty("new") boolean isNew,
        @Csv(value = "note", joinedBy = " ") List<String> warnings,
        String label,
        @Nullable String direction,
        double shownBefore,
        double shownAfter,
        String text,
        DayLabel firstSeen,
        boolean withoutRhythm,
        List<String> measures,
        List<Alarm.Measure> contributions) {
    static AlarmRow of(PersonStatus.Raised raised, Participant calendar) {
        Alarm alarm = raised.alarm();
        AlarmWords words = new AlarmWords(alarm);
        Shift shift = alarm.shift();
        return new AlarmRow(
                alarm.series(),
                DayLabel.of(calendar, alarm.day()),
                DayLabel.of(calendar, alarm.onset()),
                shift.feature(),
                shift.before(),
                shift.after(),
                alarm.before().days(),
                alarm.since().days(),
                latest(alarm.statistics()),
                latest(alarm.limits()),
                raised.isNew(),
                raised.warnings(),
                shift.display().label(),
                words.direction(),
                shift.display().before(),
                shift.display().after(),
                words.sentence(),
                DayLabel.of(calendar, raised.firstSeen()),
                alarm.withoutRhythm(),
                alarm.measures().stream().map(Alarm.Measure::series).toList(),
                alarm.measures());
    }

    private static double latest(Series series) {
        return series.value(series.size() - 1);
    }
}
