package io.hotspots.api;

/**
 * One feature of one series on both sides of a change, computed from the data before any transform.
 *
 * @param series the variable's name
 * @param feature the feature with its arguments, such as {@code autocovariance:lag=1}
 * @param before the feature's value before the change
 * @param after the feature's value after the change
 * @param score after minus before, in standard errors as if days were independent
 * @param moved whether the change is put down to this feature
 * @param display the same for a reader: a variance shows as a standard deviation
 */
public record Shift(
        String series, String feature, double before, double after, double score, boolean moved, Display display) {
    /**
     * A feature's values as they are shown to a reader.
     *
     * @param label what is shown, such as "mean"
     * @param before the value before the change
     * @param after the value after the change
     */
    public record Display(String label, double before, double after) {}
}
