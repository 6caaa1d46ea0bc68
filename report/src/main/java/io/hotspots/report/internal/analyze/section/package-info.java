/** The sections with which the text and the page answer for the whole cohort, each in a file of its own. */
@NullMarked
package io.hotspots.report.internal.analyze.section;

import org.jspecify.annotations.NullMarked;
