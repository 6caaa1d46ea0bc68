/**
 * Finds the values that may not be real readings. A {@code SeriesScreen} takes a variable day by day and judges the days
 * so far, so that an analysis, which asks once, and a monitor, which asks every day, follow the same rules.
 */
@NullMarked
package io.hotspots.core.internal.suspect;

import org.jspecify.annotations.NullMarked;
