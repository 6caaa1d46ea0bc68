/** What the outputs of all commands share: CSV, JSON, escaping, paging, provenance, and the spelling of numbers and days. */
@NullMarked
package io.hotspots.report.internal.format;

import org.jspecify.annotations.NullMarked;
