/** The command {@code inspect}. */
@NullMarked
package io.hotspots.app.internal.inspect;

import org.jspecify.annotations.NullMarked;
