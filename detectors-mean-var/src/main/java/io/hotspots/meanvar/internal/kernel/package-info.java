/**
 * Sums over moving windows for any features, and the Mahalanobis distance between two windows. All arithmetic is on
 * lanes: many replicates, or many consecutive windows, side by side.
 */
@NullMarked
package io.hotspots.meanvar.internal.kernel;

import org.jspecify.annotations.NullMarked;
