/** From rows to tables: the header, the labels and totals around the data, and tables stacked in one file. */
@NullMarked
package io.hotspots.io.internal.table;

import org.jspecify.annotations.NullMarked;
