/** The detector {@code mosum}, and the features {@code mean} and {@code variance}. */
@NullMarked
package io.hotspots.meanvar.internal.mosum;

import org.jspecify.annotations.NullMarked;
