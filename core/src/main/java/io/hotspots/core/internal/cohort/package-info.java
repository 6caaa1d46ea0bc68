/** The statistics of a whole cohort: how two series go together and change together, shared weeks, and known events. */
@NullMarked
package io.hotspots.core.internal.cohort;

import org.jspecify.annotations.NullMarked;
