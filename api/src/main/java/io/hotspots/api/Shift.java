package io.hotspots.api;

/**
 * One feature of one series on both sides of a change, computed from the data before any transform.
 *
 * @param series the variable's name
 * @param feature the feature with its arguments, such as {@code autocovariance:lag=1}
 * @param before the feature's value before the change
 * @param after the feature's value after the change; one that wraps around is carried on, so that a time of day
 *     which moves from 23.3 to 0.7 has 24.7 here
 * @param score after minus before, in standard errors as if days were independent
 * @param moved whether the change is put down to this feature
 * @param display the same for a reader: a variance shows as a standard deviation
 */
public record Shift(
        String series, String feature, double before, double after, double score, boolean moved, Display display) {
    /**
     * {@return a plugin's own description of what moved, as in "sleep slope rose from 0.01 to 0.2"} Its score is 0.
     *
     * @param series the variable's name; join two by {@code ~}
     * @param feature what moved, such as "slope"
     * @param before its value before the change
     * @param after its value after the change
     */
    public static Shift of(String series, String feature, double before, double after) {
        return new Shift(series, feature, before, after, 0, true, new Display(feature, before, after));
    }

    /** {@return whether the feature is the mean, which is also what a {@link Smoother} follows} */
    public boolean isOfMean() {
        return Monitor.Aspect.of(feature) == Monitor.Aspect.MEAN;
    }

    /**
     * A feature's values as they are shown to a reader.
     *
     * @param label what is shown, such as "mean"
     * @param before the value before the change
     * @param after the value after the change
     */
    public record Display(String label, double before, double after) {}
}
