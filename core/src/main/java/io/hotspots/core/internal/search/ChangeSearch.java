package io.hotspots.core.internal.search;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.ThresholdCalibrator;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.plugin.BoundDetector;
import io.hotspots.core.internal.plugin.Guard;
import io.hotspots.stats.Regimes;
import io.hotspots.stats.SimulatedNull;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds one detector's changes in one person's data: threshold, curves, peaks, refinement, intervals. */
public final class ChangeSearch {

    /** A peak that this many unchanged diaries reach needs no more of them. */
    private static final int ENOUGH = 60;

    private final CalibrationContext context;
    private final Pipeline pipeline;
    private final BoundDetector detector;
    private final List<Integer> windows;
    private final SearchSettings settings;
    private final ThresholdCalibrator.Calibration calibration;
    private final SearchResult.Basis basis;
    private double threshold;

    /** The largest D of diaries in which nothing changed, where D is judged against them. */
    private @Nullable SimulatedNull diaries;

    private ChangeSearch(
            Pipeline pipeline,
            BoundDetector detector,
            List<Integer> windows,
            SearchSettings settings,
            SharedValues shared) {
        this.pipeline = pipeline;
        this.detector = detector;
        this.windows = windows;
        this.settings = settings;
        String name = settings.calibrator().name();
        basis = settings.basis(detector);
        Bound<ThresholdCalibrator> calibrator = basis == SearchResult.Basis.RECORD
                ? new Bound<>(
                        settings.calibrator().plugin(),
                        name,
                        settings.calibrator()
                                .call(ThresholdCalibrator::besideTests)
                                .orElseThrow())
                : settings.calibrator();
        context = new CalibrationContext(
                pipeline,
                detector,
                windows,
                settings.alpha(),
                pipeline.seed().child("calibrate" + windows).random(),
                shared,
                calibrator.toString());
        calibration = calibrator.call((plugin, arguments) -> plugin.calibrate(context, arguments));
        threshold = calibrator.guarded(calibration::threshold);
        Guard.require(
                threshold >= 0 && Double.isFinite(threshold),
                name,
                "returned NaN, an infinite or a negative threshold");
    }

    /** Runs the search with windows that ascend, and that each fit the data. */
    public static SearchResult run(
            Pipeline given,
            BoundDetector detector,
            List<Integer> windows,
            SearchSettings settings,
            SharedValues shared,
            Consumer<String> warnings) {
        Pipeline pipeline = settings.refine() ? given.levelled() : given;
        List<Series> columns = pipeline.columns(warnings);
        ChangeSearch search = new ChangeSearch(pipeline, detector, windows, settings, shared);
        return new SearchResult(search.detect(columns), pipeline, windows, search.basis);
    }

    private Detection detect(List<Series> columns) {
        List<double[]> curves =
                windows.stream().map(window -> detector.curve(columns, window)).toList();
        if (basis == SearchResult.Basis.RECORD) {
            return detection(curves, List.of(), List.of());
        }
        double largest = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve, 0, curve.length - 1))
                .max()
                .orElse(0);
        if (basis == SearchResult.Basis.OWN_STATISTIC && largest > threshold) {
            diaries = unchangedDiaries();
            threshold = diaries.pValue(largest, settings.alpha(), ENOUGH) > settings.alpha()
                    ? largest
                    : Math.max(threshold, diaries.threshold(settings.alpha()));
        }
        List<Peak> peaks = IntStream.range(0, windows.size())
                .boxed()
                .flatMap(i -> Peak.pick(curves.get(i), threshold, settings.eta(), windows.get(i)).stream())
                .toList();
        List<Peak> picked = settings.merge() ? Peak.merge(peaks) : peaks;
        if (!settings.refine()) {
            return detection(curves, List.of(), asPicked(columns, picked));
        }
        Refinement.Improved improved = new Refinement(pipeline, detector, windows, threshold).improve(picked);
        return detection(curves, improved.revealed(), refined(improved.peaks()));
    }

    /** The calibrator allows for an AR(1) and for ties between series, and these surrogates for slower wandering. */
    private SimulatedNull unchangedDiaries() {
        RandomGenerator random = pipeline.seed().child("diaries" + windows).random();
        List<Supplier<double[]>> series = pipeline.data().stream()
                .map(one -> Levels.unchanged(one, random))
                .toList();
        return new SimulatedNull(() ->
                context.largestStatistic(series.stream().map(Supplier::get).toList(), random));
    }

    /** The reported curve is the largest D that any window, or any re-test that revealed a change, gave a row. */
    private Detection detection(List<double[]> curves, List<Peak> revealed, List<Change> changes) {
        Series rows = pipeline.rows().get(0);
        int skipped = detector.largestLag();
        double[] largest = new double[rows.size()];
        for (double[] curve : curves) {
            Arrays.setAll(largest, row -> row < skipped ? 0 : Math.max(largest[row], curve[row - skipped]));
        }
        revealed.forEach(
                peak -> largest[skipped + peak.row()] = Math.max(largest[skipped + peak.row()], peak.statistic()));
        Detection detection = Detection.of(
                detector.text(),
                pipeline.rows().stream().map(Series::name).toList(),
                Series.of(detector.text(), rows.days(), largest),
                threshold,
                changes);
        OptionalDouble p = basis == SearchResult.Basis.RECORD
                ? OptionalDouble.empty()
                : pValue(Arrays.stream(largest, 0, largest.length - 1).max().orElse(0), ENOUGH);
        return p.isPresent()
                ? detection.withPValue(changes.stream()
                        .flatMapToDouble(change -> change.pValue().stream())
                        .reduce(p.getAsDouble(), Math::min))
                : detection;
    }

    /** Each change is described by the two windows that found it. */
    private List<Change> asPicked(List<Series> columns, List<Peak> peaks) {
        List<Interval> intervals = new Intervals(pipeline, detector, settings).published(columns, peaks);
        return IntStream.range(0, peaks.size())
                .mapToObj(j -> {
                    Peak peak = peaks.get(j);
                    int from =
                            Math.max(0, Math.min(peak.row() + 1 - peak.window(), pipeline.size() - 2 * peak.window()));
                    return change(peak, intervals.get(j), from, from + 2 * peak.window());
                })
                .toList();
    }

    /** Each change is described by its two regimes. */
    private List<Change> refined(List<Peak> peaks) {
        Intervals intervals = new Intervals(pipeline, detector, settings);
        Regimes regimes = Peak.regimes(peaks, pipeline.size());
        return IntStream.range(0, peaks.size())
                .mapToObj(j -> {
                    int from = regimes.start(j);
                    int to = regimes.start(j + 2);
                    return change(
                            peaks.get(j),
                            intervals.refined(peaks.get(j), from, to, windows.get(windows.size() - 1)),
                            from,
                            to);
                })
                .toList();
    }

    private Change change(Peak peak, Interval rows, int from, int to) {
        return Description.change(
                pipeline, peak.row(), peak.statistic(), rows, pValue(peak.statistic(), Integer.MAX_VALUE), from, to);
    }

    private OptionalDouble pValue(double statistic, int enough) {
        String name = settings.calibrator().name();
        OptionalDouble p = settings.calibrator().guarded(() -> calibration.pValue(statistic));
        Guard.require(p.orElse(0) >= 0 && p.orElse(0) <= 1, name, "returned NaN or a p-value outside 0 to 1");
        return diaries == null
                ? p
                : OptionalDouble.of(Math.max(p.orElse(0), diaries.pValue(statistic, settings.alpha(), enough)));
    }
}
