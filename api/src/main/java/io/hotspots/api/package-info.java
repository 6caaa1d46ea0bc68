/** The plugin interfaces, and the immutable values that pass between them.
 *
 * <p>A plugin implements {@link io.hotspots.api.Feature}, {@link io.hotspots.api.Detector},
 * {@link io.hotspots.api.ThresholdCalibrator}, {@link io.hotspots.api.HotspotRule} or
 * {@link io.hotspots.api.Preprocessor}, and is listed in {@code META-INF/services}.
 *
 * <p>Y is the self-report and X a passive measure. A <i>row</i> is an observed day; array positions count rows from 0.
 * A change at a row means that this row is the last of the old regime. Intervals include both ends. */
@NullMarked
package io.hotspots.api;

import org.jspecify.annotations.NullMarked;
