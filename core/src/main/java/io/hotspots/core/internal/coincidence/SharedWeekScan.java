package io.hotspots.core.internal.coincidence;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.special.Beta;

/**
 * Seeks the weeks in which many people's series change.
 *
 * <p>Each run of 7 days is set against the 4 weeks on either side, over which the ease of finding a change is about
 * level. Of the m changes in those 9 weeks, the number in the middle one is taken as binomial, with the middle week's
 * share of the observed days. Bonferroni's bound allows for the runs searched.
 */
public final class SharedWeekScan {
    private static final int WEEK = 7;
    private static final int FLANK = 28;

    /** In a large cohort the least ripple is significant, so a week must also stand out by this factor. */
    private static final double RATIO = 2.5;

    private static final int FEWEST_PEOPLE = 4;
    private static final double LEAST_SHARE = 0.05;

    private final Map<Integer, Day> days = new HashMap<>();

    private static final class Day {
        int observed;
        int changed;

        /** The people who are observed in the week that starts on this day. */
        int present;
    }

    /**
     * A week that stands out.
     *
     * @param changed the people who changed in it
     * @param observed the people who were observed in it
     * @param expected how many would have changed at the rate of the weeks around
     */
    public record Week(Interval days, int changed, int observed, double expected, double p) {}

    /** Adds a person. A row before a gap of over a week is left out, since its change cannot be put in any one week. */
    public void add(Detection detection) {
        Series rows = detection.curve();
        int counted = Integer.MIN_VALUE;
        for (int row = 0; row < rows.size(); row++) {
            if (datable(rows, row)) {
                int day = rows.day(row);
                day(day).observed++;
                for (int start = Math.max(counted + 1, day - WEEK + 1); start <= day; start++) {
                    day(start).present++;
                }
                counted = day;
            }
        }
        int last = Integer.MIN_VALUE;
        for (Change change : detection.changes()) {
            if (change.day() >= last + WEEK && !change.prompted() && datable(rows, rows.rowOf(change.day()))) {
                day(change.day()).changed++;
                last = change.day();
            }
        }
    }

    private static boolean datable(Series rows, int row) {
        return row + 1 < rows.size() && rows.day(row + 1) - rows.day(row) <= WEEK;
    }

    private Day day(int day) {
        return days.computeIfAbsent(day, unused -> new Day());
    }

    /** The weeks that stand out at a level, in order of time. None lies within a week of a stronger one. */
    public List<Week> weeks(double alpha) {
        NavigableMap<Integer, Day> calendar = new TreeMap<>(days);
        long searched = days.values().stream()
                .filter(day -> day.present >= FEWEST_PEOPLE)
                .count();
        List<Week> candidates = new ArrayList<>();
        calendar.forEach((start, day) -> {
            Day inside = sum(calendar, start, start + WEEK);
            boolean recorded = day.observed > 0 && start + WEEK - 1 <= calendar.lastKey();
            if (recorded && inside.changed >= Math.max(FEWEST_PEOPLE, LEAST_SHARE * day.present)) {
                Day around = sum(calendar, start - FLANK, start + WEEK + FLANK);
                if (around.observed > inside.observed) {
                    int others = around.changed - inside.changed;
                    double expected = (double) others * inside.observed / (around.observed - inside.observed);
                    double p = Beta.regularizedBeta(
                            (double) inside.observed / around.observed, inside.changed, others + 1);
                    if (inside.changed >= RATIO * expected && p * searched <= alpha) {
                        candidates.add(new Week(
                                new Interval(start, start + WEEK - 1), inside.changed, day.present, expected, p));
                    }
                }
            }
        });
        candidates.sort(Comparator.comparingDouble(Week::p).thenComparingInt(week -> -week.changed));
        List<Week> kept = new ArrayList<>();
        for (Week week : candidates) {
            if (kept.stream().allMatch(other -> other.days.distance(week.days) > WEEK)) {
                kept.add(week);
            }
        }
        kept.sort(Comparator.comparingInt(week -> week.days.first()));
        return kept;
    }

    private static Day sum(NavigableMap<Integer, Day> calendar, int first, int end) {
        Day sum = new Day();
        for (Day day : calendar.subMap(first, end).values()) {
            sum.observed += day.observed;
            sum.changed += day.changed;
        }
        return sum;
    }
}
