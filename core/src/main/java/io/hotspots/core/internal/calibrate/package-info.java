/** The built-in threshold calibrators. */
@NullMarked
package io.hotspots.core.internal.calibrate;

import org.jspecify.annotations.NullMarked;
