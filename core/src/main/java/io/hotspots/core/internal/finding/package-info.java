/** From a search to its findings: abrupt changes, episodes and gradual changes, each tested, dated and described. */
@NullMarked
package io.hotspots.core.internal.finding;

import org.jspecify.annotations.NullMarked;
