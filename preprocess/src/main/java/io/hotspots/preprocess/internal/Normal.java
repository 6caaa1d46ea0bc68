package io.hotspots.preprocess.internal;

import org.apache.commons.math3.special.Erf;

/** The standard normal distribution. */
final class Normal {
    private Normal() {}

    /** The inverse of the distribution function, kept finite at 0 and 1. */
    static double quantile(double p) {
        return Math.sqrt(2) * Erf.erfInv(2 * Math.max(1e-15, Math.min(1 - 1e-15, p)) - 1);
    }
}
