/** The root command, and the turning of faults into messages. */
@NullMarked
package io.hotspots.app.internal.cli;

import org.jspecify.annotations.NullMarked;
