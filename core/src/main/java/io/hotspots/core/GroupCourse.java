package io.hotspots.core;

import io.hotspots.core.internal.summary.StudyAnswers;
import java.util.ArrayList;
import java.util.List;

/**
 * The mean course of the self-report in one level of a group.
 *
 * @param group the column that holds the fact
 * @param level the level; a number has the two halves, such as {@code below 45} and {@code 45 or more}
 * @param participants how many people it has
 * @param weeks those weeks of the study in which 5 or more of them answered
 */
public record GroupCourse(String group, String level, int participants, List<Week> weeks) {
    /**
     * The mean of people's means in one week.
     *
     * @param day its first day; each person's first self-report is on day 1
     * @param participants how many answered in it
     * @param mean in the data's units
     * @param from the lower end of the 95% interval
     * @param to its upper end
     */
    public record Week(int day, int participants, double mean, double from, double to) {}

    static GroupCourse of(StudyAnswers.GroupWeeks course) {
        List<Week> weeks = new ArrayList<>();
        course.weeks()
                .forEach((day, test) ->
                        weeks.add(new Week(day, test.people(), test.estimate(), test.from(), test.to())));
        return new GroupCourse(course.group(), course.level(), course.people(), List.copyOf(weeks));
    }
}
