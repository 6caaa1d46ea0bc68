package io.hotspots.benchmarks.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A kind of series on which {@code calibrated} and its peers are compared. Its latent noise has variance 1: an AR(1) with
 * a share of that variance, plus white noise.
 *
 * @param shift what is added to the noise after the first change, and until the second if there is one
 * @param changes the last day before each change
 * @param answer turns the latent value into what is recorded
 */
record DiaryCase(
        String label, double ar, double share, double shift, List<Integer> changes, DoubleUnaryOperator answer) {
    static final int DAYS = 120;

    private static final int MIDDLE = DAYS / 2;
    private static final DiaryCase WHITE = new DiaryCase("white noise", 0, 0, 0, List.of(), z -> z);
    private static final DiaryCase MOOD = new DiaryCase("mood", 0.8, 0.45, 0, List.of(), z -> z);
    private static final DiaryCase FIVE_POINT =
            MOOD.as("five-point mood", z -> Math.max(1, Math.min(5, Math.round(2.5 + 0.8 * z))));

    static final List<DiaryCase> ALL = List.of(
            WHITE,
            new DiaryCase("AR(1) of 0.5", 0.5, 1, 0, List.of(), z -> z),
            FIVE_POINT,
            MOOD.as("skewed mood", Math::exp),
            MOOD.as("a slider at its floor", z -> Math.max(0, Math.min(100, Math.round(20 * z + 5)))),
            WHITE.step(1),
            WHITE.step(1.5),
            FIVE_POINT.step(2),
            WHITE.episode(2, 7),
            WHITE.episode(3, 7),
            MOOD.episode(3, 10));

    private DiaryCase as(String name, DoubleUnaryOperator recorded) {
        return new DiaryCase(name, ar, share, shift, changes, recorded);
    }

    private DiaryCase step(double size) {
        return new DiaryCase(sd(size) + " in " + label, ar, share, size, List.of(MIDDLE), answer);
    }

    private DiaryCase episode(double size, int days) {
        String name = days + " days at " + sd(size) + " in " + label;
        return new DiaryCase(name, ar, share, size, List.of(MIDDLE, MIDDLE + days), answer);
    }

    private static String sd(double size) {
        return (size + " SD").replace(".0", "");
    }

    /** The same series at every call. */
    List<double[]> draw(int count) {
        RandomGenerator random = new SplittableRandom(label.hashCode());
        return Stream.generate(() -> draw(random)).limit(count).toList();
    }

    private double[] draw(RandomGenerator random) {
        double[] values = new double[DAYS];
        double slow = random.nextGaussian();
        int passed = 0;
        for (int t = 0; t < DAYS; t++) {
            passed += changes.contains(t) ? 1 : 0;
            slow = ar * slow + Math.sqrt(1 - ar * ar) * random.nextGaussian();
            double noise = Math.sqrt(share) * slow + Math.sqrt(1 - share) * random.nextGaussian();
            values[t] = answer.applyAsDouble(noise + (passed == 1 ? shift : 0));
        }
        return values;
    }

    /** Writes a cohort whose people are of each case in turn. */
    static void write(Path file, int people) throws IOException {
        RandomGenerator random = new SplittableRandom(3);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("participant,day,y\n");
            for (int person = 0; person < people; person++) {
                double[] values = ALL.get(person % ALL.size()).draw(random);
                for (int t = 0; t < DAYS; t++) {
                    out.write("p" + person + "," + (t + 1) + "," + Math.round(1000 * values[t]) / 1000.0 + "\n");
                }
            }
        }
    }
}
