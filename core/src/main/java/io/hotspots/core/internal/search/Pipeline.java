package io.hotspots.core.internal.search;

import io.hotspots.api.Input;
import io.hotspots.api.Series;
import io.hotspots.core.internal.plugin.BoundDetector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** One detector with the data that it reads: turns those data, a stretch of them or surrogates into its columns. */
public final class Pipeline {

    final BoundDetector detector;

    /** The untransformed series, on the days that they share. */
    final List<Series> rows;

    private final List<Channel> channels;
    private final Seed seed;

    /**
     * Pairs a detector with its data.
     *
     * @param channels one for each of the detector's series
     * @param seed the participant's seed
     */
    public Pipeline(BoundDetector detector, List<Channel> channels, Seed seed) {
        this.detector = detector;
        this.channels = channels;
        this.seed = seed;
        rows = Columns.common(data());
    }

    /** The number of positions that a scan has. */
    public int size() {
        return Math.max(0, rows.get(0).size() - detector.largestLag());
    }

    /** The day of a row of the columns. */
    int day(int row) {
        return rows.get(0).day(row + detector.largestLag());
    }

    List<Series> data() {
        return channels.stream().map(Channel::data).toList();
    }

    /** The seed for this detector's own draws. It names the variables, not their roles. */
    Seed seed() {
        return seed.child(detector.shape())
                .variable(data().stream().map(Series::name).toList().toString());
    }

    /** The columns of the whole series. */
    List<Series> columns(Consumer<String> warnings) {
        return prepare(data(), this::random, warnings);
    }

    /** The columns of a stretch of rows, transformed afresh as if it were the whole series. */
    List<Series> columns(int from, int to) {
        int first = rows.get(0).day(from);
        int last = day(to - 1);
        List<Series> stretch = data().stream()
                .map(series -> series.slice(series.rowOf(first), series.rowOf(last) + 1))
                .toList();
        return prepare(stretch, this::random, warning -> {});
    }

    /** The columns of other values on the same days. */
    List<Series> columns(List<double[]> values, RandomGenerator random) {
        List<Series> replaced = new ArrayList<>(channels.size());
        for (int i = 0; i < channels.size(); i++) {
            replaced.add(channels.get(i).data().withValues(values.get(i)));
        }
        return prepare(replaced, series -> random, warning -> {});
    }

    /** What identifies the null distribution where only ranks matter. */
    Optional<String> rankKey() {
        boolean ranksOnly = !detector.readsDays()
                && channels.stream()
                        .allMatch(channel -> channel.transforms().readsRanksOnly()
                                && channel.data().size() == rows.get(0).size());
        return ranksOnly
                ? Optional.of(detector.shape()
                        + channels.stream().map(Channel::transforms).toList()
                        + size())
                : Optional.empty();
    }

    /** Every detector and window sees the same draws for a series. */
    private RandomGenerator random(Series series) {
        return seed.child("transform").variable(series.name()).random();
    }

    private List<Series> prepare(
            List<Series> data, Function<Series, RandomGenerator> random, Consumer<String> warnings) {
        List<Series> transformed = new ArrayList<>(data.size());
        for (int i = 0; i < data.size(); i++) {
            Series series = data.get(i);
            transformed.add(Columns.tamed(channels.get(i).transforms().apply(series, random.apply(series), warnings)));
        }
        List<Series> aligned = Columns.common(transformed);
        List<Series> columns = new ArrayList<>();
        for (Input input : detector.inputs()) {
            columns.add(Columns.lagged(
                    aligned.get(detector.series().indexOf(input.series())), input.lag(), detector.largestLag()));
        }
        return Collections.unmodifiableList(columns);
    }
}
