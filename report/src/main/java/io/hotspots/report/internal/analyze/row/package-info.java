/** The rows of {@code analyze}'s results, each declared once as a record. A component is a key of the JSON, a column of the CSV table and a column in R. */
@NullMarked
package io.hotspots.report.internal.analyze.row;

import org.jspecify.annotations.NullMarked;
