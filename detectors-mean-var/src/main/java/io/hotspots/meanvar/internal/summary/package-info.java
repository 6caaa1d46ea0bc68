/** The built-in summaries of a person, and of how a measure goes with their self-report. */
@NullMarked
package io.hotspots.meanvar.internal.summary;

import org.jspecify.annotations.NullMarked;
