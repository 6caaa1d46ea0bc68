/** The HTML report. */
@NullMarked
package io.hotspots.app.internal.report;

import org.jspecify.annotations.NullMarked;
