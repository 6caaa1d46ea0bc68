package io.hotspots.core.internal.plugin;

import io.hotspots.api.Detector;
import io.hotspots.api.Input;
import io.hotspots.api.PluginException;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import java.util.List;

/** A detector that is ready to run under guard. */
public final class BoundDetector extends BoundSearch {
    private static final double LARGEST_STATISTIC = 1e100;

    private final Detector.Scan scan;
    private final List<Input> inputs;
    private final int components;
    private final int smallestWindow;

    /** Parses a text that must name a detector. The arguments are those of {@link BoundSearch#of}. */
    public BoundDetector(String text, String implied, List<String> describe, Registry registry) {
        this(new SearchText(text.strip(), implied), describe, registry);
    }

    private BoundDetector(SearchText text, List<String> describe, Registry registry) {
        this(text, registry.bind(Detector.class, text.plugin()), describe, registry);
    }

    private BoundDetector(SearchText text, Bound<Detector> detector, List<String> describe, Registry registry) {
        super(text, detector, detector.call((plugin, arguments) -> plugin.takesFeatures()), describe, registry);
        scan = detector.call((plugin, arguments) -> plugin.scan(series(), terms(), arguments));
        inputs = guarded(() -> List.copyOf(scan.inputs()));
        components = guarded(scan::components);
        smallestWindow = Math.max(2, guarded(scan::smallestWindow));
        Guard.require(
                !inputs.isEmpty() && inputs.stream().allMatch(input -> series().contains(input.series())),
                name(),
                "must read one or more of the series that were named, and no others");
        Guard.require(components > 0, name(), "must have one or more components");
    }

    @Override
    public List<Input> inputs() {
        return inputs;
    }

    @Override
    List<Shift> ownDescription(List<Series> before, List<Series> after) {
        return scan.describe(before, after);
    }

    public int components() {
        return components;
    }

    public boolean tracksFeaturesOnly() {
        return guarded(scan::tracksFeaturesOnly);
    }

    public boolean readsDays() {
        return guarded(scan::readsDays);
    }

    public int smallestWindow() {
        return smallestWindow;
    }

    /** D for each row, checked. */
    public double[] curve(List<Series> columns, int window) {
        double[] curve = guarded(() -> scan.curve(columns, window));
        int n = columns.get(0).size();
        if (curve.length != n) {
            throw new PluginException(
                    name(), "returned the wrong length, " + curve.length + " values for " + n + " rows", null);
        }
        for (double statistic : curve) {
            requireStatistic(statistic);
        }
        return curve;
    }

    /** The largest D, checked. */
    public double largest(List<Series> columns, int window) {
        double largest = guarded(() -> scan.largest(columns, window));
        requireStatistic(largest);
        return largest;
    }

    /** Part of the curve of each bootstrap replicate. */
    public void curves(Detector.Replicates replicates, int window, int from, int to, Detector.Sink sink) {
        guarded(() -> {
            scan.curves(replicates, window, from, to, sink);
            return sink;
        });
    }

    public void requireStatistic(double statistic) {
        Guard.require(
                statistic >= 0 && statistic <= LARGEST_STATISTIC,
                name(),
                "returned NaN, or a statistic outside 0 to 1e100");
    }
}
