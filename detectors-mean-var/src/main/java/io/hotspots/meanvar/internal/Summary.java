package io.hotspots.meanvar.internal;

/** The features of one window in each lane, and the covariance of their scores. */
final class Summary {
    /** Each feature's value on the centred data. */
    final double[][] value;

    /** The covariance of the scores, as a lower triangle. */
    final double[][] covariance;

    /** For each feature, the variance that its score would have if nothing cancelled: the scale of rounding error. */
    final double[][] magnitude;

    Summary(Layout layout, Arena arena) {
        int components = layout.components.size();
        value = arena.take(components);
        covariance = arena.take(Layout.triangle(components));
        magnitude = new double[components][];
        for (int f = 0; f < components; f++) {
            magnitude[f] = layout.termsOf[f].length == 1 ? covariance[Layout.pair(f, f)] : arena.take();
        }
    }
}
