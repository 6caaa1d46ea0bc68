package io.hotspots.core.internal.search;

import io.hotspots.api.Arguments;
import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.ThresholdCalibrator;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.plugin.BoundDetector;
import io.hotspots.core.internal.plugin.Guard;
import io.hotspots.stats.DiaryModel;
import io.hotspots.stats.Regimes;
import io.hotspots.stats.SimulatedNull;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds one detector's changes in one person's data: threshold, curves, peaks, refinement, intervals. */
public final class ChangeSearch {
    /** The calibrator whose thresholds are simulated. A recipe that names another keeps the changes that it gives. */
    private static final String SURROGATE = "surrogate";

    /** A peak that this many unchanged diaries reach needs no more of them. */
    private static final int ENOUGH = 60;

    private final CalibrationContext context;
    private final Pipeline pipeline;
    private final BoundDetector detector;
    private final List<Integer> windows;
    private final SearchSettings settings;
    private final ThresholdCalibrator.Calibration calibration;
    private final Found.Basis basis;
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
        basis = !settings.shapes() || !name.equals(SURROGATE)
                ? Found.Basis.METHOD
                : detector.tracksFeaturesOnly() ? Found.Basis.RECORD : Found.Basis.OWN_STATISTIC;
        Bound<ThresholdCalibrator> calibrator =
                basis == Found.Basis.RECORD ? withFewerSurrogates(settings.calibrator()) : settings.calibrator();
        context = new CalibrationContext(
                pipeline,
                detector,
                windows,
                settings.alpha(),
                pipeline.seed().child("calibrate" + windows).random(),
                shared,
                calibrator.toString());
        calibration = calibrator.call((plugin, arguments) -> plugin.calibrate(context, arguments));
        threshold = Guard.call(name, calibration::threshold);
        Guard.require(
                threshold >= 0 && Double.isFinite(threshold),
                name,
                "returned NaN, an infinite or a negative threshold");
    }

    /** Where the whole record is tested, no change rests on the scan's threshold. A number other than the default is kept. */
    private static Bound<ThresholdCalibrator> withFewerSurrogates(Bound<ThresholdCalibrator> given) {
        ThresholdCalibrator plugin = given.plugin();
        return given.arguments()
                        .toString()
                        .equals(Arguments.of(plugin, Map.of()).toString())
                ? new Bound<>(plugin, given.name(), Arguments.of(plugin, Map.of("replications", "199")))
                : given;
    }

    /** Runs the search with windows that ascend, and that each fit the data. */
    public static Found run(
            Pipeline given,
            BoundDetector detector,
            List<Integer> windows,
            SearchSettings settings,
            SharedValues shared,
            Consumer<String> warnings) {
        Pipeline pipeline = settings.refine() ? given.levelled() : given;
        List<Series> columns = pipeline.columns(warnings);
        ChangeSearch search = new ChangeSearch(pipeline, detector, windows, settings, shared);
        return new Found(search.detect(columns), pipeline, windows, search.basis);
    }

    private Detection detect(List<Series> columns) {
        List<double[]> curves =
                windows.stream().map(window -> detector.curve(columns, window)).toList();
        if (basis == Found.Basis.RECORD) {
            return detection(curves, List.of(), List.of());
        }
        double largest = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve, 0, curve.length - 1))
                .max()
                .orElse(0);
        if (basis == Found.Basis.OWN_STATISTIC && largest > threshold) {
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
                .map(one -> DiaryModel.of(one.values(), Levels.of(one)).reorderings(one.values(), random))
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
        return Detection.of(
                detector.text(),
                pipeline.rows().stream().map(Series::name).toList(),
                Series.of(detector.text(), rows.days(), largest),
                threshold,
                changes);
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
        String name = settings.calibrator().name();
        OptionalDouble p = Guard.call(name, () -> calibration.pValue(peak.statistic()));
        Guard.require(p.orElse(0) >= 0 && p.orElse(0) <= 1, name, "returned NaN or a p-value outside 0 to 1");
        if (diaries != null) {
            p = OptionalDouble.of(
                    Math.max(p.orElse(0), diaries.pValue(peak.statistic(), settings.alpha(), Integer.MAX_VALUE)));
        }
        return Description.change(pipeline, peak.row(), peak.statistic(), rows, p, from, to);
    }
}
