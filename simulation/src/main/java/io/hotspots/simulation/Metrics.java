package io.hotspots.simulation;

import io.hotspots.api.Change;
import io.hotspots.api.Interval;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The measures of the studies. */
final class Metrics {
    /** An interval is judged against the true change nearest to it, if that is no farther than this. */
    private static final int COVERAGE_REACH = 20;

    /** An episode is dated well if neither end is off by more days than this. */
    private static final int END_TOLERANCE = 2;

    private Metrics() {}

    /** The paper's power and FDR, and precision: true changes found for each change reported. */
    static void detection(
            Tallies.Row row, List<Integer> truth, List<Integer> reported, int tolerance, int fdrTolerance) {
        long found = found(truth, reported, tolerance);
        row.share("power", found == truth.size());
        int any = reported.isEmpty() ? 0 : 1;
        row.add("fdr", found(truth, reported, fdrTolerance) == 0 ? any : 0, any);
        row.add("precision", (double) Math.min(found, reported.size()), reported.size());
    }

    /** How often the interval of the change reported for a true change holds it, and how long such intervals are. */
    static void intervals(Tallies.Row row, List<Integer> truth, List<Change> reported, int tolerance) {
        int judged = 0;
        int covered = 0;
        int length = 0;
        for (int day : truth) {
            Optional<Change> nearest = reported.stream()
                    .filter(change -> Math.abs(change.day() - day) <= Math.max(COVERAGE_REACH, tolerance))
                    .filter(change -> truth.stream()
                            .allMatch(other -> Math.abs(change.day() - day) <= Math.abs(change.day() - other)))
                    .min(Comparator.comparingInt(change -> Math.abs(change.day() - day)));
            if (nearest.isPresent()) {
                judged++;
                covered += nearest.get().interval().contains(day) ? 1 : 0;
                length += nearest.get().interval().length();
            }
        }
        row.add("coverage", covered, judged);
        row.add("interval-length", length, judged);
    }

    /** The share of true episodes that a reported one overlaps, and the share of those with both ends dated well. */
    static void episodes(Tallies.Row row, List<Interval> truth, List<Interval> reported) {
        long found = truth.stream()
                .filter(days -> reported.stream().anyMatch(days::overlaps))
                .count();
        long dated = truth.stream()
                .filter(days -> reported.stream()
                        .anyMatch(other -> days.overlaps(other)
                                && Math.abs(other.first() - days.first()) <= END_TOLERANCE
                                && Math.abs(other.last() - days.last()) <= END_TOLERANCE))
                .count();
        row.add("episode-power", (double) found, truth.size());
        row.add("episode-ends", (double) dated, (double) found);
    }

    /** The share of true changes inside a hotspot, and that hotspot's length: with n charged for a miss, and over hits. */
    static void hits(Tallies.Row row, List<Integer> truth, List<Interval> hotspots, int n) {
        int hits = 0;
        int length = 0;
        for (int day : truth) {
            Optional<Interval> around =
                    hotspots.stream().filter(hotspot -> hotspot.contains(day)).reduce(Interval::span);
            hits += around.isPresent() ? 1 : 0;
            length += around.map(Interval::length).orElse(0);
        }
        row.add("hit-rate", hits, truth.size());
        row.add("length", length + n * (truth.size() - hits), truth.size());
        row.add("length-when-hit", length, hits);
    }

    private static long found(List<Integer> truth, List<Integer> reported, int tolerance) {
        return truth.stream()
                .filter(day -> reported.stream().anyMatch(other -> Math.abs(other - day) <= tolerance))
                .count();
    }
}
