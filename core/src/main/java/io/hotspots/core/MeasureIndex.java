package io.hotspots.core;

import io.hotspots.core.internal.inference.AdjustedTest;
import io.hotspots.core.internal.recipe.Draft;
import io.hotspots.core.internal.recipe.Key;
import io.hotspots.core.internal.recipe.RecipeYaml;
import io.hotspots.core.internal.recipe.Settings;
import io.hotspots.core.internal.summary.StudyAnswers;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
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

    /**
     * {@return the recipe file with which a {@link Monitoring} watches it}
     *
     * @param selfReport the column that it follows
     */
    public String toYaml(String selfReport) {
        List<String> entries = weights.entrySet().stream()
                .map(weight -> String.format(Locale.ROOT, "%s=%.4f", weight.getKey(), weight.getValue()))
                .toList();
        return "# An index of passive measures, for 'hotspots monitor FILE --config index.yaml'.\n"
                + String.format(
                        Locale.ROOT,
                        "# In %d people who were each left out of its weights, its weekly means had a correlation of %.2f (%.2f to %.2f) with the self-report's.\n",
                        validation.participants(),
                        validation.value(),
                        validation.from(),
                        validation.to())
                + RecipeYaml.write(new Draft(
                        Settings.NONE.with(Key.INDEX, entries).with(Key.INDEX_OF, List.of(selfReport)), List.of()));
    }
}
