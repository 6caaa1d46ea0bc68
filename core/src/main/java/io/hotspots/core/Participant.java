package io.hotspots.core;

import static java.util.Objects.requireNonNull;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.internal.suspect.DayReadings;
import io.hotspots.core.internal.suspect.SeriesScreen;
import io.hotspots.core.suspect.Suspect;
import io.hotspots.stats.Vectors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One person's data: a series for each variable. Immutable. */
public final class Participant {
    /** The largest size of a value; beyond it, a variance could not be reported. */
    public static final double LARGEST_VALUE = 1e100;

    private final String id;
    private final Map<String, Series> series = new LinkedHashMap<>();
    private final boolean dated;

    // A copy has these set before anybody sees it.
    private Map<String, Series> inUse = series;
    private List<Suspect> suspects = List.of();
    private List<Series> readings = List.of();
    private List<Series> readingsInUse = List.of();
    private List<DayReadings> dayReadings = List.of();
    private List<Integer> events = List.of();
    private Map<String, String> facts = Map.of();

    private Participant(String id, List<Series> series, boolean dated) {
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

    private Participant(Participant other) {
        id = other.id;
        dated = other.dated;
        series.putAll(other.series);
        inUse = other.inUse;
        suspects = other.suspects;
        readings = other.readings;
        readingsInUse = other.readingsInUse;
        dayReadings = other.dayReadings;
        events = other.events;
        facts = other.facts;
    }

    /**
     * {@return a person whose days are plain numbers}
     *
     * @param id the person's id, which with the seed fixes their random numbers
     * @param series the variables, named as in the recipe
     */
    public static Participant of(String id, List<Series> series) {
        return new Participant(id, series, false);
    }

    /**
     * {@return a person whose days are dates, as given by {@link LocalDate#toEpochDay()}}
     *
     * @param id the person's id, which with the seed fixes their random numbers
     * @param series the variables, named as in the recipe
     */
    public static Participant dated(String id, List<Series> series) {
        return new Participant(id, series, true);
    }

    /**
     * {@return the same person, with the readings from which some variables' daily values were made} This serves
     * the reader of files alone, and is no part of the public interface.
     *
     * @param sources the readings of each such variable
     */
    public Participant withDayReadings(List<DayReadings> sources) {
        Participant copy = new Participant(this);
        copy.dayReadings = List.copyOf(sources);
        return copy;
    }

    /** The readings of a variable as it was read. */
    DayReadings dayReadings(String name) {
        return dayReadings.stream()
                .filter(one -> one.series().equals(name))
                .findFirst()
                .orElseGet(() -> DayReadings.of(asRead(name)));
    }

    /** The same person without what some screens have set aside. */
    Participant screenedBy(List<SeriesScreen> screens) {
        Participant copy = new Participant(this);
        copy.inUse = new LinkedHashMap<>(series);
        List<Suspect> found = new ArrayList<>();
        List<Series> counts = new ArrayList<>();
        for (SeriesScreen screen : screens) {
            if (found.addAll(screen.suspects(day -> dated ? label(day) : "day " + day))) {
                copy.inUse.put(screen.name(), screen.inUse().dated(dated));
                if (dayReadings.stream().anyMatch(one -> one.series().equals(screen.name()))
                        && readings.stream().anyMatch(one -> one.name().equals(screen.name()))) {
                    counts.add(screen.readingsADay());
                }
            }
        }
        copy.suspects = List.copyOf(found);
        copy.readingsInUse = counts;
        return found.isEmpty() && suspects.isEmpty() ? this : copy;
    }

    /**
     * {@return the same person, with the number of readings behind each day's value} A mean of fewer answers varies
     * more, which is then not taken for an abrupt change in the person.
     *
     * @param counts for each variable that has several readings a day, a series of that name with their numbers
     */
    public Participant withReadings(List<Series> counts) {
        Participant copy = new Participant(this);
        copy.readings = List.copyOf(counts);
        return copy;
    }

    /**
     * {@return the same person, with the days on which something is known to have happened} They have no effect on any
     * finding, and need not lie within the record.
     *
     * @param days the days of the events, in any order
     */
    public Participant withEvents(List<Integer> days) {
        Participant copy = new Participant(this);
        copy.events = days.stream().distinct().sorted().toList();
        return copy;
    }

    /**
     * {@return the same person, with facts such as their arm, site or age} They have no effect on any finding.
     *
     * @param values by the column's name in the recipe's keys {@code group} and {@code strata}; a number as its digits
     */
    public Participant withFacts(Map<String, String> values) {
        Participant copy = new Participant(this);
        copy.facts = Map.copyOf(values);
        return copy;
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
        Stream.concat(readingsInUse.stream(), readings.stream())
                .filter(one -> one.name().equals(rows.name()))
                .findFirst()
                .ifPresent(counts -> Arrays.setAll(each, t -> {
                    int row = counts.rowOf(rows.day(t));
                    return row < 0 ? 1 : Math.max(1, counts.value(row));
                }));
        return each;
    }

    /** {@return the values that were set aside} Only the person of a result, or of a {@link Screening}, has any. */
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
     * {@return a variable without its {@link #suspects()}; it has no rows where the person lacks it}
     *
     * @param name the variable's name
     */
    public Series series(String name) {
        Series found = inUse.get(name);
        return found != null ? found : Series.of(name);
    }

    /**
     * {@return a variable as it was read, with its suspect values}
     *
     * @param name the variable's name
     */
    public Series asRead(String name) {
        Series found = series.get(name);
        return found != null ? found : Series.of(name);
    }

    /** {@return the first to the last day with any value, other than a stray day; empty where there is none} */
    public Optional<Interval> span() {
        return Stream.concat(
                        inUse.values().stream()
                                .filter(one -> one.size() > 0)
                                .map(one -> new Interval(one.day(0), one.day(one.size() - 1))),
                        suspects.stream()
                                .filter(suspect -> suspect.kind() != Suspect.Kind.STRAY_DAY)
                                .flatMap(suspect -> suspect.days().stream().map(day -> new Interval(day, day))))
                .reduce(Interval::span);
    }
}
