/** From bytes to rows of cells: folders, compression, encodings, delimited text, workbooks and JSON. */
@NullMarked
package io.hotspots.io.internal.file;

import org.jspecify.annotations.NullMarked;
