/** Parallel work with results in a fixed order. */
@NullMarked
package io.hotspots.core.internal.work;

import org.jspecify.annotations.NullMarked;
