/** Finds plugins, binds them to their arguments, and keeps their faults from spreading. */
@NullMarked
package io.hotspots.core.internal.plugin;

import org.jspecify.annotations.NullMarked;
