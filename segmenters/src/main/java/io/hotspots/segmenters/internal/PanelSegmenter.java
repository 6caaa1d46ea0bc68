package io.hotspots.segmenters.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Segmenter;
import io.hotspots.api.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Binary segmentation of a {@link Panel}. The two methods differ in how they join its CUSUMs. */
abstract class PanelSegmenter implements Segmenter {
    /** The noise of standardised series, which sets their scales and the bootstrap. */
    abstract NoiseScale noise(double[][] x);

    /** Sets the thresholds, and gives the search of one stretch. That has room for a change. */
    abstract Splits.Finder finder(Panel panel, Arguments arguments, RandomGenerator random);

    @Override
    public Optional<String> caution() {
        return Optional.of(name() + " allows only in part for days that resemble each other: on such data, as in most"
                + " diaries, it reports more false changes than its level says. Alpha has no effect on it. Of several"
                + " series, one alone may have changed.");
    }

    @Override
    public int mostSeries() {
        return 10;
    }

    @Override
    public int[] changes(List<Series> series, Context context, Arguments arguments) {
        Values.requireAtMost(20_000, series, name());
        double[][] x = Values.standardised(series);
        if (x.length == 0) {
            return new int[0];
        }
        Panel panel = new Panel(x, noise(x), arguments);
        Splits.Finder finder = finder(panel, arguments, context.random());
        int[] rows = Splits.changes(Splits.tree(
                panel.rows(),
                Panel.depth(x[0].length),
                (from, to) -> to - from < 2 * panel.margin() + 2 ? Optional.empty() : finder.find(from, to)));
        return Arrays.stream(rows).map(panel::lastDay).toArray();
    }
}
