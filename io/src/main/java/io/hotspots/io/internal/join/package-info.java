/** Joins readings on participant and day, checks that rows may be combined, and finds suspect values. */
@NullMarked
package io.hotspots.io.internal.join;

import org.jspecify.annotations.NullMarked;
