package io.hotspots.report.internal.analyze.words;

import io.hotspots.core.EventCourse;
import io.hotspots.report.internal.format.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What each series did around the known events, in words. */
public record EventSummary(String question, String scale, List<Course> courses, String reservation) {
    /** One series. */
    public record Course(EventCourse figures, String found, List<Week> weeks) {}

    /**
     * One of the four weeks. What too few people leave unknown is empty.
     *
     * @param clear whether its interval leaves out 0
     */
    public record Week(String days, String estimate, String interval, int participants, String p, boolean clear) {
        /** The days, padded so that the figures of the text stand in a column. */
        public String label() {
            return String.format(Locale.ROOT, "Days %-10s", days);
        }

        /** The figures as a phrase. */
        public String figure() {
            String people = " in " + Wording.count(participants, "participant");
            if (estimate.isEmpty()) {
                return "nobody has enough days, then and before";
            }
            return estimate + " SD"
                    + (interval.isEmpty()
                            ? people + ", too few for an interval"
                            : " (95% interval " + interval + ")" + people + ", " + p);
        }
    }

    static Optional<EventSummary> of(List<EventCourse> courses) {
        return courses.isEmpty()
                ? Optional.empty()
                : Optional.of(new EventSummary(
                        "What happened around the known events?",
                        "The event is day 0. Each week is set against days -42 to -8, in each person's own SD.",
                        courses.stream().map(EventSummary::course).toList(),
                        "A trend moves these figures too, even if the events have no effect. It shows as a slope that"
                                + " begins before the events and goes on after them. The p-values are not adjusted."));
    }

    private static Course course(EventCourse one) {
        String found = one.events() == 0
                ? "No event lies where this series was analysed."
                : one.found() + " of " + Wording.count(one.events(), "event") + " in "
                        + Wording.count(one.participants(), "participant")
                        + (one.found() == 1 ? " has" : " have") + " a finding within " + Wording.count(one.lag(), "day")
                        + ", where chance gives " + Wording.expected(one.expected()) + ".";
        boolean anyFigure =
                one.weeks().stream().anyMatch(week -> week.estimate().isPresent());
        return new Course(
                one,
                found,
                one.weeks().stream()
                        .filter(unused -> anyFigure)
                        .map(EventSummary::week)
                        .toList());
    }

    private static Week week(EventCourse.Point week) {
        boolean tested = week.p().isPresent();
        return new Week(
                week.offset() + " to " + (week.offset() + 6),
                week.estimate().isPresent() ? Wording.signed(week.estimate().getAsDouble()) : "",
                tested
                        ? Wording.signed(week.from().orElseThrow()) + " to "
                                + Wording.signed(week.to().orElseThrow())
                        : "",
                week.participants(),
                tested ? Wording.pIs(week.p().getAsDouble()) : "",
                week.p().orElse(1) <= MeasureWords.LEVEL);
    }
}
