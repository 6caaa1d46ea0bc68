package io.hotspots.core;

import io.hotspots.core.internal.inference.AdjustedTest;
import io.hotspots.core.internal.inference.StudentTest;

/**
 * A figure of a cohort, with Student's interval over its people.
 *
 * @param value the estimate
 * @param from the lower end of the 95% interval
 * @param to its upper end
 * @param p the two-sided p-value against 0
 * @param adjustedP the p-value after Holm's adjustment for the figure's family, which is mostly the analysis's measures
 * @param participants how many people it rests on
 */
public record Estimate(double value, double from, double to, double p, double adjustedP, int participants) {
    /** {@return whether the adjusted p-value is at most 0.05} */
    public boolean isClear() {
        return adjustedP <= AdjustedTest.LEVEL;
    }

    static Estimate of(AdjustedTest adjusted) {
        StudentTest test = adjusted.test();
        return new Estimate(test.estimate(), test.from(), test.to(), test.p(), adjusted.adjustedP(), test.people());
    }
}
