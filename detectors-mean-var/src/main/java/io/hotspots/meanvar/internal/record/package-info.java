/** The test of a whole record: it finds each change in turn, dates it between its neighbours, and tells its shape. */
@NullMarked
package io.hotspots.meanvar.internal.record;

import org.jspecify.annotations.NullMarked;
