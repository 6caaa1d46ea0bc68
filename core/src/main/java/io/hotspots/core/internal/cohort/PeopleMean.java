package io.hotspots.core.internal.cohort;

/**
 * A mean over people, with its 95% interval and the two-sided p-value against 0.
 *
 * @param people how many people it rests on
 */
public record PeopleMean(int people, double mean, double from, double to, double p) {}
