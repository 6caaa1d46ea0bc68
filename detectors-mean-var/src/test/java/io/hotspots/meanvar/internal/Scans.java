package io.hotspots.meanvar.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Arguments;
import io.hotspots.api.Detector;
import io.hotspots.api.Series;
import io.hotspots.api.Term;
import io.hotspots.meanvar.internal.mosum.Mean;
import io.hotspots.meanvar.internal.mosum.Mosum;
import io.hotspots.meanvar.internal.mosum.Variance;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the detectors on plain arrays. */
final class Scans {
    private Scans() {}

    static List<Term> terms(String text) {
        return Stream.of(text.split("\\+"))
                .map(term -> new Term(
                        term.substring(0, 1), term.substring(2), term.endsWith("mean") ? new Mean() : new Variance()))
                .toList();
    }

    static Detector.Scan mosum(String text) {
        return mosum(terms(text));
    }

    static Detector.Scan mosum(List<Term> terms) {
        return new Mosum().scan(List.of(), terms, Arguments.of(new Mosum(), Map.of()));
    }

    static double[] curve(String text, int window, double[] y, double[] x) {
        Detector.Scan scan = mosum(text);
        return scan.curve(columns(scan, y, x), window);
    }

    static List<Series> columns(Detector.Scan scan, double[] y, double[] x) {
        return scan.inputs().stream()
                .map(input -> Series.of(input.series(), input.series().equals("y") ? y : x))
                .toList();
    }

    /** The tolerance is relative above 1. */
    static void assertClose(double actual, double expected, double tolerance) {
        assertThat(actual).isCloseTo(expected, within(tolerance * Math.max(1, expected)));
    }

    static double[] noise(long seed, int n) {
        return DoubleStream.generate(new Random(seed)::nextGaussian).limit(n).toArray();
    }

    static double[] map(double[] x, DoubleUnaryOperator function) {
        return Arrays.stream(x).map(function).toArray();
    }

    static double[] step(int n, int last, double before, double after) {
        return IntStream.rangeClosed(1, n)
                .mapToDouble(t -> t <= last ? before : after)
                .toArray();
    }
}
