/** The built-in preprocessors. */
@NullMarked
package io.hotspots.preprocess.internal;

import org.jspecify.annotations.NullMarked;
