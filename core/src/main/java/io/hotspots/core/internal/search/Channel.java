package io.hotspots.core.internal.search;

import io.hotspots.api.Series;

/**
 * A series on its way into a detector.
 *
 * @param data the series in its own units, after repairs
 * @param transforms what is done to it before each scan
 */
public record Channel(Series data, Steps transforms) {}
