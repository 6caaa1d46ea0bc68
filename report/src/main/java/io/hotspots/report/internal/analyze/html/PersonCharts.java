package io.hotspots.report.internal.analyze.html;

import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Monitor;
import io.hotspots.api.Series;
import io.hotspots.core.Coverage;
import io.hotspots.core.FeatureCourse;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.Run;
import io.hotspots.core.SeriesCourse;
import io.hotspots.report.internal.analyze.model.FeatureView;
import io.hotspots.report.internal.analyze.model.HotspotView;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.page.Chart;
import io.hotspots.report.internal.page.Drawing;
import io.hotspots.report.internal.page.Mark;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The charts of one view: each variable, its tracked features, and the detectors' statistics. */
final class PersonCharts {
    /** A certain change has a huge statistic, which the chart clips far lower. */
    private static final double LARGEST = 99;

    private final ReportSetup setup;
    private final ParticipantResult result;
    private final String analysis;
    private final List<Run> runs;
    private final Drawing drawing;
    private final SeriesMarks marks;
    private final List<HotspotView> spots;

    PersonCharts(ReportSetup setup, ParticipantResult result, String analysis, List<Run> runs, Drawing drawing) {
        this.setup = setup;
        this.result = result;
        this.analysis = analysis;
        this.runs = runs;
        this.drawing = drawing;
        marks = new SeriesMarks(result.participant(), setup.rules(analysis));
        spots = runs.stream().flatMap(run -> HotspotView.in(run).stream()).toList();
    }

    List<Chart> all() {
        Map<String, Coverage> variables = new LinkedHashMap<>();
        result.data().forEach(days -> variables.putIfAbsent(days.series().name(), days));
        List<Chart> charts = new ArrayList<>();
        variables.forEach((name, days) -> {
            List<FeatureView> tracked = FeatureView.of(name, result, runs);
            charts.add(variable(days, tracked));
            tracked.forEach(view -> charts.add(feature(name, view)));
        });
        charts.addAll(scans());
        return charts;
    }

    private Chart variable(Coverage days, List<FeatureView> tracked) {
        Series series = days.series();
        boolean selfReport = setup.selfReports().contains(series.name());
        SeriesFindings found = SeriesFindings.of(
                series.name(),
                runs.stream()
                        .flatMap(run -> (selfReport ? List.of(run.anchor()) : run.detections()).stream())
                        .distinct()
                        .toList());
        Optional<SeriesCourse> course = result.course(series.name()).filter(unused -> analysis.equals(setup.lead()));

        List<Chart.Line> lines = new ArrayList<>(List.of(
                drawing.line(Chart.Role.VALUES, "", series),
                drawing.line(Chart.Role.FILLED, "filled in", days.filled()),
                drawing.line(Chart.Role.ASIDE, "set aside", days.setAside())));
        List<Chart.Level> levels = new ArrayList<>();
        course.ifPresent(one -> {
            lines.add(drawing.rounded(Chart.Role.COURSE, "course (the underlying level)", one.level()));
            lines.add(drawing.rounded(Chart.Role.LOWER, "its 95% band", one.lower()));
            lines.add(drawing.rounded(Chart.Role.UPPER, "", one.upper()));
            levels.add(Chart.Level.over(
                    new Interval(series.day(0), series.day(series.size() - 1)), "usual", "usual level", one.usual()));
        });
        // The course shows how the level moved, but not the spread.
        boolean spread = found.moved().stream().map(Monitor.Aspect::of).anyMatch(Monitor.Aspect.VARIANCE::equals);
        if (!runs.isEmpty()
                && series.size() > 0
                && (spread || (course.isEmpty() && concernsMean(series, tracked, found)))) {
            levels.addAll(FittedLevels.of(series, found));
        }
        return new Chart(series.name(), false, lines, levels, marks(series.name(), course, found));
    }

    /** Where only other features are tracked, the mean is not drawn: that of a bedtime, say, would mislead. */
    private static boolean concernsMean(Series series, List<FeatureView> tracked, SeriesFindings found) {
        List<String> own = tracked.stream()
                .map(FeatureView::course)
                .filter(course -> course.series().equals(series.name()))
                .map(FeatureCourse::feature)
                .toList();
        return own.isEmpty() || !own.containsAll(found.moved());
    }

    private Chart feature(String variable, FeatureView view) {
        FeatureCourse course = view.course();
        return new Chart(
                course.series() + " " + course.label(),
                false,
                List.of(drawing.rounded(Chart.Role.CURVE, "over " + course.window() + " days", course.running())),
                FittedLevels.of(view),
                marks(variable, Optional.empty(), SeriesFindings.of(variable, List.of(view.found()))));
    }

    private List<Mark> marks(String variable, Optional<SeriesCourse> course, SeriesFindings found) {
        return Stream.of(
                        marks.spells(course),
                        marks.hotspots(spots.stream().filter(spot -> spot.involves(variable))),
                        marks.findings(found, true),
                        Mark.events(result.participant()))
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    /** Detectors that read the same variables against the same threshold share a chart. */
    private List<Chart> scans() {
        record Scan(List<String> series, double threshold) {}
        Map<Scan, Map<String, Detection>> scans = new LinkedHashMap<>();
        runs.stream()
                .flatMap(run -> run.detections().stream())
                .filter(Detection::hasCurve)
                .forEach(found -> scans.computeIfAbsent(
                                new Scan(found.series(), found.threshold()), unused -> new LinkedHashMap<>())
                        .putIfAbsent(found.name(), found));
        return scans.values().stream()
                .map(byName -> scan(List.copyOf(byName.values())))
                .toList();
    }

    private Chart scan(List<Detection> detectors) {
        List<Chart.Line> lines = new ArrayList<>();
        for (Detection found : detectors) {
            double[] capped = Arrays.stream(found.curve().values())
                    .map(value -> Math.min(LARGEST, value))
                    .toArray();
            lines.add(drawing.rounded(
                    Chart.Role.CURVE, found.name(), found.curve().withValues(capped)));
        }
        Detection first = detectors.get(0);
        Series days = first.curve();
        return new Chart(
                "Evidence of a change in " + String.join(" and ", first.series()),
                true,
                lines,
                List.of(Chart.Level.over(
                        new Interval(days.day(0), days.day(days.size() - 1)), "limit", "threshold", first.threshold())),
                List.of());
    }
}
