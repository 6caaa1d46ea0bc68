/** Writes the HTML report of {@code analyze}, with the data for its charts. */
@NullMarked
package io.hotspots.report.internal.analyze.html;

import org.jspecify.annotations.NullMarked;
