/** The sentences about the results of {@code analyze}, which the text and the HTML report both show. */
@NullMarked
package io.hotspots.report.internal.analyze.words;

import org.jspecify.annotations.NullMarked;
