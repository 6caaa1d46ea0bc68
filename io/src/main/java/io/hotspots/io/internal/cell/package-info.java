/** The text of one cell, read as a number, a date, a duration or a missing value. */
@NullMarked
package io.hotspots.io.internal.cell;

import org.jspecify.annotations.NullMarked;
