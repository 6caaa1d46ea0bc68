package io.hotspots.report.internal.analyze.row;

import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.core.Participant;
import io.hotspots.report.internal.format.DayLabel;

/** A period by a detector's rows, counted from 1, and by its days. */
public record PeriodRow(int from, int to, DayLabel start, DayLabel end) {
    static PeriodRow of(Participant person, Detection rows, Interval period) {
        return new PeriodRow(
                rows.curve().rowFrom(period.first()) + 1,
                rows.curve().rowUpTo(period.last()) + 1,
                DayLabel.of(person, period.first()),
                DayLabel.of(person, period.last()));
    }
}
