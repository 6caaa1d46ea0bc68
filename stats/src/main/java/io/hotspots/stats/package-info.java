/**
 * The statistics that the framework and the built-in plugins share: normal scores, the model of an unchanged diary, its
 * Kalman filter, and Monte Carlo p-values. It is an ordinary library, which any plugin may bundle.
 */
@NullMarked
package io.hotspots.stats;

import org.jspecify.annotations.NullMarked;
