/** Loads the rows of long, tidy and wide tables into a cohort. */
@NullMarked
package io.hotspots.io.internal.layout;

import org.jspecify.annotations.NullMarked;
