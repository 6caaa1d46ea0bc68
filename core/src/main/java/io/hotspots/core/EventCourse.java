package io.hotspots.core;

import io.hotspots.core.internal.cohort.EventStudy;
import io.hotspots.core.internal.inference.StudentTest;
import java.util.List;
import java.util.OptionalDouble;

/** What one series did around the {@linkplain Participant#events() known events} of a cohort. Immutable. */
public final class EventCourse {
    /**
     * The series on a day or in a week, against its level on days -42 to -8, beyond people's trend over the study. It is in normal scores, which rank each person's days, unless the data's units are
     * stated.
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
            OptionalDouble p) {
        private static Point of(EventStudy.Effect effect) {
            return new Point(
                    effect.offset(),
                    effect.people(),
                    effect.mean(),
                    effect.test().stream().mapToDouble(StudentTest::from).findFirst(),
                    effect.test().stream().mapToDouble(StudentTest::to).findFirst(),
                    effect.test().stream().mapToDouble(StudentTest::p).findFirst());
        }
    }

    private final String preset;
    private final EventStudy.Effects effects;

    EventCourse(String preset, EventStudy.Effects effects) {
        this.preset = preset;
        this.effects = effects;
    }

    /** {@return the name of the analysis whose findings are counted: the first that tests shapes, or else the first} */
    public String preset() {
        return preset;
    }

    /** {@return the variable: Y or an X} */
    public String series() {
        return effects.series();
    }

    /** {@return how many people have an event that counts} */
    public int participants() {
        return effects.participants();
    }

    /**
     * {@return how many events count} An event counts if the series was analysed within the lag of it. Marked days that
     * follow each other within a week are one event, dated by the first.
     */
    public int events() {
        return effects.events();
    }

    /** {@return the most days between an event and its finding: the rule's {@code lag} where it has one, and else 7} */
    public int lag() {
        return effects.lag();
    }

    /** {@return how many of the events have a finding in this series within the lag} */
    public int found() {
        return effects.found();
    }

    /** {@return how many would, if each event fell on any day of that person's record} */
    public double expected() {
        return effects.expected();
    }

    /** {@return the four weeks that start on days -7, 0, 7 and 14} */
    public List<Point> weeks() {
        return effects.weeks().stream().map(Point::of).toList();
    }

    /** {@return the same weeks in the data's units} */
    public List<Point> weeksInUnits() {
        return effects.weeksInUnits().stream().map(Point::of).toList();
    }

    /** {@return each day from -42 to 28} */
    public List<Point> days() {
        return effects.days().stream().map(Point::of).toList();
    }

    /**
     * {@return what a reader must be told beside the figures, such as that events were left out}
     * Each is a clause that starts in lower case and has no full stop.
     */
    public List<String> cautions() {
        return effects.cautions();
    }
}
