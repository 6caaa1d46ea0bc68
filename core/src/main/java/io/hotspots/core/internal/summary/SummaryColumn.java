package io.hotspots.core.internal.summary;

import io.hotspots.api.Summary;
import io.hotspots.core.internal.inference.StudentTest;
import io.hotspots.core.internal.inference.VarianceTest;
import io.hotspots.stats.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Everybody's values of one summary of one series. People are known by their place in the cohort. */
public final class SummaryColumn {
    /** The name of the plugin that gave it. */
    public final String plugin;

    public final String name;
    public final String label;
    public final String series;

    /** NaN marks a person without one. */
    private double[] values = new double[0];

    private double[] errors = new double[0];

    /** The share of its people that the column is worth. */
    private final double worth;

    SummaryColumn(String plugin, Summary.Value first, double worth) {
        this.plugin = plugin;
        this.worth = worth;
        name = first.name();
        label = first.label();
        series = first.series();
    }

    private SummaryColumn(SummaryColumn other) {
        plugin = other.plugin;
        worth = other.worth;
        name = other.name;
        label = other.label;
        series = other.series;
        values = other.values.clone();
        errors = other.errors.clone();
    }

    SummaryColumn copy() {
        return new SummaryColumn(this);
    }

    void put(int person, Summary.Value value) {
        values = put(values, person, value.value());
        if (value.standardError().isPresent()) {
            errors = put(errors, person, value.standardError().getAsDouble());
        }
    }

    private static double[] put(double[] column, int person, double value) {
        double[] room = person < column.length ? column : Arrays.copyOf(column, 2 * person + 1);
        Arrays.fill(room, column.length, room.length, Double.NaN);
        room[person] = value;
        return room;
    }

    public OptionalDouble value(int person) {
        return get(values, person);
    }

    public OptionalDouble standardError(int person) {
        return get(errors, person);
    }

    private static OptionalDouble get(double[] column, int person) {
        return person >= 0 && person < column.length && !Double.isNaN(column[person])
                ? OptionalDouble.of(column[person])
                : OptionalDouble.empty();
    }

    /** Whether everybody who has a value has the same. */
    boolean isConstant() {
        return DoubleStream.of(values).filter(Double::isFinite).distinct().count() < 2;
    }

    double worth() {
        return worth;
    }

    Optional<StudentTest> mean() {
        return StudentTest.ofMean(
                        DoubleStream.of(values).filter(Double::isFinite).toArray())
                .map(test -> test.worth(worth));
    }

    Optional<VarianceTest> between() {
        int[] people = IntStream.range(0, errors.length)
                .filter(person -> !Double.isNaN(errors[person]))
                .toArray();
        return VarianceTest.of(
                Vectors.of(people.length, i -> values[people[i]]), Vectors.of(people.length, i -> errors[people[i]]));
    }
}
