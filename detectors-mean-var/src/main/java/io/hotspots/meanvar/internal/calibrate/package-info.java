/** The built-in threshold calibrators. */
@NullMarked
package io.hotspots.meanvar.internal.calibrate;

import org.jspecify.annotations.NullMarked;
