/** Everybody's series as a panel: standard scores, what the cohort shares, and the covariances within people. */
@NullMarked
package io.hotspots.core.internal.panel;

import org.jspecify.annotations.NullMarked;
