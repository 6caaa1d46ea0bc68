/** The results of {@code analyze}, arranged as its outputs need them. Nothing here is a sentence. */
@NullMarked
package io.hotspots.report.internal.analyze.model;

import org.jspecify.annotations.NullMarked;
