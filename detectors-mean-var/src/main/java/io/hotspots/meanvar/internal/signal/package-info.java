/** The test of one series: whether a step, a line or an episode explains it better than wandering can. */
@NullMarked
package io.hotspots.meanvar.internal.signal;

import org.jspecify.annotations.NullMarked;
