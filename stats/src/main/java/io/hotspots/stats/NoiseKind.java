package io.hotspots.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One of the kinds of noise over which a result is averaged, since no record is long enough to show which kind it has.
 * This is Bayesian model averaging, with a flat prior on each coefficient and Jeffreys' prior on the variance.
 *
 * @param noise the share s of the variance that wanders, and its correlation exp(-1 / h) from one day to the next
 * @param prior the kind's prior probability
 * @param wanders whether the level moves; it does not in white noise, nor where days merely cling to their neighbours
 */
public record NoiseKind(Wandering noise, double prior, boolean wanders) {
    /** White noise, days that cling to their neighbours, and a grid of four time scales h by five shares s. */
    public static final List<NoiseKind> ALL = all();

    private static List<NoiseKind> all() {
        List<NoiseKind> kinds = new ArrayList<>();
        kinds.add(new NoiseKind(new Wandering(0, 0), 0.3, false));
        kinds.add(new NoiseKind(new Wandering(Math.exp(-1 / 0.8), 1), 0.1, false));
        for (double days : new double[] {3, 10, 30, 90}) {
            for (double share : new double[] {0.15, 0.3, 0.5, 0.7, 0.9}) {
                kinds.add(new NoiseKind(new Wandering(Math.exp(-1 / days), share), 0.03, true));
            }
        }
        return List.copyOf(kinds);
    }

    /**
     * The logarithm of the prior times the likelihood of a regression with this noise, up to a constant. The likelihood
     * is |C|^(-1/2) |X' C^-1 X|^(-1/2) R^(-d/2).
     *
     * @param filter the filter of this kind
     * @param information the determinant of X' C^-1 X
     * @param residual the generalised residual sum of squares R
     * @param degrees the number d of rows, less that of the columns of X
     */
    public double logEvidence(KalmanFilter filter, double information, double residual, int degrees) {
        return Math.log(prior) - (filter.logDeterminant() + Math.log(information) + degrees * Math.log(residual)) / 2;
    }

    /** The logarithm of the sum of some evidences, from their logarithms. */
    public static double logTotal(double[] logEvidences) {
        double largest = Arrays.stream(logEvidences).max().orElseThrow();
        return largest
                + Math.log(Vectors.sum(Vectors.of(logEvidences.length, k -> Math.exp(logEvidences[k] - largest))));
    }

    /** The posterior probability of each kind. */
    public static double[] weights(double[] logEvidences) {
        double total = logTotal(logEvidences);
        return Vectors.of(logEvidences.length, k -> Math.exp(logEvidences[k] - total));
    }
}
