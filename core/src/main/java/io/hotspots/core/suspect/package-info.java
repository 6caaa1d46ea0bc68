/** The values that are set aside as suspect, and the readings among which they are sought. */
@NullMarked
package io.hotspots.core.suspect;

import org.jspecify.annotations.NullMarked;
