package io.hotspots.api;

/**
 * A spell of days in which a series left its usual level, and after which it returned. Both edges are also among the
 * detection's abrupt {@link Detection#changes()}.
 *
 * @param period the first and the last observed day of the spell
 * @param onset the change into the spell, dated by the last observed day before it
 * @param end the change out of the spell, dated by its last day
 * @param shift what moved: {@link Shift#before()} is its usual value, and {@link Shift#after()} that during the spell
 * @param pValue the chance of so strong a finding anywhere in a series that only wanders
 */
public record Episode(Interval period, Change onset, Change end, Shift shift, double pValue) {}
