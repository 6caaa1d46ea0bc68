package io.hotspots.benchmarks.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A line of the table: one job, or two against each other. */
record TimingRow(String work, Kind kind, List<TimedJob> jobs) {
    static final String HEADER = "| Work | Times | Median (range) |\n|---|---|---|";

    /** What the figure of a round is. */
    enum Kind {
        /** The second job's time over the first's, which should be high. */
        FASTER(" times as fast"),
        /** The first job's time over the second's, which should be low. */
        SLOWER(" times the time"),
        /** The time of the only job. */
        SECONDS(" s");

        private final String unit;

        Kind(String unit) {
            this.unit = unit;
        }
    }

    static TimingRow faster(String work, TimedJob ours, TimedJob peer) {
        return new TimingRow(work, Kind.FASTER, List.of(ours, peer));
    }

    static TimingRow slower(String work, TimedJob larger, TimedJob base) {
        return new TimingRow(work, Kind.SLOWER, List.of(larger, base));
    }

    static TimingRow seconds(String work, TimedJob job) {
        return new TimingRow(work, Kind.SECONDS, List.of(job));
    }

    /** The line in Markdown, given each job's seconds in each round. A ratio is taken within a round. */
    String format(Function<TimedJob, double[]> seconds) {
        List<double[]> times = jobs.stream().map(seconds).toList();
        double[] figures = IntStream.range(0, times.get(0).length)
                .mapToDouble(round -> switch (kind) {
                    case FASTER -> times.get(1)[round] / times.get(0)[round];
                    case SLOWER -> times.get(0)[round] / times.get(1)[round];
                    case SECONDS -> times.get(0)[round];
                })
                .sorted()
                .toArray();
        double median = median(figures);
        return "| %s | %s | %s (%s to %s) |"
                .formatted(
                        work,
                        String.join(
                                " against ", times.stream().map(TimingRow::time).toList()),
                        digits(median) + kind.unit,
                        digits(figures[0]),
                        digits(figures[figures.length - 1]));
    }

    private static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static String time(double[] seconds) {
        double median = median(seconds);
        return median < 1 ? digits(1000 * median) + " ms" : digits(median) + " s";
    }

    private static String digits(double value) {
        return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }
}
