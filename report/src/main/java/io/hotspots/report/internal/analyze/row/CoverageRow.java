package io.hotspots.report.internal.analyze.row;

import io.hotspots.api.Series;
import io.hotspots.core.Coverage;
import io.hotspots.core.Participant;
import io.hotspots.report.internal.format.DayLabel;
import java.util.List;
import java.util.stream.IntStream;

/** The account of one variable's days. */
public record CoverageRow(
        String series,
        int used,
        int missing,
        int setAside,
        int filled,
        List<DayLabel> setAsideDays,
        List<DayLabel> filledDays) {
    static CoverageRow of(Participant person, Coverage days) {
        Series aside = days.setAside();
        Series filled = days.filled();
        return new CoverageRow(
                days.series().name(),
                days.series().size(),
                days.missing(),
                aside.size(),
                filled.size(),
                DayLabel.of(person, IntStream.of(aside.days())),
                DayLabel.of(person, IntStream.of(filled.days())));
    }
}
