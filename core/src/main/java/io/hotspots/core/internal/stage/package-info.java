/** The stages that one person's data go through, in order: repairs, search, rules and cautions. */
@NullMarked
package io.hotspots.core.internal.stage;

import org.jspecify.annotations.NullMarked;
