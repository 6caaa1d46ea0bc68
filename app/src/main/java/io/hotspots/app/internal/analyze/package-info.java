/** The command {@code analyze}. */
@NullMarked
package io.hotspots.app.internal.analyze;

import org.jspecify.annotations.NullMarked;
