/** The search for one detector's changes in one person's data: transforms, threshold, peaks, refinement and intervals. */
@NullMarked
package io.hotspots.core.internal.search;

import org.jspecify.annotations.NullMarked;
