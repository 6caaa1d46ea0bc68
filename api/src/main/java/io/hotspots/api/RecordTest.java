package io.hotspots.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * A test of a whole record: did the series change by more than an unchanged diary wanders, and if so, when?
 *
 * <p>The framework does the rest. It shares alpha among the tests of a recipe, keeps the stronger of two findings that
 * tell of the same change, says what moved in the data's own units, and passes the findings to the hotspot rules, the
 * cohort and every output.
 */
public interface RecordTest extends Plugin {
    /** The most days that the interval of an abrupt change may span. A change that is dated less well is gradual. */
    int LONGEST_INTERVAL = 45;

    /**
     * Tests a record.
     *
     * @param series a person's series, or the daily scores of one of its features; ten or more rows, not all equal
     * @param context alpha, random numbers and unchanged diaries
     * @param arguments the values of {@link #parameters()}
     * @return the record's p-value, with the findings if that is at most {@link Context#alpha()}
     */
    Result test(Series series, Context context, Arguments arguments);

    /**
     * Tests a passive measure on the dates of one of the self-report's findings. With the dates given, a test need not pay
     * for a search of the whole record. The first of a recipe's tests that answers is used, at the full alpha.
     *
     * @param series the measure between its own abrupt changes, without its episodes; as for {@link #test}
     * @param dates the self-report's finding
     * @param context as for {@link #test}
     * @param arguments the values of {@link #parameters()}
     * @return the result, or by default nothing
     */
    default Optional<DatedResult> testOn(Series series, Dates dates, Context context, Arguments arguments) {
        return Optional.empty();
    }

    /**
     * What a test says of a record.
     *
     * @param pValue the chance of so much evidence anywhere in a diary in which nothing changed
     * @param findings the findings, in any order. The framework drops them unless the record's p-value is at most alpha.
     */
    record Result(double pValue, List<Finding> findings) {
        /**
         * Copies the list.
         *
         * @param pValue from 0 to 1
         * @param findings the findings
         */
        public Result {
            findings = List.copyOf(findings);
        }
    }

    /**
     * The dates of a finding in the self-report.
     *
     * @param days an episode's days or, for an abrupt change, the last day before it and any missing days after that
     * @param episode whether the finding is an episode
     * @param lag the most days between two changes that count as simultaneous
     */
    record Dates(Interval days, boolean episode, int lag) {}

    /**
     * What a test says of some dates.
     *
     * @param pValue the chance of so much evidence on those dates in a diary in which nothing changed
     * @param finding the abrupt change or the episode on those dates, if there is one
     * @param passesFrom whether there would have been a finding, had the dates begun on another observed day. The cohort's
     *     count of hotspots by chance rests on it.
     */
    record DatedResult(double pValue, Optional<Finding> finding, IntPredicate passesFrom) {}

    /**
     * Which changes the user asked about. The framework drops findings of the others.
     *
     * @param level changes in level
     * @param spread changes in spread
     * @param episodes whether episodes count; a few unusual days are no change in a correlation, for one
     */
    record Target(boolean level, boolean spread, boolean episodes) {}

    /** What a test may use. The framework implements it; later releases may add methods. */
    interface Context {
        /** {@return this test's share of the recipe's alpha} The framework scales the p-values to the whole. */
        double alpha();

        /** {@return which changes count} */
        Target target();

        /** {@return each row's relative SD, where the number of answers behind a day's value varies} */
        Optional<Series> spreads();

        /**
         * {@return the chance that an unchanged diary has at least the series' value of a statistic} The diaries hold the
         * series' own values on its own days, in orders that wander and repeat as its days do. Drawing stops early where
         * the answer is clearly above alpha.
         *
         * @param statistic any function of a series that is larger for more evidence of a change
         */
        double pValue(ToDoubleFunction<Series> statistic);

        /** {@return one more of the unchanged diaries that {@link #pValue} draws} */
        Series unchanged();

        /** {@return random numbers that are fixed by the seed, the participant and the series} */
        RandomGenerator random();

        /**
         * Computes a value, such as a simulated null distribution, once for all participants of an analysis.
         *
         * @param <T> the value's type, which must be the same wherever the key is
         * @param key a text that holds everything on which the value depends, apart from the arguments
         * @param compute gives the value from random numbers that are fixed by the seed and the key
         * @return the value
         */
        <T> T shared(String key, Function<RandomGenerator, T> compute);
    }
}
