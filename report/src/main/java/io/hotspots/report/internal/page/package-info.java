/** The one design of both HTML reports: an answer, a table of people with their timeline, and a view of each person. */
@NullMarked
package io.hotspots.report.internal.page;

import org.jspecify.annotations.NullMarked;
