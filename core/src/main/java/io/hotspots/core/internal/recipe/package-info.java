/** The keys of a recipe, and its YAML form. */
@NullMarked
package io.hotspots.core.internal.recipe;

import org.jspecify.annotations.NullMarked;
