package io.hotspots.core;

import io.hotspots.core.internal.cohort.PeopleMean;

/**
 * A part of the correlation between the self-report and a passive measure within people, averaged over a cohort. It is
 * positive where the two are high together. Immutable.
 */
public final class Estimate {
    private final PeopleMean mean;
    private final double adjustedP;

    Estimate(PeopleMean mean, double adjustedP) {
        this.mean = mean;
        this.adjustedP = adjustedP;
    }

    /** {@return the estimate, on the scale of a correlation} */
    public double value() {
        return mean.mean();
    }

    /** {@return the lower end of the 95% interval} */
    public double from() {
        return mean.from();
    }

    /** {@return the upper end of the 95% interval} */
    public double to() {
        return mean.to();
    }

    /** {@return the two-sided p-value against 0} */
    public double p() {
        return mean.p();
    }

    /** {@return the p-value after Holm's adjustment for all the measures that have this estimate in the analysis} */
    public double adjustedP() {
        return adjustedP;
    }

    /** {@return how many people had enough days with both series to count} */
    public int participants() {
        return mean.people();
    }
}
