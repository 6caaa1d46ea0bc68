/** Measures speed: the kernels with JMH, whole commands by the clock, and R's {@code mosum} where it is installed. */
@NullMarked
package io.hotspots.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
