/**
 * Watching day by day. A {@code WatchPlan} turns the recipe into a {@code ChartPlan} for each statistic, which starts
 * charts and simulates their limits. A {@code RunningChart} feeds one of them a person's days, and a {@code
 * SeriesWatch} holds the charts of one series.
 */
@NullMarked
package io.hotspots.core.internal.monitor;

import org.jspecify.annotations.NullMarked;
