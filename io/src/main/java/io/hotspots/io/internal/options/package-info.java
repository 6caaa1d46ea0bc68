/** The keys of a recipe that say how to read files, and the record of which of them had an effect. */
@NullMarked
package io.hotspots.io.internal.options;

import org.jspecify.annotations.NullMarked;
