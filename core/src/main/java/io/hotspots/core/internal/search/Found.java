package io.hotspots.core.internal.search;

import io.hotspots.api.Detection;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.api.Term;
import io.hotspots.api.internal.RowScores;
import io.hotspots.core.internal.plugin.BoundSearch;
import io.hotspots.core.internal.stats.Terms;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A detection, with what the later stages need to know of its search. Runs that share a search share one of these. */
public final class Found {
    private final Detection detection;
    private final Pipeline pipeline;
    private final List<Integer> windows;

    private final Basis basis;

    /** What the changes rest on, where a recipe tests shapes. */
    public enum Basis {
        /** The test of the whole record will supply them. */
        RECORD,
        /** The detector's own statistic has passed against diaries in which nothing changed. */
        OWN_STATISTIC,
        /** They stay as their method gives them. */
        METHOD
    }

    Found(Detection detection, Pipeline pipeline, List<Integer> windows, Basis basis) {
        this.basis = basis;
        this.detection = detection;
        this.pipeline = pipeline;
        this.windows = windows;
    }

    public static List<Detection> detections(List<Found> found) {
        return found.stream().map(Found::detection).toList();
    }

    public Found with(Detection other) {
        return new Found(other, pipeline, windows, basis);
    }

    public Detection detection() {
        return detection;
    }

    public BoundSearch search() {
        return pipeline.search;
    }

    /** The windows; none for a segmenter. */
    public List<Integer> windows() {
        return windows;
    }

    /** The series as they were searched, before the transforms, on the detection's days. */
    public List<Series> searched() {
        return pipeline.searched();
    }

    public Basis basis() {
        return basis;
    }

    public Seed seed() {
        return pipeline.seed();
    }

    /** One series on the detection's days, as a test of the whole record reads it. */
    public Series tested(String role) {
        return pipeline.tested(role);
    }

    /** Whether the plugin says in its own terms what moved at its changes. */
    public boolean describesItself() {
        return Arrays.stream(changeRows())
                .anyMatch(row -> !Description.own(pipeline, 0, row - search().largestLag(), pipeline.size())
                        .isEmpty());
    }

    /** Each described feature on both sides of a day, among the days after one day, up to and including another. */
    public List<Shift> shifts(int after, int day, int last) {
        int row = Math.max(0, position(day));
        return Shifts.compare(
                pipeline, Math.max(0, Math.min(row, position(after) + 1)), row, Math.max(row + 1, position(last)) + 1);
    }

    /** On such days, daily values whose mean over any of them is about a feature's value there. */
    public Series linearised(Term term, int after, int last) {
        int from = Math.max(0, position(after) + 1) + search().largestLag();
        int to = detection.curve().rowUpTo(last) + 1;
        List<Series> data = Columns.common(pipeline.data());
        Function<String, Series> series = role -> data.get(search().series().indexOf(role));
        RowScores scores = Terms.scores(term, series, from, to);
        double value = Terms.value(term, scores, series, from);
        return detection
                .curve()
                .slice(from, to)
                .withValues(Arrays.stream(scores.scores())
                        .map(score -> score + value)
                        .toArray());
    }

    /** The scan's position on or before a day. */
    private int position(int day) {
        return detection.curve().rowUpTo(day) - search().largestLag();
    }

    /** The row of each change. */
    public int[] changeRows() {
        return detection.changes().stream()
                .mapToInt(change -> detection.curve().rowOf(change.day()))
                .toArray();
    }
}
