package io.hotspots.api;

import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * A search that returns its own changes, such as binary segmentation. It is named wherever a detector is, as in
 * {@code pelt/y} or {@code e-divisive/y+x}.
 *
 * <p>The changes stay where the segmenter puts them. The framework adds their intervals, descriptions and shapes.
 */
public interface Segmenter extends Plugin {
    /**
     * Finds the changes.
     *
     * @param series the named series after the recipe's transforms, all on the same days, with at least
     *     {@link #fewestRows} rows
     * @param context alpha and random numbers
     * @param arguments the values of {@link #parameters()}
     * @return for each change, the last row of the old regime, from 0; ascending, and never the last row
     */
    int[] changes(List<Series> series, Context context, Arguments arguments);

    /** {@return the most series that may be named} */
    default int mostSeries() {
        return 1;
    }

    /**
     * {@return the fewest rows that can be searched; 2 or more} A shorter record is skipped, with that reason.
     *
     * @param arguments the values of {@link #parameters()}
     */
    default int fewestRows(Arguments arguments) {
        return 10;
    }

    /**
     * {@return what moved at a change, in the segmenter's own terms} Where this is empty, as by default, the framework
     * compares the mean and spread.
     *
     * @param before the named series in the regime before the change, in the data's own units
     * @param after the same in the regime after it
     * @param arguments the values of {@link #parameters()}
     */
    default List<Shift> describe(List<Series> before, List<Series> after, Arguments arguments) {
        return List.of();
    }

    /** What a segmenter may use. The framework implements it; later releases may add methods. */
    interface Context {
        /** {@return the recipe's share of series without changes in which a change may be reported} */
        double alpha();

        /** {@return random numbers that are fixed by the seed, the participant and the series} */
        RandomGenerator random();

        /**
         * Computes a value, such as a simulated threshold, once for all participants of an analysis.
         *
         * @param <T> the value's type, which must be the same wherever the key is
         * @param key a text that holds everything on which the value depends, apart from the arguments
         * @param compute gives the value, which nobody may then alter, from random numbers fixed by the seed and key
         * @return the value
         */
        <T> T shared(String key, Function<RandomGenerator, T> compute);
    }
}
