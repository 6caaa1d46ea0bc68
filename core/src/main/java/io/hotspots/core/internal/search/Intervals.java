package io.hotspots.core.internal.search;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.internal.plugin.BoundDetector;
import io.hotspots.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Confidence intervals for the rows of changes. */
final class Intervals {
    /** A row is all but ruled out where it is rejected at this share of alpha. */
    private static final double RULED_OUT = 0.02;

    /** The most rows on either side of a change that the likelihood's interval rests on. */
    private static final int REACH = 100;

    private final Pipeline pipeline;
    private final BoundDetector detector;
    private final SearchSettings settings;

    Intervals(Pipeline pipeline, BoundDetector detector, SearchSettings settings) {
        this.pipeline = pipeline;
        this.detector = detector;
        this.settings = settings;
    }

    /** The profile of a step after a row, among the rows from..to-1. */
    static StepProfile profile(Pipeline pipeline, int from, int row, int to) {
        return pipeline.profile(Math.max(from, row + 1 - REACH), Math.min(to, row + 1 + REACH));
    }

    /** The rows that this profile does not reject. Where neither level nor spread clearly moved, that is all of them. */
    static Interval ofLikelihood(Pipeline pipeline, int from, int row, int to, double alpha) {
        StepProfile profile = profile(pipeline, from, row, to);
        return profile.isClear()
                ? profile.confidenceSet(alpha).span(new Interval(row, row))
                : new Interval(Math.max(from, row + 1 - REACH), Math.min(to, row + 1 + REACH) - 2);
    }

    /** The paper's intervals: symmetric, from the same scan of resampled rows. */
    List<Interval> published(List<Series> columns, List<Peak> peaks) {
        int[] rows = peaks.stream().mapToInt(Peak::row).toArray();
        Map<Integer, List<Relocation>> byWindow = new TreeMap<>();
        List<Relocation> relocations = new ArrayList<>();
        for (int j = 0; j < rows.length; j++) {
            int window = peaks.get(j).window();
            int back = settings.merge() && j > 0 ? Math.min(window, 2 * (rows[j] - rows[j - 1]) / 3) : window;
            int on = settings.merge() && j + 1 < rows.length
                    ? Math.min(window, 2 * (rows[j + 1] - rows[j]) / 3)
                    : window;
            relocations.add(
                    new Relocation(rows[j], Math.max(0, rows[j] - back), Math.min(pipeline.size(), rows[j] + on + 1)));
            byWindow.computeIfAbsent(window, unused -> new ArrayList<>()).add(relocations.get(j));
        }
        byWindow.forEach((window, targets) -> Bootstrap.run(
                detector,
                columns,
                window,
                rows,
                targets,
                settings.bootstrap(),
                pipeline.seed().child("bootstrap" + window)));
        return IntStream.range(0, rows.length)
                .mapToObj(j -> around(rows[j], relocations.get(j).radius(settings.alpha())))
                .toList();
    }

    /**
     * The interval of a refined change, between the neighbours that begin and end the rows from..to-1. It holds the
     * rows that the likelihood of a step does not reject, and the bootstrap's interval, short of any rows that the
     * likelihood all but rules out.
     */
    Interval refined(Peak peak, int from, int to, int largestWindow) {
        int row = peak.row();
        Interval own = around(row, 0);
        if (settings.bootstrap() == 0) {
            return own;
        }
        Optional<StepProfile> step =
                Description.profile(pipeline, from, row, to, 2 * largestWindow).filter(StepProfile::isClear);
        Interval possible = step.map(profile ->
                        profile.confidenceSet(RULED_OUT * settings.alpha()).span(own))
                .orElse(new Interval(from, to - 2));
        Interval sought = common(around(row, peak.window()), possible);
        int radius = radius(
                row,
                sought,
                Math.max(from, row + 1 - largestWindow),
                Math.min(to, row + 1 + largestWindow),
                largestWindow);
        return step.map(profile -> profile.confidenceSet(settings.alpha()))
                .orElse(own)
                .span(common(around(row, radius), possible));
    }

    /**
     * Bootstraps the detector on the two regimes in the rows from..to-1. Each is repeated until every row sought has
     * a full window on both sides, so it does not matter what a scan does at its edges.
     */
    private int radius(int row, Interval sought, int from, int to, int window) {
        int before = window + row - sought.first();
        int after = window + sought.last() - row;
        int left = row + 1 - from;
        int right = to - from - left;
        int[] days = new int[before + after];
        int firstDay = pipeline.day(row) + 1 - before;
        Arrays.setAll(days, i -> firstDay + i);
        IntUnaryOperator source = i -> i < before ? Math.floorMod(i - before, left) : left + (i - before) % right;
        List<Series> padded = pipeline.columns(from, to).stream()
                .map(column -> Series.of(
                                column.name(), days, Vectors.of(days.length, i -> column.value(source.applyAsInt(i))))
                        .withTieShare(column.tieShare())
                        .dated(column.isDated()))
                .toList();
        Relocation relocation = new Relocation(before - 1, window - 1, window - 1 + sought.length());
        Bootstrap.run(
                detector,
                padded,
                window,
                new int[] {before - 1},
                List.of(relocation),
                settings.bootstrap(),
                pipeline.seed().child("bootstrap at " + row));
        return relocation.radius(settings.alpha());
    }

    private static Interval common(Interval a, Interval b) {
        return new Interval(Math.max(a.first(), b.first()), Math.min(a.last(), b.last()));
    }

    private Interval around(int row, int radius) {
        return new Interval(Math.max(0, row - radius), Math.min(pipeline.size() - 1, row + radius));
    }
}
