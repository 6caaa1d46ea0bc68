package io.hotspots.meanvar.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Detector;
import io.hotspots.api.Feature;
import io.hotspots.api.Series;
import io.hotspots.api.Term;
import io.hotspots.meanvar.internal.kernel.TermLayout;
import io.hotspots.meanvar.internal.pair.PairSweep;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The short cut for means and variances, against the general scan of the same formulas. */
class PairSweepTest {
    private static final int N = 130;

    /** Noise, skew, a far level, an outlier, a huge step, a flat stretch, and two values. */
    private static final List<Function<Random, double[]>> KINDS = List.of(
            random -> Scans.noise(random.nextLong(), N),
            random -> Scans.map(Scans.noise(random.nextLong(), N), z -> Math.exp(2 * z)),
            random -> Scans.map(Scans.noise(random.nextLong(), N), z -> 1e9 + z),
            random -> altered(random, 40, 41, 1, Math.pow(10, 1 + random.nextInt(4))),
            random -> altered(random, 60, N, 1, 1e8),
            random -> altered(random, 50, 100, 0, 0.1),
            random -> Scans.map(Scans.noise(random.nextLong(), N), z -> z > 1 ? 0.3 : 0.1));

    /** A formula that does not say what it is. */
    private record Undeclared(Feature.Formula formula) implements Feature.Formula {
        @Override
        public Feature.Offset offset() {
            return formula.offset();
        }

        @Override
        public int addedTerms() {
            return formula.addedTerms();
        }

        @Override
        public void terms(double[][] x, double[][] added, int count) {
            formula.terms(x, added, count);
        }

        @Override
        public void evaluate(double[][] means, double[] value, double[][] gradient, int count) {
            formula.evaluate(means, value, gradient, count);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "y.mean+y.variance",
                "y.variance+y.mean",
                "y.mean+x.mean",
                "y.mean+x.variance",
                "y.variance+x.mean",
                "y.variance+x.variance"
            })
    void theBootstrapAgreesWithTheGeneralScanOnAnyData(String text) {
        Detector.Scan scan = Scans.mosum(text);
        Detector.Scan general = Scans.mosum(undeclared(text));
        Random random = new Random(1);
        for (Function<Random, double[]> kind : KINDS) {
            for (int window : new int[] {8, 20, 50}) {
                List<List<Series>> lanes = IntStream.range(0, 5)
                        .mapToObj(b -> Scans.columns(scan, kind.apply(random), Scans.noise(random.nextLong(), N)))
                        .toList();
                new Replicates(lanes).check(scan, general, window, 0, N, 1e-6);
            }
        }
    }

    /** With one lane, so that no other makes the sweep give up first. */
    @ParameterizedTest
    @ValueSource(strings = {"y.mean+y.variance", "y.variance+x.mean", "y.variance+x.variance"})
    void soDoesItWhereverAnOutlierOrAStepOfAnySizeFalls(String text) {
        Detector.Scan scan = Scans.mosum(text);
        Detector.Scan general = Scans.mosum(undeclared(text));
        Random random = new Random(2);
        for (int trial = 0; trial < 200; trial++) {
            int from = random.nextInt(N);
            double[] y = altered(random, from, trial % 2 == 0 ? from + 1 : N, 1, Math.pow(10, 4 * random.nextDouble()));
            new Replicates(List.of(Scans.columns(scan, y, Scans.noise(trial, N)))).check(scan, general, 20, 0, N, 1e-6);
        }
    }

    @Test
    void itServesOrdinaryDataAndGivesUpOnDegenerateData() {
        TermLayout joint = new TermLayout(Scans.terms("y.mean+y.variance"));
        assertThat(PairSweep.serves(new TermLayout(undeclared("y.mean+y.variance"))))
                .isFalse();
        Series noise = Series.of("y", Scans.noise(1, N));
        Series flat = Series.of("y", altered(new Random(1), 50, 100, 0, 0.1));
        assertThat(reached(joint, noise)).isEqualTo(N - 19);
        assertThat(reached(joint, flat)).isBetween(60, 70);
    }

    private static int reached(TermLayout layout, Series series) {
        return PairSweep.interior(layout, 20, new Replicates(List.of(List.of(series))), 20, N - 20, (row, d) -> {});
    }

    private static List<Term> undeclared(String text) {
        return Scans.terms(text).stream()
                .map(term -> new Term(term.series(), term.feature(), new Undeclared(term.formula())))
                .toList();
    }

    private static double[] altered(Random random, int from, int to, double factor, double shift) {
        return IntStream.range(0, N)
                .mapToDouble(t -> t >= from && t < to ? factor * random.nextGaussian() + shift : random.nextGaussian())
                .toArray();
    }
}
