package io.hotspots.report.internal.page;

import io.hotspots.api.Series;
import io.hotspots.core.Participant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A person's line of the timeline. Marks are placed within the person's own days, so the page can slide it as a whole.
 *
 * @param answers the answered days, as an SVG path with a unit for each day
 */
public record Strip(DayAxis own, String answers, List<Mark> marks) {
    /** Empty for a person without a value. */
    public static Optional<Strip> of(Participant person, Series answers, Stream<Mark> marks) {
        return person.span()
                .map(span -> new Strip(
                        new DayAxis(span, person.isDated()),
                        path(answers, span.first()),
                        Stream.concat(marks, Mark.events(person)).distinct().toList()));
    }

    private static String path(Series answers, int origin) {
        StringBuilder path = new StringBuilder();
        int first = 0;
        for (int row = 0; row < answers.size(); row++) {
            if (row + 1 == answers.size() || answers.day(row + 1) > answers.day(row) + 1) {
                path.append('M')
                        .append(answers.day(first) - origin)
                        .append(" .5h")
                        .append(row + 1 - first);
                first = row + 1;
            }
        }
        return path.toString();
    }
}
