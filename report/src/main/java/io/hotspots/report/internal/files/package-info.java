/** Puts a command's files into a folder, all of them or none, and knows which files each command writes. */
@NullMarked
package io.hotspots.report.internal.files;

import org.jspecify.annotations.NullMarked;
