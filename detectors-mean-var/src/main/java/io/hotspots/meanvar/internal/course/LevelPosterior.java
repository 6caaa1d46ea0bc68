package io.hotspots.meanvar.internal.course;

import io.hotspots.stats.KalmanFilter;
import io.hotspots.stats.NoiseKind;
import io.hotspots.stats.Normal;
import io.hotspots.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The posterior of a series' level, averaged over every {@link NoiseKind}.
 *
 * <p>Within a kind, let C be the correlation matrix, q = 1 - s the white share, u = C^-1 1, and P = C^-1 - u u' / 1'u.
 * With a flat prior on the constant, the level is normal:
 *
 * <pre>
 * mean = y - q P y,    covariance = v (q I - q^2 P),    v = y' P y / (n - 3)
 * </pre>
 *
 * <p>The series comes as its normal scores and as its values, each with a mean of 0 and an SD of 1. The one with the
 * greater evidence is <i>the reading</i>, which gives the kinds their weights. Since white noise fits both equally, it
 * is the one that shows more wandering.
 */
final class LevelPosterior {
    /** A kind with less weight is passed over. */
    private static final double NEGLIGIBLE = 1e-8;

    private static final int SCORES = 1;
    private static final int VALUES = 2;

    private final int n;
    private final List<WeightedKind> wandering = new ArrayList<>();
    private final double[] level;
    private final double[] levelOfValues;
    private final double[] squaresOfValues;

    LevelPosterior(double[] gaps, double[] scores, double[] values) {
        n = values.length;
        List<Fit> fits = NoiseKind.ALL.stream()
                .map(kind -> new Fit(kind, gaps, scores, values))
                .toList();
        double[] ofScores = Vectors.of(fits.size(), k -> fits.get(k).logEvidence(SCORES));
        double[] ofValues = Vectors.of(fits.size(), k -> fits.get(k).logEvidence(VALUES));
        int reading = NoiseKind.logTotal(ofValues) > NoiseKind.logTotal(ofScores) ? VALUES : SCORES;
        double[] weights = NoiseKind.weights(reading == VALUES ? ofValues : ofScores);
        level = new double[n];
        levelOfValues = new double[n];
        squaresOfValues = new double[n];
        double[] ones = new double[n];
        Arrays.fill(ones, 1);
        for (int k = 0; k < weights.length; k++) {
            Fit fit = fits.get(k);
            if (!fit.kind.wanders()) {
                Vectors.add(squaresOfValues, weights[k] * fit.variance(VALUES) / fit.information(), ones);
            } else if (weights[k] > NEGLIGIBLE) {
                WeightedKind kind =
                        new WeightedKind(fit, weights[k], ones, reading, reading == VALUES ? values : scores);
                wandering.add(kind);
                Vectors.add(level, weights[k], kind.mean);
                kind.addMoments(reading == VALUES ? kind.mean : kind.meanOf(VALUES, values));
            }
        }
    }

    /** The posterior mean of the reading's level. Its mean over the days is 0. */
    double[] level() {
        return level;
    }

    /** The posterior mean of the values' level. */
    double[] levelOfValues() {
        return levelOfValues;
    }

    /** The posterior variance of the values' level, within the kinds and between them. */
    double[] varianceOfValues() {
        return Vectors.of(n, t -> Math.max(0, squaresOfValues[t] - levelOfValues[t] * levelOfValues[t]));
    }

    /**
     * The probability that the reading's level, less its mean over all days, has a mean beyond a bound in some rows.
     *
     * @param to the row after the last
     * @param side 1 for above the bound, and -1 for below it
     */
    double probabilityBeyond(double bound, int side, int from, int to) {
        double probability = 0;
        double flat = 1;
        for (WeightedKind kind : wandering) {
            probability += kind.weight * Normal.probability(side * kind.distance(bound, from, to));
            flat -= kind.weight;
        }
        return Math.max(0, Math.min(1, probability + (side * bound < 0 ? flat : 0)));
    }

    /** The generalised least-squares fit of a constant to the scores and to the values, under one kind. */
    private static final class Fit {
        final NoiseKind kind;
        final KalmanFilter filter;
        private final double[][] products;
        private final int rows;

        Fit(NoiseKind kind, double[] gaps, double[] scores, double[] values) {
            this.kind = kind;
            filter = new KalmanFilter(gaps, kind.noise());
            products = filter.crossProducts(scores, values);
            rows = values.length;
        }

        double information() {
            return products[0][0];
        }

        double constant(int column) {
            return products[0][column] / information();
        }

        private double residual(int column) {
            return products[column][column] - products[0][column] * constant(column);
        }

        double variance(int column) {
            return residual(column) / (rows - 3);
        }

        double logEvidence(int column) {
            return kind.logEvidence(filter, information(), residual(column), rows - 1);
        }
    }

    /** The normal posterior under one kind whose level wanders. */
    private final class WeightedKind {
        final double weight;
        final double[] mean;
        private final Fit fit;
        private final double white;
        private final double variance;
        private final double[] solvedOnes;
        private final KalmanFilter.BlockSums inverse;

        WeightedKind(Fit fit, double weight, double[] ones, int column, double[] reading) {
            this.fit = fit;
            this.weight = weight;
            white = 1 - fit.kind.noise().share();
            variance = fit.variance(column);
            solvedOnes = fit.filter.solve(ones);
            inverse = fit.filter.blockSums();
            mean = meanOf(column, reading);
        }

        double[] meanOf(int column, double[] y) {
            double constant = fit.constant(column);
            double[] smoothed = fit.filter.solve(y);
            for (int t = 0; t < n; t++) {
                smoothed[t] = y[t] - white * (smoothed[t] - constant * solvedOnes[t]);
            }
            return smoothed;
        }

        void addMoments(double[] meanOfValues) {
            double scale = fit.variance(VALUES) * white;
            double perInformation = 1 / fit.information();
            for (int t = 0; t < n; t++) {
                double projected = inverse.at(t) - solvedOnes[t] * solvedOnes[t] * perInformation;
                levelOfValues[t] += weight * meanOfValues[t];
                squaresOfValues[t] += weight * (meanOfValues[t] * meanOfValues[t] + scale * (1 - white * projected));
            }
        }

        /** By how many posterior SDs the mean centred level of some rows lies above a bound. */
        double distance(double bound, int from, int to) {
            double rows = to - from;
            double sum = 0;
            double solved = 0;
            for (int t = from; t < to; t++) {
                sum += mean[t];
                solved += solvedOnes[t];
            }
            double projected = (inverse.over(from, to) - solved * solved / fit.information()) / (rows * rows);
            return (sum / rows - bound) / Math.sqrt(variance * white * (1 / rows - 1.0 / n - white * projected));
        }
    }
}
