/** Joins readings on participant and day, checks that rows may be combined, and finds repeated rows and stray days. */
@NullMarked
package io.hotspots.io.internal.join;

import org.jspecify.annotations.NullMarked;
