package io.hotspots.report.internal.analyze.row;

import io.hotspots.api.Episode;
import io.hotspots.api.Interval;
import io.hotspots.api.Shift;
import io.hotspots.core.Participant;
import io.hotspots.core.Response;
import io.hotspots.report.internal.format.DayLabel;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a measure did on the dates of one of Y's findings.
 *
 * @param start the first day of Y's episode; null at an abrupt change
 */
public record ResponseRow(
        DayLabel time,
        @Nullable DayLabel start,
        @Nullable DayLabel end,
        String series,
        double before,
        double after,
        boolean moved,
        double p) {
    static ResponseRow of(Participant person, Response response) {
        Optional<Interval> period = response.episode().map(Episode::period);
        Shift shift = response.shift();
        return new ResponseRow(
                DayLabel.of(person, response.change().day()),
                period.map(days -> DayLabel.of(person, days.first())).orElse(null),
                period.map(days -> DayLabel.of(person, days.last())).orElse(null),
                shift.series(),
                shift.before(),
                shift.after(),
                shift.moved(),
                response.pValue());
    }
}
