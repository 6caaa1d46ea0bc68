package io.hotspots.core.internal.cohort;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.internal.panel.StandardScores;
import java.util.ArrayList;
import java.util.List;

/**
 * How many of one person's known events have a finding within the lag. A change is dated by the first day of its new
 * regime, or any day of a gap before that, and an episode by all its days. A gradual change without a day dates nothing.
 *
 * @param events the events that have an analysed day within the lag
 * @param expected how many would have a finding if each fell on any such day of the record. An event on an observed day
 *     is set against observed days and another against missing ones, since a change on a gap reaches many of those
 */
public record EventMatches(int events, int found, double expected) {
    /** Matches events, each given by its marked days, with the findings of one or more detectors of the same series. */
    public static EventMatches of(List<Detection> detections, List<Interval> events, int lag) {
        Series rows = detections.get(0).curve();
        List<Interval> findings = new ArrayList<>();
        for (Detection detection : detections) {
            detection.episodes().forEach(episode -> findings.add(episode.period()));
            for (Change change : detection.changes()) {
                Interval possible = detection.withGapAfter(new Interval(change.day(), change.day()));
                findings.add(new Interval(possible.first() + 1, possible.last() + 1));
            }
        }
        int[] days = new int[2];
        int[] matched = new int[2];
        for (int t = 0; t < StandardScores.span(rows).length(); t++) {
            int day = rows.day(0) + t;
            if (isAnalysed(rows, day, lag)) {
                days[kind(rows, day)]++;
                matched[kind(rows, day)] += isNear(findings, day, lag) ? 1 : 0;
            }
        }
        int counted = 0;
        int found = 0;
        double expected = 0;
        for (Interval event : events) {
            int day = event.first();
            if (isAnalysed(rows, day, lag)) {
                int kind = days[kind(rows, day)] > 0 ? kind(rows, day) : 0;
                counted++;
                found += isNear(findings, day, lag) ? 1 : 0;
                expected += (double) matched[kind] / days[kind];
            }
        }
        return new EventMatches(counted, found, expected);
    }

    /** 1 for a missing day within the record, and else 0. */
    private static int kind(Series rows, int day) {
        return rows.rowOf(day) < 0 && StandardScores.span(rows).contains(day) ? 1 : 0;
    }

    private static boolean isAnalysed(Series rows, int day, int lag) {
        int before = rows.rowUpTo(day);
        return (before >= 0 && (long) day - rows.day(before) <= lag)
                || (before + 1 < rows.size() && (long) rows.day(before + 1) - day <= lag);
    }

    private static boolean isNear(List<Interval> findings, int day, int lag) {
        return findings.stream().anyMatch(finding -> finding.distance(new Interval(day, day)) <= lag);
    }
}
