package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Shape;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Seeded series, and shortcuts to run them. */
final class Data {
    static final PluginCatalog CATALOG = PluginCatalog.fromClassPath();

    /** The paper's detectors on the values as they are, at a known threshold. */
    static final Recipe PLAIN = Recipe.preset("paper")
            .with("preprocess", "none")
            .with("windows", 20)
            .with("calibrator", "fixed:value=3.5");

    static final Recipe BOTH = Recipe.defaults().with("preset", "calibrated", "paper");
    static final Recipe CALIBRATED = Recipe.preset("calibrated");

    private Data() {}

    static double[] ar(long seed, int n, IntToDoubleFunction coefficient) {
        RandomGenerator random = new SplittableRandom(seed);
        double[] x = new double[n];
        double z = random.nextGaussian();
        for (int t = 0; t < n; t++) {
            double phi = coefficient.applyAsDouble(t);
            z = phi * z + Math.sqrt(1 - phi * phi) * random.nextGaussian();
            x[t] = z;
        }
        return x;
    }

    static double[] noise(long seed, int n) {
        return ar(seed, n, t -> 0);
    }

    /** Adds a shift to the days after the given one. */
    static double[] shift(double[] x, int last, double size) {
        return IntStream.range(0, x.length)
                .mapToDouble(t -> x[t] + (t >= last ? size : 0))
                .toArray();
    }

    static Analysis of(Recipe recipe) {
        return Analysis.of(recipe, CATALOG);
    }

    static Run only(ParticipantResult result) {
        assertThat(result.runs()).as("%s", result.reason()).hasSize(1);
        return result.runs().get(0);
    }

    static List<Integer> days(Detection detection) {
        return detection.changes().stream().map(Change::day).toList();
    }

    static double[] of(int n, IntToDoubleFunction value) {
        return IntStream.range(0, n).mapToDouble(value).toArray();
    }

    /** The same series without the days first..last. */
    static double[] without(double[] x, int first, int last) {
        return of(x.length, t -> t + 1 >= first && t < last ? Double.NaN : x[t]);
    }

    static List<Change> abrupt(Detection detection) {
        return detection.changes().stream()
                .filter(change -> detection.shape(change).orElseThrow() == Shape.ABRUPT)
                .toList();
    }
}
