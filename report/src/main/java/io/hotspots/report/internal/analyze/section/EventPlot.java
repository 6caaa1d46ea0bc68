package io.hotspots.report.internal.analyze.section;

import io.hotspots.core.EventCourse;
import io.hotspots.report.internal.format.Decimals;
import io.hotspots.report.internal.format.Wording;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One series' course around the known events, by day, in the coordinates of the template's SVG. */
final class EventPlot {
    private static final int LEFT = 40;
    private static final int RIGHT = 492;
    private static final int TOP = 8;
    private static final int BOTTOM = 168;
    private static final int MOST_TICKS_A_SIDE = 3;

    /** A day or a week, from left to right, with its estimate and the ends of its interval. */
    record Mark(double left, double right, double y, double low, double high, String title) {}

    private final EventCourse course;
    private final double step;
    private final int steps;

    /** All the courses of a study share one scale. It holds every estimate, and an interval may run off it. */
    EventPlot(EventCourse course, List<EventCourse> all) {
        this.course = course;
        double farthest = all.stream()
                .flatMap(one -> one.days().stream())
                .flatMapToDouble(day -> day.estimate().stream())
                .map(estimate -> 1.2 * Math.abs(estimate))
                .reduce(1, Math::max);
        step = Math.ceil(2 * farthest / MOST_TICKS_A_SIDE) / 2;
        steps = (int) Math.ceil(farthest / step);
    }

    Map<String, Object> model() {
        return Map.of(
                "zeroX", x(0),
                "zeroY", y(0),
                "xTicks",
                        course.days().stream()
                                .mapToInt(EventCourse.Point::offset)
                                .filter(day -> day % 7 == 0)
                                .mapToObj(day -> new PlotAxis.Tick(x(day), String.valueOf(day)))
                                .toList(),
                "yTicks",
                        IntStream.rangeClosed(-steps, steps)
                                .mapToObj(i -> new PlotAxis.Tick(y(i * step), Wording.plain(i * step)))
                                .toList(),
                "dayMarks", marks(course.days(), 0, 0),
                "weekMarks", marks(course.weeks(), -0.4, 6.4));
    }

    private List<Mark> marks(List<EventCourse.Point> points, double from, double to) {
        return points.stream()
                .filter(point -> point.estimate().isPresent())
                .map(point -> {
                    double estimate = point.estimate().orElseThrow();
                    return new Mark(
                            x(point.offset() + from),
                            x(point.offset() + to),
                            y(estimate),
                            y(point.from().orElse(estimate)),
                            y(point.to().orElse(estimate)),
                            "day " + point.offset() + ": " + Wording.signed(estimate) + " in scores, in "
                                    + Wording.count(point.participants(), "participant"));
                })
                .toList();
    }

    private double x(double day) {
        int first = course.days().get(0).offset() - 1;
        int last = course.days().get(course.days().size() - 1).offset() + 1;
        return Decimals.tenths(LEFT + (RIGHT - LEFT) * (day - first) / (last - first));
    }

    private double y(double value) {
        double share = Math.max(-1, Math.min(1, value / (steps * step)));
        return Decimals.tenths((TOP + BOTTOM - share * (BOTTOM - TOP)) / 2);
    }
}
