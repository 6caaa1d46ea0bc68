package io.hotspots.stats;

/**
 * Noise of variance 1: an AR(1) with a share of the variance, plus white noise.
 *
 * @param phi the AR(1) coefficient from one day to the next
 * @param share the share of the variance that wanders
 */
public record Wandering(double phi, double share) {
    /** The wandering of real stress diaries. */
    public static final Wandering TYPICAL = new Wandering(0.8, 0.45);

    static final Wandering STRONG = new Wandering(0.85, 0.8);
    static final Wandering SMOOTH = new Wandering(0.94, 1);

    /** The part that wanders, at unit variance, as standard normal shocks drive it from its steady state. */
    public double[] state(double[] shocks) {
        double innovation = Math.sqrt(1 - phi * phi);
        double[] state = shocks.clone();
        for (int t = 1; t < state.length; t++) {
            state[t] = phi * state[t - 1] + innovation * shocks[t];
        }
        return state;
    }

    /**
     * The wandering to simulate for a series with some lag-1 autocorrelation. It is never less than the typical one: a few
     * weeks cannot show that a person wanders less, and those who seem to are the likeliest to raise a false alarm.
     */
    static Wandering nearest(double correlation) {
        return correlation < 0.55 ? TYPICAL : correlation < 0.78 ? STRONG : SMOOTH;
    }
}
