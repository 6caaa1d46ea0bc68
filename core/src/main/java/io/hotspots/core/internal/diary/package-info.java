/** The one model of a person's diary had nothing changed, from which thresholds and the monitor's limits are simulated. */
@NullMarked
package io.hotspots.core.internal.diary;

import org.jspecify.annotations.NullMarked;
