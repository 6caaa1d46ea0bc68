/** From bytes to rows of cells: folders, compression, encodings, delimited text and workbooks. */
@NullMarked
package io.hotspots.io.internal.file;

import org.jspecify.annotations.NullMarked;
