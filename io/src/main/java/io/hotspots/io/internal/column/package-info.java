/** Finds the columns that hold the variables, and reads a column as values or as days. */
@NullMarked
package io.hotspots.io.internal.column;

import org.jspecify.annotations.NullMarked;
