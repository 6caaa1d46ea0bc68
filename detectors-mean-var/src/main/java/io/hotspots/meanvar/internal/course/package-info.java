/** The smoother {@code course}: the level of a series, its band and its spells, from a Kalman smoother. */
@NullMarked
package io.hotspots.meanvar.internal.course;

import org.jspecify.annotations.NullMarked;
