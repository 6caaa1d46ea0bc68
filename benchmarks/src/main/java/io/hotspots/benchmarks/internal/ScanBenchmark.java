package io.hotspots.benchmarks.internal;

import io.hotspots.api.Series;
import io.hotspots.core.internal.plugin.BoundDetector;
import io.hotspots.core.internal.plugin.Registry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One scan of a million rows, as the pipeline calls it. */
@State(Scope.Benchmark)
public class ScanBenchmark {
    static final String JOINT = "y.mean+y.variance";

    /** The detector, then the window. */
    @Param(JOINT + " 40")
    public String work = "";

    private Supplier<double[]> scan = () -> new double[0];

    @Setup
    public void prepare() throws IOException {
        List<Registry.Item> plugins =
                new ArrayList<>(Registry.discover(getClass().getClassLoader()));
        plugins.addAll(OutsideVariance.load());
        String[] words = work.split(" ", -1);
        BoundDetector detector = new BoundDetector(words[0], "mosum", List.of(), new Registry(plugins));
        int most = detector.largestLag();
        Series series = Series.of("y", Workloads.noise(Workloads.LONG_SERIES + most));
        List<Series> columns = detector.inputs().stream()
                .map(input -> series.slice(most - input.lag(), series.size() - input.lag()))
                .toList();
        int window = Integer.parseInt(words[1]);
        scan = () -> detector.curve(columns, window);
    }

    @Benchmark
    public double[] scan() {
        return scan.get();
    }
}
