package io.hotspots.preprocess.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Parameter;
import io.hotspots.api.Preprocessor;
import io.hotspots.api.Series;
import io.hotspots.api.SettingException;
import java.util.Arrays;
import java.util.List;

/** The natural logarithm, for skewed measures such as steps. */
public final class Log implements Preprocessor {
    private static final Parameter<Double> PLUS =
            Parameter.number("plus", "added to every value first", 0, 1e12).withDefault("0");

    @Override
    public String name() {
        return "log";
    }

    @Override
    public String description() {
        return "Takes logarithms; where there are zeros, half the least positive value is added first.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PLUS);
    }

    @Override
    public Kind kind() {
        return Kind.VALUE_TRANSFORM;
    }

    @Override
    public Series apply(Series series, Context context, Arguments arguments) {
        double plus = arguments.get(PLUS);
        double[] values =
                Arrays.stream(series.values()).map(value -> value + plus).toArray();
        double least = Arrays.stream(values).min().orElseThrow();
        if (least < 0) {
            throw new SettingException(series.name() + " has negative values, which have no logarithm; use log:plus="
                    + (long) Math.floor(plus - least + 1) + " or leave log out");
        }
        double lift = least > 0
                ? 0
                : Arrays.stream(values).filter(value -> value > 0).min().orElse(2) / 2;
        if (lift > 0) {
            context.warn("there are zeros, so half the least positive value was added to every value");
        }
        return series.withValues(
                Arrays.stream(values).map(value -> Math.log(value + lift)).toArray());
    }
}
