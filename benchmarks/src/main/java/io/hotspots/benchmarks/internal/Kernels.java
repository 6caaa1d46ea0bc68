package io.hotspots.benchmarks.internal;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times a kernel with JMH: one thread of a new JVM, for two seconds after three of warming up. */
final class Kernels {
    private Kernels() {}

    /** One scan of a million rows. */
    static TimedJob scan(String detector, int window) {
        String work = detector + " " + window;
        return job("scan " + work, options(ScanBenchmark.class).param("work", work));
    }

    static TimedJob intervals() {
        return job("intervals", options(IntervalBenchmark.class));
    }

    private static ChainedOptionsBuilder options(Class<?> benchmark) {
        return new OptionsBuilder()
                .include(benchmark.getSimpleName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .warmupIterations(3)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(2)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static TimedJob job(String name, ChainedOptionsBuilder options) {
        return new TimedJob(
                name,
                () -> new Runner(options.build()).runSingle().getPrimaryResult().getScore());
    }
}
