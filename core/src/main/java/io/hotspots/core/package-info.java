/** The entry point for Java callers: state a {@link io.hotspots.core.Recipe}, make an {@link io.hotspots.core.Analysis} of it, and run that on arrays or on a cohort. */
@NullMarked
package io.hotspots.core;

import org.jspecify.annotations.NullMarked;
