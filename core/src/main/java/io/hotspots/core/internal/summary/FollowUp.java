package io.hotspots.core.internal.summary;

import io.hotspots.api.Series;
import io.hotspots.core.internal.inference.AdjustedTest;
import io.hotspots.core.internal.panel.PanelMember;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** How long the people of a group were followed in one series. */
final class FollowUp {
    private static final int WEEK = 7;

    /** The share by which the levels' mean follow-up may differ and still count as the same. */
    private static final double MOST_GAP = 0.05;

    private final GroupLevels levels;

    /** The day of the study on which each person's series ends; 0 where they have none in the study. */
    private final int[] ends;

    FollowUp(GroupLevels levels, List<PanelMember> members, String name) {
        this.levels = levels;
        ends = members.stream().mapToInt(member -> lastDay(member, name)).toArray();
    }

    private static int lastDay(PanelMember member, String name) {
        Series series = member.series(name);
        return series.size() == 0 ? 0 : Math.max(0, series.day(series.size() - 1) - member.start + 1);
    }

    /** Whether the records differ in length both clearly and by enough to matter. */
    boolean differs() {
        return differsUpTo(Integer.MAX_VALUE);
    }

    private boolean differsUpTo(int days) {
        DoubleSummaryStatistics means = levels.places.values().stream()
                .flatMapToDouble(places -> lengths(places).map(end -> Math.min(end, days)).average().stream())
                .summaryStatistics();
        IntFunction<OptionalDouble> length =
                place -> ends[place] > 0 ? OptionalDouble.of(Math.min(ends[place], days)) : OptionalDouble.empty();
        return means.getMin() < (1 - MOST_GAP) * means.getMax()
                && levels.comparisons.stream()
                        .flatMap(comparison -> levels.slope(comparison, length).stream())
                        .anyMatch(test -> test.p() <= AdjustedTest.LEVEL);
    }

    /** The day that half of each level reach, or else three quarters, if the follow-up is alike until then. */
    OptionalInt commonDays() {
        return IntStream.of(2, 4)
                .flatMap(part -> levels.places.values().stream()
                        .map(places -> lengths(places).sorted().toArray())
                        .filter(sorted -> sorted.length > 0)
                        .mapToInt(sorted -> sorted[(sorted.length - 1) / part])
                        .min()
                        .stream())
                .filter(days -> days >= WEEK && !differsUpTo(days))
                .findFirst();
    }

    private IntStream lengths(List<Integer> places) {
        return places.stream().mapToInt(place -> ends[place]).filter(end -> end > 0);
    }
}
