/** Reads tables as people save them, and joins them into a cohort. */
@NullMarked
package io.hotspots.app.internal.input;

import org.jspecify.annotations.NullMarked;
