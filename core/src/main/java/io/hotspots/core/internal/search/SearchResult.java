package io.hotspots.core.internal.search;

import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.core.internal.plugin.BoundSearch;
import java.util.List;

/** A detection, with what the later stages need to know of its search. Runs that share a search share one of these. */
public final class SearchResult {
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

    SearchResult(Detection detection, Pipeline pipeline, List<Integer> windows, Basis basis) {
        this.basis = basis;
        this.detection = detection;
        this.pipeline = pipeline;
        this.windows = windows;
    }

    public static List<Detection> detections(List<SearchResult> found) {
        return found.stream().map(SearchResult::detection).toList();
    }

    public SearchResult with(Detection other) {
        return new SearchResult(other, pipeline, windows, basis);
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

    /** The same with any steps in level that the search took out. */
    public List<Series> recorded() {
        return pipeline.recorded();
    }

    public Basis basis() {
        return basis;
    }

    /** The seed of the tests. It names no variable, so that a recoded copy of a column gets the same draws. */
    public Seed seed() {
        return pipeline.participantSeed().child("tests");
    }

    /** One series on the detection's days, as a test of the whole record reads it. */
    public Series tested(String role) {
        return pipeline.tested(role);
    }

    /** Whether the plugin says in its own terms what moved at its changes. */
    public boolean describesItself() {
        return detection.changes().stream()
                .anyMatch(change -> !Description.own(pipeline, 0, position(change.day()), pipeline.size())
                        .isEmpty());
    }

    /** Each described feature on both sides of a day, among the days after one day, up to and including another. */
    public List<Shift> shifts(int after, int day, int last) {
        int row = Math.max(0, position(day));
        return Shifts.compare(
                pipeline, Math.max(0, Math.min(row, position(after) + 1)), row, Math.max(row + 1, position(last)) + 1);
    }

    /** One series in its own units, on the detection's days. */
    public Series inUnits(String role) {
        return pipeline.inUnits().get(search().series().indexOf(role));
    }

    /** The likelihood's interval for a step after a day, among the days after one day, up to and including another. */
    public Interval interval(int after, int day, int last, double alpha) {
        Interval rows = Intervals.ofLikelihood(
                pipeline, Math.max(0, position(after) + 1), position(day), position(last) + 1, alpha);
        return new Interval(pipeline.day(rows.first()), pipeline.day(rows.last()));
    }

    /** The scan's position on or before a day. */
    private int position(int day) {
        return detection.curve().rowUpTo(day) - search().largestLag();
    }

    /** For each series that has wild days, those days as they were recorded. */
    public List<Series> wildDays() {
        return pipeline.wildDays();
    }
}
