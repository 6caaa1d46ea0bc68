/** The command {@code monitor}. */
@NullMarked
package io.hotspots.app.internal.monitor;

import org.jspecify.annotations.NullMarked;
