package io.hotspots.preprocess.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Preprocessor;
import io.hotspots.api.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a preprocessor, and keeps its warnings. */
record Trial(Map<String, Series> columns, RandomGenerator random, List<String> warnings)
        implements Preprocessor.Context {
    Trial(Series... columns) {
        this(
                Stream.of(columns).collect(Collectors.toMap(Series::name, one -> one)),
                new SplittableRandom(1),
                new ArrayList<>());
    }

    Series run(Preprocessor plugin, Series series, String... arguments) {
        return plugin.apply(
                series,
                this,
                Arguments.of(
                        plugin,
                        Stream.of(arguments)
                                .map(text -> text.split("=", 2))
                                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]))));
    }

    @Override
    public Series column(String name) {
        return columns.get(name);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }
}
