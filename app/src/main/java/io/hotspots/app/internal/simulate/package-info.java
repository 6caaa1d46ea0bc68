/** The command {@code simulate}. */
@NullMarked
package io.hotspots.app.internal.simulate;

import org.jspecify.annotations.NullMarked;
