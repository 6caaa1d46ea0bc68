package io.hotspots.report.internal.analyze.row;

import io.hotspots.core.SharedWeek;
import io.hotspots.report.internal.format.DayLabel;

/** A week in which many people changed. */
public record SharedWeekRow(
        String preset, String series, DayLabel start, DayLabel end, int changed, int observed, double expected) {
    static SharedWeekRow of(SharedWeek week) {
        return new SharedWeekRow(
                week.preset(),
                week.series(),
                new DayLabel(week.label(week.days().first())),
                new DayLabel(week.label(week.days().last())),
                week.changed(),
                week.observed(),
                week.expected());
    }
}
