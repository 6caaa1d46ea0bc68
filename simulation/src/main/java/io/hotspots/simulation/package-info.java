/** Simulation studies that run the real pipeline: start with {@link io.hotspots.simulation.Simulation}. */
@NullMarked
package io.hotspots.simulation;

import org.jspecify.annotations.NullMarked;
