/** The features {@code mean} and {@code variance}, and the detectors {@code mosum} and {@code likelihood}. */
@NullMarked
package io.hotspots.meanvar.internal;

import org.jspecify.annotations.NullMarked;
