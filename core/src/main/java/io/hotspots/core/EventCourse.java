package io.hotspots.core;

import java.util.List;
import java.util.OptionalDouble;

/** What one series did around the {@linkplain Participant#events() known events} of a cohort. Immutable. */
public final class EventCourse {
    /**
     * The series on a day or in a week, against its level on days -42 to -8, in each person's own standard deviations.
     *
     * @param offset the day, or the first day of the week; the event is day 0
     * @param participants how many people it rests on
     * @param estimate the mean over those people; empty where there are none
     * @param from the lower end of the 95% interval; empty where there are too few people
     * @param to its upper end
     * @param p the two-sided p-value against 0, which is not adjusted; empty where the interval is
     */
    public record Point(
            int offset,
            int participants,
            OptionalDouble estimate,
            OptionalDouble from,
            OptionalDouble to,
            OptionalDouble p) {}

    /** The events, and how many have a finding. */
    record Counts(int participants, int events, int lag, int found, double expected) {}

    private final String preset;
    private final String series;
    private final Counts counts;
    private final List<Point> weeks;
    private final List<Point> days;
    private final List<String> cautions;

    EventCourse(
            String preset, String series, Counts counts, List<Point> weeks, List<Point> days, List<String> cautions) {
        this.preset = preset;
        this.series = series;
        this.counts = counts;
        this.weeks = List.copyOf(weeks);
        this.days = List.copyOf(days);
        this.cautions = List.copyOf(cautions);
    }

    /** {@return the name of the analysis whose findings are counted: the first that tests shapes, or else the first} */
    public String preset() {
        return preset;
    }

    /** {@return the variable: Y or an X} */
    public String series() {
        return series;
    }

    /** {@return how many people have an event that counts} */
    public int participants() {
        return counts.participants;
    }

    /**
     * {@return how many events count} An event counts if the series was analysed within the lag of it. Marked days that
     * follow each other within a week are one event, dated by the first.
     */
    public int events() {
        return counts.events;
    }

    /** {@return the most days between an event and its finding: the rule's {@code lag} where it has one, and else 7} */
    public int lag() {
        return counts.lag;
    }

    /** {@return how many of the events have a finding in this series within the lag} */
    public int found() {
        return counts.found;
    }

    /** {@return how many would, if each event fell on any day of that person's record} */
    public double expected() {
        return counts.expected;
    }

    /** {@return the four weeks that start on days -7, 0, 7 and 14} */
    public List<Point> weeks() {
        return weeks;
    }

    /** {@return each day from -42 to 28} */
    public List<Point> days() {
        return days;
    }

    /**
     * {@return what a reader must be told beside the figures, such as that events were left out}
     * Each is a clause that starts in lower case and has no full stop.
     */
    public List<String> cautions() {
        return cautions;
    }
}
