/** How every output spells things: JSON, CSV, templates, escaping, numbers and days. */
@NullMarked
package io.hotspots.report.internal.format;

import org.jspecify.annotations.NullMarked;
