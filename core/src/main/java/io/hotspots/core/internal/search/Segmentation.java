package io.hotspots.core.internal.search;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Segmenter;
import io.hotspots.api.Series;
import io.hotspots.core.internal.plugin.BoundSegmenter;
import io.hotspots.stats.Regimes;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Runs a segmenter on one person's data, and gives each of its changes an interval and a description. */
public final class Segmentation {
    /** The most rows on either side of a change that its interval rests on. */
    private static final int REACH = 100;

    private Segmentation() {}

    private record Context(double alpha, RandomGenerator random, SharedValues values, String segmenter)
            implements Segmenter.Context {
        @Override
        public <T> T shared(String key, Function<RandomGenerator, T> compute) {
            return values.get(segmenter + " " + key, compute);
        }
    }

    public static Found run(
            Pipeline pipeline,
            BoundSegmenter segmenter,
            SearchSettings settings,
            SharedValues shared,
            Consumer<String> warnings) {
        int[] rows = segmenter.changes(
                pipeline.columns(warnings),
                new Context(settings.alpha(), pipeline.seed().child("segment").random(), shared, segmenter.key()));
        Regimes regimes = new Regimes(rows, pipeline.size());
        List<Change> changes = IntStream.range(0, rows.length)
                .mapToObj(j -> change(pipeline, regimes.start(j), rows[j], regimes.start(j + 2), settings))
                .toList();
        List<String> names = pipeline.rows().stream().map(Series::name).toList();
        return new Found(
                Detection.withoutCurve(
                        segmenter.text(), names, pipeline.rows().get(0).days(), changes),
                pipeline,
                List.of(),
                Found.Basis.METHOD);
    }

    /**
     * Rerunning a segmenter on each bootstrap replicate would take too long, so the interval is the likelihood's. Where
     * neither level nor spread clearly moved, nothing narrows it down but the neighbouring changes.
     */
    private static Change change(Pipeline pipeline, int from, int row, int to, SearchSettings settings) {
        int first = Math.max(from, row + 1 - REACH);
        int end = Math.min(to, row + 1 + REACH);
        StepProfile profile = pipeline.profile(first, end);
        Interval own = new Interval(row, row);
        Interval likely =
                profile.isClear() ? profile.confidenceSet(settings.alpha()).span(own) : new Interval(first, end - 2);
        return Description.change(
                pipeline,
                row,
                Math.sqrt(profile.at(row)),
                settings.bootstrap() == 0 ? own : likely,
                OptionalDouble.empty(),
                from,
                to);
    }
}
