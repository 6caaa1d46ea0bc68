package io.hotspots.core;

import io.hotspots.core.internal.inference.AdjustedTest;
import io.hotspots.core.internal.summary.StudyAnswers;
import java.util.Collections;
import java.util.Map;

/**
 * The weighted sum of the passive measures that best follows the self-report within people.
 *
 * @param weights by measure, for values that are standardised within the person; a higher sum goes with a higher Y
 * @param validation the mean correlation between a person's weekly means of Y and of the index, with weights that were
 *     learnt without that person
 */
public record MeasureIndex(Map<String, Double> weights, Estimate validation) {
    /** The least validation that is of use. Below it the index shares under 4% of the variance of Y's weeks. */
    public static final double LEAST_CORRELATION = 0.2;

    static MeasureIndex of(StudyAnswers.Index index) {
        return new MeasureIndex(
                Collections.unmodifiableMap(index.weights()),
                Estimate.of(
                        new AdjustedTest(index.validation(), index.validation().p())));
    }

    /** {@return whether it follows Y well enough to be watched in its place: clearly, and at {@link #LEAST_CORRELATION} or more} */
    public boolean isUsable() {
        return validation.from() > 0 && validation.value() >= LEAST_CORRELATION;
    }
}
