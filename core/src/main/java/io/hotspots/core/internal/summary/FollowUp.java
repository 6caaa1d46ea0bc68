package io.hotspots.core.internal.summary;

import io.hotspots.api.Interval;
import io.hotspots.core.internal.inference.AdjustedTest;
import io.hotspots.core.internal.panel.PanelMember;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** On which days of the study the people of a group were followed in one series. */
final class FollowUp {
    static final int ALL_DAYS = Integer.MAX_VALUE;

    private static final int WEEK = 7;

    /** Nobody was followed during a longer time without a value, whether it comes before their first or between two. */
    private static final int LONGEST_PAUSE = 4 * WEEK;

    /** The share by which the levels' mean follow-up may differ and still count as the same. */
    private static final double MOST_GAP = 0.05;

    private final GroupLevels levels;

    /** Each person's stretches of follow-up, in days of the study; none where they lack the series. */
    private final List<List<Interval>> stretches;

    FollowUp(GroupLevels levels, List<PanelMember> members, String name) {
        this.levels = levels;
        stretches = members.stream().map(member -> stretches(member, name)).toList();
    }

    private static List<Interval> stretches(PanelMember member, String name) {
        List<Interval> stretches = new ArrayList<>();
        int first = 1;
        int last = 0;
        for (int date : member.series(name).onDays(day -> day >= member.start).days()) {
            int day = date - member.start + 1;
            if (day - last - 1 > LONGEST_PAUSE) {
                if (last > 0) {
                    stretches.add(new Interval(first, last));
                }
                first = day;
            }
            last = day;
        }
        if (last > 0) {
            stretches.add(new Interval(first, last));
        }
        return stretches;
    }

    /** On how many of the study's first days the levels can be compared: {@link #ALL_DAYS}, some, or 0. */
    int comparableDays() {
        return differsUpTo(ALL_DAYS) ? commonDays().orElse(0) : ALL_DAYS;
    }

    /** Whether the follow-up differs in length both clearly and by enough to matter. */
    private boolean differsUpTo(int days) {
        IntFunction<OptionalDouble> length = place -> stretches.get(place).isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(stretches.get(place).stream()
                        .mapToInt(one -> Math.max(0, Math.min(one.last(), days) - one.first() + 1))
                        .sum());
        DoubleSummaryStatistics means = levels.places.values().stream()
                .flatMapToDouble(places ->
                        places.stream().flatMapToDouble(place -> length.apply(place).stream()).average().stream())
                .summaryStatistics();
        return means.getMin() < (1 - MOST_GAP) * means.getMax()
                && levels.comparisons.stream()
                        .flatMap(comparison -> levels.slope(comparison, length).stream())
                        .anyMatch(test -> test.p() <= AdjustedTest.LEVEL);
    }

    /** The day that half of each level reach in their first stretch, or else three quarters, if the follow-up is alike until then. */
    private OptionalInt commonDays() {
        return IntStream.of(2, 4)
                .flatMap(part -> levels.places.values().stream()
                        .map(places -> firstEnds(places).sorted().toArray())
                        .filter(sorted -> sorted.length > 0)
                        .mapToInt(sorted -> sorted[(sorted.length - 1) / part])
                        .min()
                        .stream())
                .filter(days -> days >= WEEK && !differsUpTo(days))
                .findFirst();
    }

    private IntStream firstEnds(List<Integer> places) {
        return places.stream()
                .flatMap(place -> stretches.get(place).stream().limit(1))
                .mapToInt(Interval::last);
    }
}
