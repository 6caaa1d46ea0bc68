package io.hotspots.core.internal.cohort;

import io.hotspots.core.internal.inference.StudentTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * People's differences from their baselines in some periods around their events, less what their trends account for.
 *
 * <p>Each person has a difference e, its distance d in days from the baseline, and a slope s. The effect is the mean of
 * e - S d, with S the people's mean slope. A slope that rests on few days weighs less, in proportion to its precision, and
 * all others weigh the same. Each person's figure also carries their influence on S, so that the interval holds its error.
 * With records of equal length, that is each person's difference less their own trend.
 */
final class DetrendedEffects {
    /** A slope has its full weight where it is as precise as that of 50 days in a row. */
    private static final double FULL_WEIGHT = 10_000;

    private final List<Period> periods;
    private final List<Person> people = new ArrayList<>();

    /** Some days, from an offset; the event is day 0. */
    record Period(int offset, int days) {}

    /** For each period, the difference and its distance; NaN where the person has no such day. */
    @SuppressWarnings("ArrayRecordComponent") // They are never compared.
    private record Person(double[] differences, double[] distances, double slope, double weight) {}

    DetrendedEffects(List<Period> periods) {
        this.periods = periods;
    }

    /** Adds a person who has a baseline, with the profile of their days' own numbers. */
    void add(EventProfile profile, EventProfile time) {
        EventProfile.Slope trend = profile.trend();
        people.add(new Person(means(profile), means(time), trend.perDay(), Math.min(FULL_WEIGHT, trend.squares())));
    }

    private double[] means(EventProfile profile) {
        return periods.stream()
                .mapToDouble(period -> profile.mean(period.offset, period.days).orElse(Double.NaN))
                .toArray();
    }

    /** The effect in one of the periods. */
    EventStudy.Effect in(Period period) {
        int k = periods.indexOf(period);
        double[] figures = figures(person -> person.differences[k], person -> person.distances[k]);
        return new EventStudy.Effect(
                period.offset, figures.length, DoubleStream.of(figures).average(), StudentTest.ofMean(figures));
    }

    /** The effect in one period less that in another. */
    Optional<StudentTest> between(Period later, Period earlier) {
        int j = periods.indexOf(later);
        int k = periods.indexOf(earlier);
        return StudentTest.ofMean(figures(
                person -> person.differences[j] - person.differences[k],
                person -> person.distances[j] - person.distances[k]));
    }

    private double[] figures(ToDoubleFunction<Person> difference, ToDoubleFunction<Person> distance) {
        List<Person> having = people.stream()
                .filter(person -> !Double.isNaN(difference.applyAsDouble(person)))
                .toList();
        double weights = Math.max(1, having.stream().mapToDouble(Person::weight).sum());
        double slope = having.stream()
                        .mapToDouble(person -> person.weight * person.slope)
                        .sum()
                / weights;
        double distances = having.stream().mapToDouble(distance).sum();
        return having.stream()
                .mapToDouble(person -> difference.applyAsDouble(person)
                        - slope * distance.applyAsDouble(person)
                        - distances * person.weight / weights * (person.slope - slope))
                .toArray();
    }
}
