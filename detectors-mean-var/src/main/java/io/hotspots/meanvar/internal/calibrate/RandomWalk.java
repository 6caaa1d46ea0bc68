package io.hotspots.meanvar.internal.calibrate;

import io.hotspots.api.Arguments;
import io.hotspots.api.Parameter;
import io.hotspots.api.ThresholdCalibrator;
import io.hotspots.stats.Vectors;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.KthSelector;

/** The paper's Monte Carlo threshold: the 1 - alpha quantile of the largest second difference of random walks. */
public final class RandomWalk implements ThresholdCalibrator {
    private static final int GRID_STEP = 25;
    private static final int GRID_END = 200;

    /** Lengths with the same grid are read off the same walks: the start of a walk is a shorter walk. */
    private static final int BAND = 2 * GRID_STEP;

    /** With more replications, a band's maxima would take too much memory. */
    private static final int MOST_IN_BANDS = 20_000;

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
    public Optional<String> method(Arguments arguments) {
        return Optional.of("The threshold was the Monte Carlo quantile of " + arguments.get(REPLICATIONS)
                + " random walks, which takes the days to be independent.");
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
        int band = replications <= MOST_IN_BANDS ? BAND : 1;
        int longest = (n + band - 1) / band * band;
        double[] thresholds =
                context.shared(longest + " " + components + " " + grid + " " + replications + " " + rank, random -> {
                    double[][] maxima = new double[band][replications];
                    double[][] walks = new double[components][longest + 1];
                    for (int b = 0; b < replications; b++) {
                        draw(walks, random);
                        double[] largest = largestByLength(walks, grid, band);
                        for (int shorter = 0; shorter < band; shorter++) {
                            maxima[shorter][b] = largest[shorter];
                        }
                    }
                    return Vectors.of(
                            band, shorter -> Math.sqrt(new KthSelector().select(maxima[shorter], null, rank - 1)));
                });
        return () -> thresholds[longest - n];
    }

    private static void draw(double[][] walks, RandomGenerator random) {
        for (double[] walk : walks) {
            for (int t = 1; t < walk.length; t++) {
                walk[t] = walk[t - 1] + random.nextGaussian();
            }
        }
    }

    /**
     * The largest |W(h + g) - 2 W(h) + W(h - g)|^2 / 2g over the grid, on the whole walks, on the walks without their last step, and so on.
     */
    private static double[] largestByLength(double[][] walks, List<Integer> grid, int band) {
        int longest = walks[0].length - 1;
        double[] largest = new double[band];
        for (int g : grid) {
            double most = 0;
            for (int end = 2 * g; end <= longest; end++) {
                double squares = 0;
                for (double[] walk : walks) {
                    double difference = walk[end] - 2 * walk[end - g] + walk[end - 2 * g];
                    squares += difference * difference;
                }
                most = squares > most ? squares : most;
                if (longest - end < band && most > 2 * g * largest[longest - end]) {
                    largest[longest - end] = most / (2 * g);
                }
            }
        }
        return largest;
    }
}
