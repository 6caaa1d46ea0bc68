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

    private Segmentation() {}

    private record Context(double alpha, RandomGenerator random, SharedValues values, String segmenter)
            implements Segmenter.Context {
        @Override
        public <T> T shared(String key, Function<RandomGenerator, T> compute) {
            return values.get(segmenter + " " + key, compute);
        }
    }

    public static SearchResult run(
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
        return new SearchResult(
                Detection.withoutCurve(
                        segmenter.text(), names, pipeline.rows().get(0).days(), changes),
                pipeline,
                List.of(),
                SearchResult.Basis.METHOD);
    }

    /** Rerunning a segmenter on each bootstrap replicate would take too long, so the interval is the likelihood's. */
    private static Change change(Pipeline pipeline, int from, int row, int to, SearchSettings settings) {

        return Description.change(
                pipeline,
                row,
                Math.sqrt(Intervals.profile(pipeline, from, row, to).at(row)),
                settings.bootstrap() == 0
                        ? new Interval(row, row)
                        : Intervals.ofLikelihood(pipeline, from, row, to, settings.alpha()),
                OptionalDouble.empty(),
                from,
                to);
    }
}
