/** Writes results as text, JSON and CSV, and puts files in place whole. */
@NullMarked
package io.hotspots.app.internal.output;

import org.jspecify.annotations.NullMarked;
