package io.hotspots.report.internal.analyze.row;

import io.hotspots.core.GroupCourse;
import java.util.stream.Stream;

/** The self-report's mean in one level of a group, in the week of the study that starts on a day. */
public record GroupWeekRow(
        String group, String level, String series, int day, double estimate, double from, double to, int participants) {
    static Stream<GroupWeekRow> of(GroupCourse course, String y) {
        return course.weeks().stream()
                .map(week -> new GroupWeekRow(
                        course.group(),
                        course.level(),
                        y,
                        week.day(),
                        week.mean(),
                        week.from(),
                        week.to(),
                        week.participants()));
    }
}
