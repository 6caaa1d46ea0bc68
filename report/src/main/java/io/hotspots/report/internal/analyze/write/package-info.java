/** Writes the results of {@code analyze} as text, JSON and CSV. */
@NullMarked
package io.hotspots.report.internal.analyze.write;

import org.jspecify.annotations.NullMarked;
