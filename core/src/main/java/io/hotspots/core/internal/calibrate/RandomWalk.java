package io.hotspots.core.internal.calibrate;

import io.hotspots.api.Arguments;
import io.hotspots.api.Parameter;
import io.hotspots.api.ThresholdCalibrator;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The paper's Monte Carlo threshold: the 1 - alpha quantile of the largest second difference of random walks. */
public final class RandomWalk implements ThresholdCalibrator {
    private static final int GRID_STEP = 25;
    private static final int GRID_END = 200;
    private static final Parameter<Integer> REPLICATIONS =
            Parameter.integer("replications", "simulated walks", 20, 1_000_000).withDefault("1000");
    private static final Parameter<String> GRID =
            Parameter.choice("grid", "bandwidths: the paper's 25, 50, ... or the window alone", "paper", "window");

    @Override
    public String name() {
        return "random-walk";
    }

    @Override
    public String description() {
        return "The paper's Monte Carlo threshold, from one random walk for each component.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(REPLICATIONS, GRID);
    }

    @Override
    public Optional<String> caution() {
        return Optional.of("The published threshold gives far more false alarms than alpha: it reports a change in"
                + " about 30% of pure-noise series, and in most series whose days resemble each other.");
    }

    @Override
    public Calibration calibrate(Context context, Arguments arguments) {
        int n = context.rows();
        int components = context.components();
        int replications = arguments.get(REPLICATIONS);
        List<Integer> published = IntStream.iterate(
                        GRID_STEP, g -> g <= Math.min((n - 1) / 2, GRID_END), g -> g + GRID_STEP)
                .boxed()
                .toList();
        List<Integer> grid =
                arguments.get(GRID).equals("window") || published.isEmpty() ? context.windows() : published;
        int rank = (int) Math.ceil((1 - context.alpha()) * replications - 1e-9);
        double threshold =
                context.shared(n + " " + components + " " + grid + " " + replications + " " + rank, random -> {
                    double[][] walks = new double[components][n + 1];
                    double[] maxima = new double[replications];
                    Arrays.setAll(maxima, b -> largest(walks, grid, random));
                    Arrays.sort(maxima);
                    return maxima[rank - 1];
                });
        return () -> threshold;
    }

    private static double largest(double[][] walks, List<Integer> grid, RandomGenerator random) {
        int n = walks[0].length - 1;
        for (double[] walk : walks) {
            for (int t = 1; t <= n; t++) {
                walk[t] = walk[t - 1] + random.nextGaussian();
            }
        }
        double largest = 0;
        for (int g : grid) {
            double most = 0;
            for (int h = g; h <= n - g; h++) {
                double squares = 0;
                for (double[] walk : walks) {
                    double difference = walk[h + g] - 2 * walk[h] + walk[h - g];
                    squares += difference * difference;
                }
                if (squares > most) {
                    most = squares;
                }
            }
            largest = Math.max(largest, most / (2 * g));
        }
        return Math.sqrt(largest);
    }
}
