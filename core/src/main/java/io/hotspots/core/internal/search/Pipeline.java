package io.hotspots.core.internal.search;

import io.hotspots.api.Feature;
import io.hotspots.api.Input;
import io.hotspots.api.Series;
import io.hotspots.core.internal.plugin.BoundSearch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** One search with the data that it reads: turns those data, a stretch of them or surrogates into its columns. */
public final class Pipeline {
    final BoundSearch search;

    /** The series in their own units, on the days that they share. */
    private final List<Series> rows;

    private final List<Series> inUnits;
    private final List<Series> searched;
    private final List<Series> recorded;
    private final Map<List<Integer>, StepProfile> profiles = new HashMap<>();
    private final List<Channel> channels;
    private final Seed seed;

    /**
     * Pairs a search with its data.
     *
     * @param channels one for each of the search's series
     * @param seed the participant's seed
     */
    public Pipeline(BoundSearch search, List<Channel> channels, Seed seed) {
        this(
                search,
                channels,
                seed,
                Columns.common(channels.stream().map(Channel::data).toList()));
    }

    private Pipeline(BoundSearch search, List<Channel> channels, Seed seed, List<Series> rows) {
        this.search = search;
        this.channels = channels;
        this.seed = seed;
        this.rows = rows;
        inUnits = Columns.common(data());
        searched = inUnits.stream().map(Columns::rescaled).toList();
        recorded = rows.stream().map(Columns::rescaled).toList();
    }

    /** The same, but a series whose features all ignore the level is searched without its steps in level. */
    Pipeline levelled() {
        List<Channel> levelled = new ArrayList<>();
        for (String role : search.series()) {
            Channel channel = channels.get(levelled.size());
            boolean ignored = !search.terms().isEmpty()
                    && search.terms().stream()
                            .filter(term -> term.inputs().stream()
                                    .anyMatch(input -> input.series().equals(role)))
                            .allMatch(term -> term.formula().offset() == Feature.Offset.IGNORED);
            levelled.add(ignored ? channel.with(Levels.without(channel.data())) : channel);
        }
        return new Pipeline(search, levelled, seed, rows);
    }

    /** The same search and transforms for made-up series of some length. */
    Pipeline withLength(int length) {
        return new Pipeline(
                search,
                channels.stream()
                        .map(channel -> channel.with(Series.of(channel.data().name(), new double[length])))
                        .toList(),
                seed);
    }

    /** The number of positions that a scan has. */
    public int size() {
        return Math.max(0, rows.get(0).size() - search.largestLag());
    }

    /** The day of a row of the columns. */
    int day(int row) {
        return rows.get(0).day(row + search.largestLag());
    }

    /** The series in their own units, on the days that they share, the first ones that lack a lagged value too. */
    List<Series> rows() {
        return rows;
    }

    /** What is searched, before the transforms, on those days. */
    List<Series> inUnits() {
        return inUnits;
    }

    /** The same, rescaled where its values are astronomically large or small. */
    List<Series> searched() {
        return searched;
    }

    /** The same with any steps in level left in. */
    List<Series> recorded() {
        return recorded;
    }

    /** One series as a test of the whole record reads it, on those days. */
    Series tested(String role) {
        Channel channel = channels.get(search.series().indexOf(role));
        Series series = channel.transforms().beforeRanks().apply(channel.data(), random(channel.data()), warning -> {});
        return Columns.rescaled(Columns.common(List.of(series, rows.get(0))).get(0));
    }

    /** What is searched, before the transforms, each series on its own days. */
    List<Series> data() {
        return channels.stream().map(Channel::data).toList();
    }

    List<Series> wildDays() {
        return channels.stream()
                .map(Channel::wild)
                .filter(wild -> wild.size() > 0)
                .toList();
    }

    Seed participantSeed() {
        return seed;
    }

    /** The seed for this search's own draws. It names the variables, not their roles. */
    Seed seed() {
        return seed.child(search.key())
                .variable(data().stream().map(Series::name).toList().toString());
    }

    /** The columns of the whole series. */
    List<Series> columns(Consumer<String> warnings) {
        return inputs(Columns.common(channels.stream()
                .map(channel -> channel.whole(random(channel.data()), warnings))
                .toList()));
    }

    /** The columns of a stretch of rows, transformed afresh as if it were the whole series. */
    List<Series> columns(int from, int to) {
        return inputs(transform(stretch(from, to), this::random));
    }

    /** The columns of other values on the same days. */
    List<Series> columns(List<double[]> values, RandomGenerator random) {
        List<Series> replaced = new ArrayList<>(channels.size());
        for (int i = 0; i < channels.size(); i++) {
            replaced.add(channels.get(i).data().withValues(values.get(i)));
        }
        return inputs(transform(replaced, series -> random));
    }

    /** The evidence for a step in a stretch of rows. Dating, pruning and the interval often ask for the same one. */
    StepProfile profile(int from, int to) {
        return profiles.computeIfAbsent(
                List.of(from, to), unused -> new StepProfile(from, transformed(from, to), plain(from, to)));
    }

    /** Each series in a stretch of rows, without the transforms. */
    private List<Series> plain(int from, int to) {
        return current(searched).stream().map(series -> series.slice(from, to)).toList();
    }

    /** Each series in a stretch of rows, transformed afresh. */
    private List<Series> transformed(int from, int to) {
        return current(transform(stretch(from, to), this::random));
    }

    /** Whether the transforms leave nothing but the ranks of series that share all their days. */
    boolean readsRanksOnly() {
        return channels.stream()
                .allMatch(channel -> channel.transforms().readsRanksOnly()
                        && channel.data().size() == rows.get(0).size());
    }

    /** The search and its transforms, whoever's data they are. */
    String key() {
        return search.key() + channels.stream().map(Channel::transforms).toList() + size();
    }

    private List<Series> stretch(int from, int to) {
        int first = rows.get(0).day(from);
        int last = day(to - 1);
        return data().stream()
                .map(series -> series.slice(series.rowOf(first), series.rowOf(last) + 1))
                .toList();
    }

    private List<Series> current(List<Series> aligned) {
        return aligned.stream()
                .map(series -> Columns.lagged(series, 0, search.largestLag()))
                .toList();
    }

    /** Every detector and window sees the same draws for a series. */
    private RandomGenerator random(Series series) {
        return seed.child("transform").variable(series.name()).random();
    }

    private List<Series> transform(List<Series> data, Function<Series, RandomGenerator> random) {
        List<Series> transformed = new ArrayList<>(data.size());
        for (int i = 0; i < data.size(); i++) {
            Series series = data.get(i);
            transformed.add(
                    Columns.rescaled(channels.get(i).transforms().apply(series, random.apply(series), warning -> {})));
        }
        return Columns.common(transformed);
    }

    private List<Series> inputs(List<Series> aligned) {
        List<Series> columns = new ArrayList<>();
        for (Input input : search.inputs()) {
            columns.add(Columns.lagged(
                    aligned.get(search.series().indexOf(input.series())), input.lag(), search.largestLag()));
        }
        return Collections.unmodifiableList(columns);
    }
}
