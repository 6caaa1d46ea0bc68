/** The feature {@code autocovariance}, written against the API alone, as an outside plugin is. */
@NullMarked
package io.hotspots.autocov;

import org.jspecify.annotations.NullMarked;
