/** The commands {@code plugins} and {@code new-plugin}. */
@NullMarked
package io.hotspots.app.internal.plugins;

import org.jspecify.annotations.NullMarked;
