package io.hotspots.meanvar.internal.kernel;

/** The features of one window in each lane, and the covariance of their scores. */
public final class WindowSummary {
    /** Each feature's value on the centred data. */
    public final double[][] value;

    /** The covariance of the scores, as a lower triangle. */
    public final double[][] covariance;

    /** For each feature, the variance that its score would have if nothing cancelled: the scale of rounding error. */
    final double[][] magnitude;

    WindowSummary(TermLayout layout, LaneStock stock) {
        int components = layout.components.size();
        value = stock.take(components);
        covariance = stock.take(TermLayout.triangle(components));
        magnitude = new double[components][];
        for (int f = 0; f < components; f++) {
            magnitude[f] = layout.termsOf[f].length == 1 ? covariance[TermLayout.pair(f, f)] : stock.take();
        }
    }
}
