/** The commands, and the wiring behind them. */
@NullMarked
package io.hotspots.app.internal.cli;

import org.jspecify.annotations.NullMarked;
