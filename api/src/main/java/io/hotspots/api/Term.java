package io.hotspots.api;

/**
 * A feature of a series, such as {@code y.mean}: one component of a detector.
 *
 * @param series {@code y}, {@code x} or a column's name
 * @param feature the feature with its arguments, as written
 * @param formula the mathematics of the feature
 */
public record Term(String series, String feature, Feature.Formula formula) {}
