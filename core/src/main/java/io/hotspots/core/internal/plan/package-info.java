/** One analysis of a recipe with its plugins resolved, and the checks that are made before any data are read. */
@NullMarked
package io.hotspots.core.internal.plan;

import org.jspecify.annotations.NullMarked;
