package io.hotspots.meanvar.internal.kernel;

import io.hotspots.api.Feature;
import java.util.Arrays;

/** Adds up the terms of rows, and turns a window's sums into its {@link WindowSummary}. Works on all lanes at once. */
final class TermSums {
    /** The terms of the row that was last loaded. */
    final double[][] terms;

    /** The means of the terms in the window that was last summarised, and each feature's gradient there. */
    final double[][] means;

    final double[][][] gradients;

    /** Sums over no rows. */
    final double[][] none;

    final double[] zero;

    private final TermLayout layout;
    private final int lanes;
    private final Feature.Formula[] formulas;
    private final double[][] covariances;
    private final double[][][] laggedOf;
    private final double[][][] addedOf;
    private final double[][][] meansOf;

    TermSums(TermLayout layout, LaneStock stock, int lanes) {
        this.layout = layout;
        this.lanes = lanes;
        terms = stock.take(layout.termCount);
        means = stock.take(layout.termCount);
        covariances = stock.take(TermLayout.triangle(layout.termCount));
        zero = stock.zeros();
        none = new double[layout.sumCount()][];
        Arrays.fill(none, zero);
        int components = layout.components.size();
        formulas = new Feature.Formula[components];
        gradients = new double[components][][];
        laggedOf = new double[components][][];
        addedOf = new double[components][][];
        meansOf = new double[components][][];
        for (int f = 0; f < components; f++) {
            int[] own = layout.termsOf[f];
            formulas[f] = layout.components.get(f).formula();
            gradients[f] = stock.take(own.length);
            laggedOf[f] = select(terms, own, 0, layout.lagCount[f]);
            addedOf[f] = select(terms, own, layout.lagCount[f], own.length);
            meansOf[f] = select(means, own, 0, own.length);
        }
    }

    /** Computes the terms of a row, centred on another row. */
    void load(double[][] row, double[][] centre) {
        for (int v = 0; v < layout.values.size(); v++) {
            TermLayout.Value value = layout.values.get(v);
            double[] origin = value.centre() == TermLayout.UNCENTRED ? zero : centre[value.centre()];
            Lanes.subtract(row[value.column()], origin, terms[v], lanes);
        }
        for (int f = 0; f < formulas.length; f++) {
            if (addedOf[f].length > 0) {
                formulas[f].terms(laggedOf[f], addedOf[f], lanes);
            }
        }
    }

    /** Adds the loaded row to sums. */
    void accumulate(double[][] sums, double[][] out) {
        int q = terms.length;
        for (int a = 0; a < terms.length; a++) {
            for (int b = 0; b < a; b++, q++) {
                Lanes.addProduct(sums[q], terms[a], terms[b], out[q], lanes);
            }
            Lanes.addWithSquare(sums[a], sums[q], terms[a], out[a], out[q], lanes);
            q++;
        }
    }

    /** Summarises the window whose sums are given in two parts. */
    void summarise(double[][] first, double[][] second, int rows, WindowSummary out) {
        double weight = 1.0 / rows;
        int q = terms.length;
        for (int a = 0; a < terms.length; a++) {
            Lanes.mean(first[a], second[a], weight, means[a], lanes);
            for (int b = 0; b <= a; b++, q++) {
                Lanes.covariance(first[q], second[q], weight, means[a], means[b], covariances[q - terms.length], lanes);
            }
        }
        for (int f = 0; f < formulas.length; f++) {
            formulas[f].evaluate(meansOf[f], out.value[f], gradients[f], lanes);
            scoreVariance(f, out);
            for (int h = 0; h < f; h++) {
                scoreCovariance(f, h, out.covariance[TermLayout.pair(f, h)]);
            }
        }
    }

    /** g' Cov g: its diagonal part is the magnitude. */
    private void scoreVariance(int f, WindowSummary out) {
        int[] own = layout.termsOf[f];
        double[][] g = gradients[f];
        double[] sum = zero;
        for (int a = 0; a < own.length; a++) {
            Lanes.addProduct(sum, g[a], g[a], covariances[TermLayout.pair(own[a], own[a])], out.magnitude[f], lanes);
            sum = out.magnitude[f];
        }
        double[] variance = out.covariance[TermLayout.pair(f, f)];
        for (int a = 1; a < own.length; a++) {
            for (int b = 0; b < a; b++) {
                Lanes.addProduct(sum, 2, g[a], g[b], covariances[TermLayout.pair(own[a], own[b])], variance, lanes);
                sum = variance;
            }
        }
    }

    private void scoreCovariance(int f, int h, double[] out) {
        double[] sum = zero;
        for (int a = 0; a < gradients[f].length; a++) {
            for (int b = 0; b < gradients[h].length; b++) {
                double[] covariance = covariances[TermLayout.pair(layout.termsOf[f][a], layout.termsOf[h][b])];
                Lanes.addProduct(sum, gradients[f][a], gradients[h][b], covariance, out, lanes);
                sum = out;
            }
        }
    }

    private static double[][] select(double[][] arrays, int[] numbers, int from, int to) {
        double[][] chosen = new double[to - from][];
        for (int i = from; i < to; i++) {
            chosen[i - from] = arrays[numbers[i]];
        }
        return chosen;
    }
}
