package io.hotspots.core.internal.summary;

import static java.util.Objects.requireNonNull;

import io.hotspots.api.Series;
import io.hotspots.core.internal.inference.StudentTest;
import io.hotspots.core.internal.panel.PanelMember;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The course of Y in each level of a group. */
final class GroupCourses {
    private static final int WEEK = 7;

    private GroupCourses() {}

    /** Each level's mean of its people's weekly means of Y. */
    static List<StudyAnswers.GroupWeeks> of(GroupLevels levels, List<PanelMember> members, String y) {
        List<StudyAnswers.GroupWeeks> courses = new ArrayList<>();
        levels.places.forEach((level, places) -> {
            Map<Integer, DoubleStream.Builder> byWeek = new TreeMap<>();
            for (int place : places) {
                weeklyMeans(members.get(place).series(y))
                        .forEach((week, mean) -> byWeek.computeIfAbsent(week, unused -> DoubleStream.builder())
                                .add(mean));
            }
            Map<Integer, StudentTest> weeks = new TreeMap<>();
            byWeek.forEach((week, means) ->
                    StudentTest.ofMean(means.build().toArray()).ifPresent(test -> weeks.put(WEEK * week + 1, test)));
            courses.add(new StudyAnswers.GroupWeeks(levels.column, level, places.size(), weeks));
        });
        return courses;
    }

    /** By week of the study. A last week with under half the person's usual answers is a stub, whose noise would show. */
    private static Map<Integer, Double> weeklyMeans(Series series) {
        TreeMap<Integer, DoubleSummaryStatistics> weeks = IntStream.range(0, series.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> (series.day(row) - series.day(0)) / WEEK,
                        TreeMap::new,
                        Collectors.summarizingDouble(series::value)));
        if (2 * requireNonNull(weeks.lastEntry()).getValue().getCount() * weeks.size() < series.size()) {
            weeks.pollLastEntry();
        }
        return weeks.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, week -> week.getValue().getAverage()));
    }
}
