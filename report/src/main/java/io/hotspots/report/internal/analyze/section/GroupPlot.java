package io.hotspots.report.internal.analyze.section;

import io.hotspots.core.GroupCourse;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The mean courses of a group's levels with their bands, in the coordinates of the template's SVG. */
record GroupPlot(String y, List<PlotAxis.Tick> xTicks, List<PlotAxis.Tick> yTicks, List<Curve> curves) {
    private static final int LEFT = 56;
    private static final int RIGHT = 488;
    private static final int TOP = 8;
    private static final int BOTTOM = 188;

    /** There are styles for so many levels, and then they repeat. */
    private static final int STYLES = 6;

    /** A level, with the points of its line and of its band. */
    record Curve(String level, int participants, int style, String line, String band) {}

    /** There is none unless a level has two weeks with enough people. */
    static Optional<GroupPlot> of(String y, List<GroupCourse> levels) {
        if (levels.stream().allMatch(level -> level.weeks().size() < 2)) {
            return Optional.empty();
        }
        List<GroupCourse.Week> all =
                levels.stream().flatMap(level -> level.weeks().stream()).toList();
        PlotAxis days = new PlotAxis(
                0, all.stream().mapToDouble(GroupPlot::middle).max().orElseThrow(), LEFT, RIGHT);
        PlotAxis values = new PlotAxis(
                all.stream().mapToDouble(GroupCourse.Week::from).min().orElseThrow(),
                all.stream().mapToDouble(GroupCourse.Week::to).max().orElseThrow(),
                BOTTOM,
                TOP);
        List<Curve> curves = new ArrayList<>();
        for (GroupCourse level : levels) {
            List<String> means = new ArrayList<>();
            List<String> band = new ArrayList<>();
            for (GroupCourse.Week week : level.weeks()) {
                String at = days.at(middle(week)) + ",";
                means.add(at + values.at(week.mean()));
                band.add(at + values.at(week.to()));
                band.add(0, at + values.at(week.from()));
            }
            curves.add(new Curve(
                    level.level(),
                    level.participants(),
                    curves.size() % STYLES,
                    String.join(" ", means),
                    String.join(" ", band)));
        }
        return Optional.of(new GroupPlot(y, days.ticks(), values.ticks(), curves));
    }

    private static double middle(GroupCourse.Week week) {
        return week.day() + 3;
    }
}
