package io.hotspots.report.internal.analyze.html;

import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.Coverage;
import io.hotspots.core.FeatureCourse;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.Run;
import io.hotspots.report.internal.analyze.model.FeatureView;
import io.hotspots.report.internal.analyze.model.HotspotView;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.analyze.words.RunWords;
import io.hotspots.report.internal.format.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the report's script draws for one person. */
final class ChartData {
    /** Curves are sent in hundredths, and capped here; the charts clip them far lower. */
    private static final double LARGEST = 9999;

    private final ParticipantResult result;
    private final ReportSetup setup;

    /** Most series and curves share their days, so each list of days is sent once. */
    private final List<Series> calendars = new ArrayList<>();

    private ChartData(ParticipantResult result, ReportSetup setup) {
        this.result = result;
        this.setup = setup;
    }

    static String of(ReportSetup setup, ParticipantResult result) throws IOException {
        return Json.forScript(new ChartData(result, setup).build());
    }

    private Fields build() {
        Map<String, List<Run>> views = new LinkedHashMap<>();
        for (String analysis : Stream.concat(setup.answering().stream(), setup.others().stream())
                .distinct()
                .toList()) {
            for (Run run : ReportSetup.runs(result, analysis)) {
                String label = run.windows().isEmpty() ? analysis : analysis + ", " + RunWords.windows(run);
                views.computeIfAbsent(label, unused -> new ArrayList<>()).add(run);
            }
        }
        Map<String, Coverage> variables = new LinkedHashMap<>();
        result.data()
                .forEach(coverage -> variables.putIfAbsent(coverage.series().name(), coverage));
        return new Fields()
                .put("dated", result.participant().isDated())
                .put("events", result.participant().events())
                .put("series", variables.values().stream().map(this::series).toList())
                .put(
                        "views",
                        views.entrySet().stream()
                                .map(view -> view(view.getKey(), view.getValue(), variables.values()))
                                .toList())
                .put("calendars", calendars.stream().map(Series::days).toList());
    }

    private Fields series(Coverage coverage) {
        Series aside = coverage.setAside();
        return new Fields()
                .put("name", coverage.series().name())
                .put("calendar", calendar(coverage.series()))
                .put("values", coverage.series().values())
                .put("filled", coverage.filled().days())
                .put("asideDays", aside.days())
                .put("asideValues", aside.values());
    }

    private Fields view(String label, List<Run> runs, Collection<Coverage> variables) {
        List<HotspotView> spots =
                runs.stream().flatMap(run -> HotspotView.in(run).stream()).toList();
        return new Fields()
                .put("label", label)
                .put(
                        "courses",
                        variables.stream()
                                .map(Coverage::series)
                                .map(series -> course(series, runs, spots))
                                .toList())
                // Tested findings need not match the peaks of the scan, which is then shown only on request.
                .put("scanShown", !setup.testsFindings(runs.get(0).preset()))
                .put("panels", panels(runs));
    }

    private Fields course(Series series, List<Run> runs, List<HotspotView> spots) {
        List<FeatureView> tracked = FeatureView.of(series.name(), result, runs);
        boolean selfReport = setup.selfReports().contains(series.name());
        SeriesChart chart = new SeriesChart(
                series,
                runs.stream()
                        .flatMap(run -> (selfReport ? List.of(run.anchor()) : run.detections()).stream())
                        .distinct()
                        .toList());
        return chart.marks()
                .put("levels", chart.showsMean(tracked) ? chart.levels() : List.of())
                .put("hotspots", hotspots(series.name(), spots))
                .put(
                        "features",
                        tracked.stream()
                                .filter(view -> view.course().running().size() > 0)
                                .map(view -> feature(series, view))
                                .toList());
    }

    private Fields feature(Series series, FeatureView view) {
        FeatureCourse course = view.course();
        return new SeriesChart(series, List.of(view.found()))
                .marks()
                .put("title", course.series() + " " + course.label())
                .put("window", course.window())
                .put("calendar", calendar(course.running()))
                .put("values", course.running().values())
                .put("levels", ChartLevels.of(view));
    }

    /** The observed stretches of the hotspots in which a variable has a part, by their kind or else their rule. */
    private static Map<String, List<int[]>> hotspots(String variable, List<HotspotView> spots) {
        Map<String, List<Interval>> byKind = new LinkedHashMap<>();
        spots.stream()
                .filter(spot -> spot.involves(variable))
                .forEach(spot -> byKind.computeIfAbsent(
                                spot.kind().isEmpty() ? spot.rule() : spot.kind(), unused -> new ArrayList<>())
                        .addAll(spot.observed()));
        Map<String, List<int[]>> stretches = new LinkedHashMap<>();
        byKind.forEach((kind, periods) -> stretches.put(
                kind,
                Interval.union(periods).stream()
                        .map(period -> new int[] {period.first(), period.last()})
                        .toList()));
        return stretches;
    }

    /** Detectors that read the same variables against the same threshold share a panel. */
    private List<Fields> panels(List<Run> runs) {
        record Panel(List<String> series, double threshold, int calendar) {}
        Map<Panel, Map<String, Detection>> panels = new LinkedHashMap<>();
        runs.stream()
                .flatMap(run -> run.detections().stream())
                .filter(Detection::hasCurve)
                .forEach(detection -> panels.computeIfAbsent(
                                new Panel(detection.series(), detection.threshold(), calendar(detection.curve())),
                                unused -> new LinkedHashMap<>())
                        .putIfAbsent(detection.name(), detection));
        return panels.entrySet().stream()
                .map(panel -> new Fields()
                        .put("title", String.join(" and ", panel.getKey().series()))
                        .put("threshold", panel.getKey().threshold())
                        .put("calendar", panel.getKey().calendar())
                        .put(
                                "curves",
                                panel.getValue().values().stream()
                                        .map(ChartData::curve)
                                        .toList()))
                .toList();
    }

    private static Fields curve(Detection detection) {
        Series curve = detection.curve();
        int[] hundredths = new int[curve.size()];
        Arrays.setAll(hundredths, row -> (int) Math.round(100 * Math.min(LARGEST, curve.value(row))));
        return new Fields().put("name", detection.name()).put("hundredths", hundredths);
    }

    private int calendar(Series series) {
        for (int i = 0; i < calendars.size(); i++) {
            if (calendars.get(i).hasSameDays(series)) {
                return i;
            }
        }
        calendars.add(series);
        return calendars.size() - 1;
    }
}
