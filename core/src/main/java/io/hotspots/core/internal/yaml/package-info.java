/** Reads the YAML files that users write: recipes and simulation scenarios. */
@NullMarked
package io.hotspots.core.internal.yaml;

import org.jspecify.annotations.NullMarked;
