/** Inference over people, who are the independent units: intervals, contrasts and adjusted p-values. */
@NullMarked
package io.hotspots.core.internal.inference;

import org.jspecify.annotations.NullMarked;
