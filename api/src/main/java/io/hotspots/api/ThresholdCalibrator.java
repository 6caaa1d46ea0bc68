package io.hotspots.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** Sets the level that a detector's D must exceed to count as a change. */
public interface ThresholdCalibrator extends Plugin {
    /**
     * Calibrates one detector on one person's data.
     *
     * @param context the detector and its data
     * @param arguments the values of {@link #parameters()}
     * @return the threshold
     */
    Calibration calibrate(Context context, Arguments arguments);

    /**
     * {@return the arguments to run with where the recipe's {@linkplain RecordTest tests} supply the findings} The threshold
     * then only scales the detector's curve, so it may be cheaper. By default this is empty, which means that a user who
     * names this calibrator wants the changes that pass its own threshold.
     *
     * @param arguments the values of {@link #parameters()}
     */
    default Optional<Arguments> besideTests(Arguments arguments) {
        return Optional.empty();
    }

    /** A threshold, and perhaps p-values. */
    @FunctionalInterface
    interface Calibration {
        /** {@return the level that D must exceed: finite, and 0 or more} */
        double threshold();

        /**
         * {@return the chance of so large a D anywhere in a series without changes, if known}
         *
         * @param statistic a value of D
         */
        default OptionalDouble pValue(double statistic) {
            return OptionalDouble.empty();
        }
    }

    /** What a calibrator may use. The framework implements it; later releases may add methods. */
    interface Context {
        /** {@return the number of rows analysed} */
        int rows();

        /** {@return the windows that the one threshold must serve, ascending} */
        List<Integer> windows();

        /** {@return the detector's {@link Detector.Scan#components()}} */
        int components();

        /** {@return the share of series without changes in which a change may be reported} */
        double alpha();

        /** {@return the series that the detector reads, after repairs and before transforms} */
        List<Series> series();

        /**
         * Runs the transforms and the detector on other data.
         *
         * @param values replacement values for each of {@link #series()}, of the same lengths
         * @param random the source for transforms that draw random numbers
         * @return the largest D over all rows and windows
         */
        double largestStatistic(List<double[]> values, RandomGenerator random);

        /**
         * {@return a key for the detector, transforms, windows and length, if {@link #largestStatistic} depends on
         * nothing but the ranks of the values} Work done for one participant then holds for all with the same key.
         */
        Optional<String> rankKey();

        /**
         * {@return a context for made-up series of another length, if there is a {@link #rankKey()}} Its key lets
         * people with records of about the same length share their work.
         *
         * @param length the length of each series; the context has the least that the windows allow, if that is more
         */
        default Optional<Context> withLength(int length) {
            return Optional.empty();
        }

        /**
         * {@return the lags, in rows, at which the detector reads a series}
         *
         * @param series its place in {@link #series()}
         */
        default List<Integer> lags(int series) {
            return List.of(0);
        }

        /** {@return random numbers that are fixed by the seed, the participant and the detector} */
        RandomGenerator random();

        /**
         * Computes a value once for all participants and detectors of an analysis.
         *
         * @param <T> the value's type, which must be the same wherever the key is
         * @param key a text that holds everything on which the value depends
         * @param compute gives the value, which nobody may then alter, from random numbers fixed by the seed and key
         * @return the value
         */
        <T> T shared(String key, Function<RandomGenerator, T> compute);
    }
}
