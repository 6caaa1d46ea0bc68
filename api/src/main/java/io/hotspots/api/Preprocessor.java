package io.hotspots.api;

import java.util.random.RandomGenerator;

/** Repairs or transforms a series before it is scanned. */
public interface Preprocessor extends Plugin {
    /**
     * Processes one series.
     *
     * @param series the series, with at least one row
     * @param context other columns, random numbers, and a way to warn
     * @param arguments the values of {@link #parameters()}
     * @return the result; only a {@link Kind#REPAIR} may have other days, within the span of the series
     */
    Series apply(Series series, Context context, Arguments arguments);

    /** {@return when the step runs, and what it depends on} */
    default Kind kind() {
        return Kind.TRANSFORM;
    }

    /**
     * {@return whether the values that a repair puts in the place of observed ones are guessed from other days} Like
     * the days that a repair adds, they are then no evidence for an analysis of each series on its own days.
     */
    default boolean estimates() {
        return false;
    }

    /**
     * When a step runs, and what it depends on. Repairs run first, once. Transforms follow, and are run again on
     * surrogates and on parts of the series. The last two kinds are promises that let calibrators share their work.
     */
    enum Kind {
        /** Drops, adds or mends days, in the data's own units. The report shows its result as the data. */
        REPAIR,
        /** Gives each row a new value, and may read the days and other columns. */
        TRANSFORM,
        /** A transform that reads only the sequence of values. */
        VALUE_TRANSFORM,
        /** A transform that reads only the ranks of the values. */
        RANK_TRANSFORM
    }

    /** What a preprocessor may use. The framework implements it; later releases may add methods. */
    interface Context {
        /**
         * {@return another variable of the same person, as it was read}
         *
         * @param name a column named by a {@link Parameter#columns} parameter
         */
        Series column(String name);

        /** {@return random numbers that are fixed by the seed, the participant and the series} */
        RandomGenerator random();

        /**
         * Adds a warning to the participant's result.
         *
         * @param message what the reader should know; the names of the series and plugin are put before it
         */
        void warn(String message);
    }
}
