/** The {@code hotspots} command. */
@NullMarked
package io.hotspots.app;

import org.jspecify.annotations.NullMarked;
