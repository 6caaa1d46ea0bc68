/** The standard streams, the progress bar and the exit status. */
@NullMarked
package io.hotspots.app.internal.console;

import org.jspecify.annotations.NullMarked;
