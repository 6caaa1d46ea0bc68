package io.hotspots.core.internal.cohort;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How often the changes of Y and one measure coincide in a cohort, and how often they would by chance.
 *
 * @param lag the most days between the changes of a pair
 * @param ownPairs whether the pairs were formed for this count, and are not the reported hotspots
 */
public record Coincidences(
        String x, int lag, int participants, boolean ownPairs, PairCounts.Totals pairs, Chance chance) {
    /** The test of changing together: its statistic, the mean of that under chance, and the one-sided p-value. */
    public record Test(double weighted, double weightedExpected, double p) {}

    /** The pairs that chance would give, and the test or the reason why there is none. */
    public record Chance(
            OptionalDouble expected, Optional<Test> test, Optional<String> whyUntested, List<String> cautions) {
        public OptionalDouble p() {
            return test.stream().mapToDouble(Test::p).findFirst();
        }
    }
}
