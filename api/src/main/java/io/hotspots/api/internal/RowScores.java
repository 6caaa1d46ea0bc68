package io.hotspots.api.internal;

import io.hotspots.api.Feature;
import java.util.Arrays;

/**
 * A feature over some rows, and each row's score: the feature's gradient times the row's centred terms. By the delta
 * method, the feature varies as the mean of the scores does.
 */
public final class RowScores {
    private final double value;
    private final double[] slopes;
    private final double[] scores;

    /** The columns are the feature's lagged values, by input and then by row. */
    public RowScores(Feature.Formula formula, double[][] columns) {
        int n = columns[0].length;
        double[][] terms = terms(formula, columns);
        double[][] means = new double[terms.length][];
        Arrays.setAll(means, a -> new double[] {sum(terms[a]) / n});
        double[] evaluated = new double[1];
        double[][] gradient = new double[terms.length][1];
        formula.evaluate(means, evaluated, gradient, 1);
        value = evaluated[0];
        slopes = new double[terms.length];
        scores = new double[n];
        for (int a = 0; a < terms.length; a++) {
            slopes[a] = gradient[a][0];
            addScore(terms[a], means[a][0], slopes[a]);
        }
    }

    /** The columns, followed by the terms that the formula adds. */
    public static double[][] terms(Feature.Formula formula, double[][] columns) {
        double[][] added = new double[formula.addedTerms()][columns[0].length];
        formula.terms(columns, added, columns[0].length);
        double[][] terms = Arrays.copyOf(columns, columns.length + added.length);
        System.arraycopy(added, 0, terms, columns.length, added.length);
        return terms;
    }

    private void addScore(double[] term, double mean, double slope) {
        for (int i = 0; i < scores.length; i++) {
            scores[i] += slope * (term[i] - mean);
        }
    }

    public double value() {
        return value;
    }

    /** The feature's slope in the mean of each term. */
    public double[] gradient() {
        return slopes.clone();
    }

    public double[] scores() {
        return scores.clone();
    }

    /** The variance of the feature, were the days independent. */
    public double variance() {
        return products(0) / scores.length / scores.length;
    }

    /** The factor (1 + r)/(1 - r) by which AR(1) dependence r of the scores, held to 0..0.9, raises that variance. */
    public double inflation() {
        double products = products(1);
        double r = products > 0 ? Math.min(0.9, products / products(0)) : 0;
        return (1 + r) / (1 - r);
    }

    private double products(int lag) {
        double sum = 0;
        for (int t = lag; t < scores.length; t++) {
            sum += scores[t] * scores[t - lag];
        }
        return sum;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
