/** The detector {@code likelihood}: a likelihood ratio for a change in the mean or variance of one series. */
@NullMarked
package io.hotspots.meanvar.internal.likelihood;

import org.jspecify.annotations.NullMarked;
