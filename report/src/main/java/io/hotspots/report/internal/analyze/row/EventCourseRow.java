package io.hotspots.report.internal.analyze.row;

import io.hotspots.core.EventCourse;
import io.hotspots.report.internal.format.Json;
import io.hotspots.report.internal.output.Csv;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one series did around the known events. */
public record EventCourseRow(
        String preset,
        String series,
        int participants,
        int events,
        int lag,
        int found,
        double expected,
        List<String> cautions,
        List<PointRow> weeks,
        List<PointRow> days) {
    /** A week's figure in the data's units. */
    public record UnitsRow(
            @Nullable Double estimate,
            @Nullable Double from,
            @Nullable Double to,
            @Nullable Double p) {
        static UnitsRow of(EventCourse.Point point) {
            return new UnitsRow(
                    Json.orNull(point.estimate()),
                    Json.orNull(point.from()),
                    Json.orNull(point.to()),
                    Json.orNull(point.p()));
        }
    }

    /** A week or a day, at so many days from the event, in normal scores. */
    public record PointRow(
            int offset,
            @Nullable Double estimate,
            @Nullable Double from,
            @Nullable Double to,
            @Nullable Double p,
            @Csv("observed") int participants,
            @Nullable UnitsRow inUnits) {
        static PointRow of(EventCourse.Point point, @Nullable UnitsRow inUnits) {
            return new PointRow(
                    point.offset(),
                    Json.orNull(point.estimate()),
                    Json.orNull(point.from()),
                    Json.orNull(point.to()),
                    Json.orNull(point.p()),
                    point.participants(),
                    inUnits);
        }
    }

    static EventCourseRow of(EventCourse course) {
        return new EventCourseRow(
                course.preset(),
                course.series(),
                course.participants(),
                course.events(),
                course.lag(),
                course.found(),
                course.expected(),
                course.cautions(),
                IntStream.range(0, course.weeks().size())
                        .mapToObj(k -> PointRow.of(
                                course.weeks().get(k),
                                UnitsRow.of(course.weeksInUnits().get(k))))
                        .toList(),
                course.days().stream().map(day -> PointRow.of(day, null)).toList());
    }
}
