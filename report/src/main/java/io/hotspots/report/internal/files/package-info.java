/** Puts a command's files into a folder, all of them or none, and touches nothing that it did not write. */
@NullMarked
package io.hotspots.report.internal.files;

import org.jspecify.annotations.NullMarked;
