/** The flags that several commands share, and the settings from the environment. */
@NullMarked
package io.hotspots.app.internal.options;

import org.jspecify.annotations.NullMarked;
