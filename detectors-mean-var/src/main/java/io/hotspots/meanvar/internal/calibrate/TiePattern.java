package io.hotspots.meanvar.internal.calibrate;

import io.hotspots.api.Series;
import io.hotspots.api.ThresholdCalibrator;
import io.hotspots.stats.Normal;
import io.hotspots.stats.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A stock pattern of ties: normal values, rounded to answers of equal width, with all below a floor or above a ceiling
 * given one answer. The null distribution of a scan of normal scores depends on the ties through little but the variance
 * that they hide and the scores' skewness and kurtosis. So people who are near the same pattern in those can share its
 * surrogates.
 *
 * @param width the width of an answer, in standard deviations; 0 for no rounding
 * @param centre the middle of one answer
 */
record TiePattern(double width, double centre, double floor, double ceiling) {
    /** How far a person may be from a pattern. Each limit moves a level of 5% by less than a point. */
    private static final double TIE_SHARE = 0.02;

    private static final double SKEWNESS = 0.2;

    private static final double HEAVIER = 0.2;

    private static final double LIGHTER = 0.3;

    private static final double[] WIDTHS = {0, 0.55, 0.85, 1.05, 1.22, 1.37, 1.5};
    private static final double[] FLOORS = {-0.8, -0.55, -0.35, -0.2, -0.05, 0.1, 0.25};

    /** The widths of scales of 3, 5 and 7 answers whose end answers are common. */
    private static final double[][] SCALES = {{0.9, 1.2}, {0.56, 0.7, 0.85, 1.05}, {0.37, 0.5, 0.65}};

    private static final double NONE = Double.POSITIVE_INFINITY;

    /** What matters about a series' normal scores. */
    private record Traits(double tieShare, double skewness, double kurtosis) {
        static Traits of(Series scores) {
            double[] z = scores.values();
            double[] squares = Vectors.squares(z);
            double variance = Vectors.sum(squares) / z.length;
            return new Traits(
                    scores.tieShare(),
                    Vectors.dot(squares, z) / z.length / Math.pow(variance, 1.5),
                    Vectors.dot(squares, squares) / z.length / (variance * variance));
        }

        /** From a pattern, in units of the limits; NaN for a constant series. */
        double distance(Traits other) {
            return Math.max(
                    Math.abs(tieShare - other.tieShare) / TIE_SHARE,
                    Math.max(
                            Math.abs(skewness - other.skewness) / SKEWNESS,
                            (kurtosis - other.kurtosis) / (kurtosis > other.kurtosis ? HEAVIER : -LIGHTER)));
        }
    }

    /** The nearest pattern of some length, if one is near enough. Symmetric ones come first, so that most people meet. */
    static Optional<TiePattern> near(Series scores, int length, ThresholdCalibrator.Context context) {
        Traits own = Traits.of(scores);
        return Stream.of(true, false)
                .flatMap(symmetric -> context
                        .shared("patterns " + length + " " + symmetric, unused -> stock(length, symmetric))
                        .entrySet()
                        .stream()
                        .filter(entry -> own.distance(entry.getValue()) <= 1)
                        .min(Comparator.comparingDouble(entry -> own.distance(entry.getValue())))
                        .stream())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static Map<TiePattern, Traits> stock(int length, boolean symmetric) {
        Map<TiePattern, Traits> stock = new LinkedHashMap<>();
        (symmetric ? symmetric() : skewed())
                .forEach(pattern -> stock.put(pattern, Traits.of(Normal.scores(pattern.series(length)))));
        return stock;
    }

    private static Stream<TiePattern> symmetric() {
        return Stream.concat(
                Arrays.stream(WIDTHS).mapToObj(width -> new TiePattern(width, 0, -NONE, NONE)),
                IntStream.rangeClosed(1, SCALES.length)
                        .boxed()
                        .flatMap(side -> Arrays.stream(SCALES[side - 1])
                                .mapToObj(width -> new TiePattern(width, 0, -side * width, side * width))));
    }

    /** All below a cut have the lowest answer, or all above its negative the highest. */
    private static Stream<TiePattern> skewed() {
        return Arrays.stream(WIDTHS)
                .boxed()
                .flatMap(width -> Arrays.stream(FLOORS)
                        .map(cut -> cut - width / 2)
                        .boxed()
                        .flatMap(end -> Stream.of(
                                new TiePattern(width, end, end, NONE), new TiePattern(width, -end, -NONE, -end))));
    }

    /** A series with this pattern. */
    Series series(int length) {
        Series normal = Normal.scores(
                Series.of("", IntStream.range(0, length).asDoubleStream().toArray()));
        return normal.withValues(Arrays.stream(normal.values())
                .map(z -> Math.max(floor, Math.min(ceiling, z)))
                .map(z -> width == 0 ? z : (double) Math.round((z - centre) / width))
                .toArray());
    }
}
