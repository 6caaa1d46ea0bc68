package io.hotspots.core;

import static java.util.Objects.requireNonNull;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.stats.Vectors;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One person's data: a series for each variable. Immutable. */
public final class Participant {
    /** The largest size of a value; beyond it, a variance could not be reported. */
    public static final double LARGEST_VALUE = 1e100;

    private final String id;
    private final Map<String, Series> series = new LinkedHashMap<>();
    private final boolean dated;
    private final List<Suspect> suspects;
    private final List<Series> readings;
    private final List<Integer> events;
    private final Map<String, String> facts;

    private Participant(
            String id,
            List<Series> series,
            boolean dated,
            List<Suspect> suspects,
            List<Series> readings,
            List<Integer> events,
            Map<String, String> facts) {
        this.facts = Map.copyOf(facts);
        this.events = events.stream().distinct().sorted().toList();
        this.readings = List.copyOf(readings);
        this.suspects = List.copyOf(suspects);
        this.id = requireNonNull(id);
        this.dated = dated;
        for (Series one : series) {
            if (Vectors.largestSize(one) > LARGEST_VALUE) {
                throw new IllegalArgumentException(
                        id + ": " + one.name() + " has a value beyond " + LARGEST_VALUE + "; rescale it");
            }
            if (this.series.put(one.name(), one.dated(dated)) != null) {
                throw new IllegalArgumentException(id + " has two series named " + one.name());
            }
        }
    }

    /**
     * {@return a person whose days are plain numbers}
     *
     * @param id the person's id, which with the seed fixes their random numbers
     * @param series the variables, named as in the recipe
     */
    public static Participant of(String id, List<Series> series) {
        return new Participant(id, series, false, List.of(), List.of(), List.of(), Map.of());
    }

    /**
     * {@return a person whose days are dates, as given by {@link LocalDate#toEpochDay()}}
     *
     * @param id the person's id, which with the seed fixes their random numbers
     * @param series the variables, named as in the recipe
     */
    public static Participant dated(String id, List<Series> series) {
        return new Participant(id, series, true, List.of(), List.of(), List.of(), Map.of());
    }

    /**
     * {@return the same person, with values that may not be real readings}
     *
     * @param doubts the values, and what is wrong with them
     */
    public Participant withSuspects(List<Suspect> doubts) {
        return new Participant(id, List.copyOf(series.values()), dated, doubts, readings, events, facts);
    }

    /**
     * {@return the same person, with the number of readings behind each day's value} A mean of fewer answers varies
     * more, which is then not taken for an abrupt change in the person.
     *
     * @param counts for each variable that has several readings a day, a series of that name with their numbers
     */
    public Participant withReadings(List<Series> counts) {
        return new Participant(id, List.copyOf(series.values()), dated, suspects, counts, events, facts);
    }

    /**
     * {@return the same person, with the days on which something is known to have happened} They have no effect on any
     * finding, and need not lie within the record.
     *
     * @param days the days of the events, in any order
     */
    public Participant withEvents(List<Integer> days) {
        return new Participant(id, List.copyOf(series.values()), dated, suspects, readings, days, facts);
    }

    /**
     * {@return the same person, with facts such as their arm, site or age} They have no effect on any finding.
     *
     * @param values by the column's name in the recipe's keys {@code group} and {@code strata}; a number as its digits
     */
    public Participant withFacts(Map<String, String> values) {
        return new Participant(id, List.copyOf(series.values()), dated, suspects, readings, events, values);
    }

    /** {@return the facts that are known of the person, by column} */
    public Map<String, String> facts() {
        return facts;
    }

    /** {@return the days of the known events, ascending} */
    public List<Integer> events() {
        return events;
    }

    /** The known events, of which marked days in a row are one. */
    List<Interval> eventPeriods() {
        return Interval.union(events.stream().map(day -> new Interval(day, day)).toList());
    }

    /** The number of readings behind each row of a series. */
    double[] readings(Series rows) {
        double[] each = new double[rows.size()];
        Arrays.fill(each, 1);
        readings.stream()
                .filter(one -> one.name().equals(rows.name()))
                .findFirst()
                .ifPresent(counts -> Arrays.setAll(each, t -> {
                    int row = counts.rowOf(rows.day(t));
                    return row < 0 ? 1 : Math.max(1, counts.value(row));
                }));
        return each;
    }

    /** {@return the values that may not be real readings} */
    public List<Suspect> suspects() {
        return suspects;
    }

    /** {@return the person's id} */
    public String id() {
        return id;
    }

    /** {@return whether the days are dates} */
    public boolean isDated() {
        return dated;
    }

    /**
     * {@return a day as text: an ISO date or a number}
     *
     * @param day the day
     */
    public String label(int day) {
        return dated ? LocalDate.ofEpochDay(day).toString() : Integer.toString(day);
    }

    /**
     * {@return a variable; it has no rows where the person lacks it}
     *
     * @param name the variable's name
     */
    public Series series(String name) {
        Series found = series.get(name);
        return found != null ? found : Series.of(name);
    }

    /** {@return the first to the last day with any value; empty where there is none} */
    public Optional<Interval> span() {
        return series.values().stream()
                .filter(one -> one.size() > 0)
                .map(one -> new Interval(one.day(0), one.day(one.size() - 1)))
                .reduce(Interval::span);
    }
}
