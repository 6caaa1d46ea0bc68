/** Gives the results of {@code analyze} to the stack of outputs: its JSON, its tables and its text. */
@NullMarked
package io.hotspots.report.internal.analyze.write;

import org.jspecify.annotations.NullMarked;
