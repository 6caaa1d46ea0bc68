/** The built-in hotspot rules. */
@NullMarked
package io.hotspots.rules.internal;

import org.jspecify.annotations.NullMarked;
