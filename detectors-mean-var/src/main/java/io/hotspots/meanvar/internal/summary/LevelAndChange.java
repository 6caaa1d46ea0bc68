package io.hotspots.meanvar.internal.summary;

import io.hotspots.api.Arguments;
import io.hotspots.api.Parameter;
import io.hotspots.api.Series;
import io.hotspots.api.Summary;
import io.hotspots.stats.Vectors;
import io.hotspots.stats.WildDays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Each series' mean, and the mean of its last days less that of its first. Wild days are tamed. */
public final class LevelAndChange implements Summary {
    private static final Parameter<Integer> DAYS = Parameter.integer(
                    "days", "the length of the start, and of the end", 1, 3650)
            .withDefault("14");

    @Override
    public String name() {
        return "level-and-change";
    }

    @Override
    public String description() {
        return "Each series' mean, and its change from the start of the record to the end.";
    }

    @Override
    public Optional<String> method(Arguments arguments) {
        return Optional.of("A person's change was the mean of the last " + arguments.get(DAYS)
                + " days of their record less that of the first.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DAYS);
    }

    @Override
    public List<Value> ofPerson(Person person, Arguments arguments) {
        return Stream.concat(Stream.of(person.selfReport()), person.measures().stream())
                .flatMap(series -> of(WildDays.tamed(series), arguments.get(DAYS)))
                .toList();
    }

    /** There is no change where the two periods would overlap. */
    private static Stream<Value> of(Series series, int days) {
        Value mean = Value.of("mean", "mean", series, mean(series));
        int first = series.day(0);
        int last = series.day(series.size() - 1);
        if ((long) last - first + 1 < 2L * days) {
            return Stream.of(mean);
        }
        double change = mean(series.slice(series.rowFrom(last - days + 1), series.size()))
                - mean(series.slice(0, series.rowFrom(first + days)));
        return Stream.of(mean, Value.of("change", "change from start to end", series, change));
    }

    private static double mean(Series series) {
        return series.isConstant() ? series.value(0) : Vectors.sum(series.values()) / series.size();
    }
}
