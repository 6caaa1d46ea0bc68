package io.hotspots.segmenters.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/**
 * The sequences in whose means {@link Sbs} and {@link Dcbs} look for steps, and their bootstrap.
 *
 * <p>For changes in the mean they are the series, each scaled by its long-run standard deviation. For second-order
 * changes they are the absolute Haar wavelet coefficients at the finest scale, {@code |x(t + 1) - x(t)|}: of each series,
 * and of each pair's difference (or sum, where the two are negatively correlated). Those are scaled by their root mean
 * square over the stretch in hand.
 */
final class Panel {
    static final Parameter<String> CHANGES = Parameter.choice(
            "changes", "second-order looks at variances and correlations, not at the mean", "mean", "second-order");
    static final Parameter<Double> LEVEL = Parameter.number(
                    "level", "the share of bootstrap series that exceed a threshold", 0.001, 0.5)
            .withDefault("0.01");
    static final Parameter<Integer> REPLICATIONS = Parameter.integer(
                    "replications", "the bootstrap series that set a threshold", 100, 10_000)
            .withDefault("1000");

    /** Thresholds stay above rounding error, even where the data hold no noise. */
    private static final double LEAST_THRESHOLD = 1e-6;

    private record Pair(int first, int second, double sign) {}

    private final Arguments arguments;
    private final int days;
    private final boolean secondOrder;
    private final NoiseScale noise;
    private final double[] scales;
    private final List<Pair> pairs = new ArrayList<>();
    private final double[][] sequences;

    /** For standardised series. */
    Panel(double[][] x, NoiseScale noise, Arguments arguments) {
        this.arguments = arguments;
        days = x[0].length;
        secondOrder = arguments.get(CHANGES).equals("second-order");
        this.noise = noise;
        scales = new double[x.length];
        Arrays.setAll(scales, j -> Math.sqrt(Math.max(noise.longRunVariance(j), Values.roundingVariance(x[j]))));
        for (int i = 0; i < x.length; i++) {
            pairs.add(new Pair(i, i, 0));
            for (int j = i + 1; j < x.length; j++) {
                double product = 0;
                for (int t = 1; t < days; t++) {
                    product += (x[i][t] - x[i][t - 1]) * (x[j][t] - x[j][t - 1]);
                }
                pairs.add(new Pair(i, j, product < -1e-9 ? -1 : 1));
            }
        }
        sequences = sequences(x);
    }

    int size() {
        return sequences.length;
    }

    int rows() {
        return sequences[0].length;
    }

    /** A change has more rows than this on either side. */
    int margin() {
        return margin(days);
    }

    static int margin(int days) {
        return 2 * (int) Math.round(Math.log(days));
    }

    /** The levels of binary segmentation: half of log2 n. */
    static int depth(int days) {
        return (31 - Integer.numberOfLeadingZeros(days)) / 2;
    }

    /**
     * The last day of the old regime, given the last row. A wavelet coefficient spans two days, and the one that spans
     * the change goes with the side where they are larger.
     */
    int lastDay(int row) {
        double rise = 0;
        for (double[] sequence : sequences) {
            rise += Values.mean(sequence, row + 1, row + 1 + margin())
                    - Values.mean(sequence, row + 1 - margin(), row + 1);
        }
        return secondOrder && rise > 1e-9 ? row + 1 : row;
    }

    /** Each sequence's scaled CUSUM over the rows {@code from} to {@code to - 1}. */
    double[][] cusums(int from, int to) {
        return cusums(sequences, new Cusum(from, to));
    }

    /**
     * Gives the threshold of each of some curves, which are made from the CUSUMs over all rows: a quantile of its
     * maximum. Wavelet coefficients are so skewed that single rows at the ends would set that, so their margins are left
     * out.
     */
    double[] thresholds(UnaryOperator<double[][]> curves, RandomGenerator random) {
        int replications = arguments.get(REPLICATIONS);
        Cusum whole = new Cusum(0, rows());
        double[][] drawn = new double[replications][];
        int margin = secondOrder ? margin() : 0;
        Arrays.setAll(
                drawn,
                b -> Arrays.stream(curves.apply(cusums(sequences(noise.draw(random)), whole)))
                        .mapToDouble(curve -> curve[Cusum.peak(curve, margin)])
                        .toArray());
        int rank = replications - 1 - (int) (arguments.get(LEVEL) * replications);
        double[] thresholds = new double[drawn[0].length];
        Arrays.setAll(
                thresholds,
                j -> Math.max(
                        LEAST_THRESHOLD,
                        Arrays.stream(drawn).mapToDouble(row -> row[j]).sorted().toArray()[rank]));
        return thresholds;
    }

    private double[][] cusums(double[][] of, Cusum cusum) {
        double[][] cusums = new double[of.length][];
        for (int j = 0; j < of.length; j++) {
            double scale = secondOrder ? Values.rootMeanSquare(of[j], cusum.from(), cusum.to()) : scales[j];
            // Two series that are copies differ by rounding alone.
            cusums[j] = cusum.of(of[j], secondOrder && scale < 1e-9 ? 0 : scale);
        }
        return cusums;
    }

    private double[][] sequences(double[][] x) {
        if (!secondOrder) {
            return x;
        }
        double[][] coefficients = new double[pairs.size()][days - 1];
        for (int j = 0; j < coefficients.length; j++) {
            Pair pair = pairs.get(j);
            double[] a = x[pair.first];
            double[] b = x[pair.second];
            double[] into = coefficients[j];
            double sign = pair.sign;
            for (int t = 0; t < into.length; t++) {
                into[t] = Math.abs(a[t + 1] - a[t] - sign * (b[t + 1] - b[t]));
            }
        }
        return coefficients;
    }
}
