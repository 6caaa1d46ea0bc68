package io.hotspots.report.internal.analyze.words;

import io.hotspots.core.EventCourse;
import io.hotspots.report.internal.format.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** What each series did around the known events, in words. */
public record EventSummary(String question, String scale, List<Course> courses, String reservation) {
    /** One series. */
    public record Course(EventCourse figures, String found, List<Week> weeks) {}

    /**
     * One of the four weeks. What too few people leave unknown is empty.
     *
     * @param units the difference in the data's units, with its interval
     * @param scores the same in normal scores, which the p-value tests
     * @param clear whether that interval leaves out 0
     */
    public record Week(String days, String units, String scores, int participants, String p, boolean clear) {
        /** The days, padded so that the figures of the text stand in a column. */
        public String label() {
            return String.format(Locale.ROOT, "Days %-10s", days);
        }

        /** The figures as a phrase. */
        public String figure() {
            return units.isEmpty()
                    ? "nobody has enough days, then and before"
                    : units + ", or " + scores + " in scores; " + Wording.count(participants, "participant")
                            + (p.isEmpty() ? ", too few for an interval" : ", " + p);
        }
    }

    static Optional<EventSummary> of(List<EventCourse> courses) {
        return courses.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new EventSummary(
                                "What happened around the known events?",
                                "The event is day 0. Each week is set against days -42 to -8, beyond people's straight trends, in the data's units and in normal scores, with 95% intervals.",
                                courses.stream().map(EventSummary::course).toList(),
                                "Normal scores rank each person's days, so they understate a very large effect. The p-values are theirs, and are not adjusted."));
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
                IntStream.range(0, anyFigure ? one.weeks().size() : 0)
                        .mapToObj(
                                k -> week(one.weeks().get(k), one.weeksInUnits().get(k)))
                        .toList());
    }

    private static Week week(EventCourse.Point week, EventCourse.Point inUnits) {
        double size = Math.abs(inUnits.estimate().orElse(0));
        double margin = inUnits.to().isPresent()
                ? inUnits.to().getAsDouble() - inUnits.estimate().orElseThrow()
                : size;
        return new Week(
                week.offset() + " to " + (week.offset() + 6),
                figure(inUnits, EstimateWords.decimals(Math.max(margin, size / 100))),
                figure(week, 2),
                week.participants(),
                week.p().isPresent() ? Wording.pIs(week.p().getAsDouble()) : "",
                week.p().orElse(1) <= MeasureWords.LEVEL);
    }

    private static String figure(EventCourse.Point week, int decimals) {
        return week.estimate().isEmpty()
                ? ""
                : EstimateWords.signed(week.estimate().getAsDouble(), decimals)
                        + (week.from().isEmpty()
                                ? ""
                                : " (" + EstimateWords.signed(week.from().getAsDouble(), decimals) + " to "
                                        + EstimateWords.signed(week.to().orElseThrow(), decimals) + ")");
    }
}
