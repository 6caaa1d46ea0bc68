/** The one stack through which every command's results become JSON, CSV, text and pages. Start at {@code Delivery}. */
@NullMarked
package io.hotspots.report.internal.output;

import org.jspecify.annotations.NullMarked;
