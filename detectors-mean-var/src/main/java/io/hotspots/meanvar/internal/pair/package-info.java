/** The faster bootstrap of two features that are each a mean or a variance, from sliding sums of powers. */
@NullMarked
package io.hotspots.meanvar.internal.pair;

import org.jspecify.annotations.NullMarked;
