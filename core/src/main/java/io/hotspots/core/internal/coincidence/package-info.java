/** The test of changing together, and the search for weeks in which many people changed. */
@NullMarked
package io.hotspots.core.internal.coincidence;

import org.jspecify.annotations.NullMarked;
