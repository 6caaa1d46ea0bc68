package io.hotspots.preprocess.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Parameter;
import io.hotspots.api.Preprocessor;
import io.hotspots.api.Series;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Fills short gaps along the straight line between the days on either side. */
public final class Interpolate implements Preprocessor {
    private static final Parameter<Integer> MAX_GAP = Parameter.integer(
                    "max-gap", "the most missing days in a row to fill", 1, 30)
            .withDefault("3");

    @Override
    public String name() {
        return "interpolate";
    }

    @Override
    public String description() {
        return "Fills short gaps linearly; longer gaps stay missing.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MAX_GAP);
    }

    @Override
    public Kind kind() {
        return Kind.REPAIR;
    }

    @Override
    public Optional<String> caution() {
        return Optional.of(
                "A filled day is no new evidence. Where each series is analysed on its own days, as under calibrated, it is shown but not searched. Where rows are paired, it can pass for a fall in spread.");
    }

    @Override
    public Series apply(Series series, Context context, Arguments arguments) {
        int longest = arguments.get(MAX_GAP);
        IntStream.Builder days = IntStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int row = 0; row < series.size(); row++) {
            days.add(series.day(row));
            values.add(series.value(row));
            int step = row + 1 < series.size() ? series.day(row + 1) - series.day(row) : 0;
            for (int i = 1; i < step && step - 1 <= longest; i++) {
                days.add(series.day(row) + i);
                values.add(series.value(row) + (series.value(row + 1) - series.value(row)) * i / step);
            }
        }
        return Series.of(series.name(), days.build().toArray(), values.build().toArray())
                .dated(series.isDated());
    }
}
