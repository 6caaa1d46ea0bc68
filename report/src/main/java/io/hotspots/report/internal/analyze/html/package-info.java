/** What the HTML report of {@code analyze} shows: each person's row, words and charts. */
@NullMarked
package io.hotspots.report.internal.analyze.html;

import org.jspecify.annotations.NullMarked;
