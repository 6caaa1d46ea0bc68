package io.hotspots.api;

import java.util.List;
import java.util.Optional;

/**
 * A property of a series whose changes can be tracked, such as its variance.
 *
 * <p>A feature is a smooth function of the window means of a few per-row terms. The first terms are always the series
 * at each of the feature's lags; the feature may add more. The variance has the terms x and x&sup2;, and is
 * m<sub>1</sub> &minus; m<sub>0</sub>&sup2; of their means. From that and the gradient, the framework derives the scan,
 * the standard errors and the correlation with other features.
 *
 * <p>Unless it {@linkplain Formula#needsUnits() needs units}, a feature is handed the series on whatever scale suits the
 * analysis, such as centred normal scores. The values that a reader is shown always come from the series' own units.
 */
public interface Feature extends Plugin {
    /**
     * Fixes the feature's parameters.
     *
     * @param arguments the values of {@link #parameters()}
     * @return the mathematics of the feature
     */
    Formula formula(Arguments arguments);

    /** What a constant added to the series does to a feature. It lets a scan centre the data and keep its digits. */
    enum Offset {
        /** Nothing, as for the variance. */
        IGNORED,
        /** The feature rises by that constant, as the mean does. */
        FOLLOWED,
        /** Anything else, as for a coefficient of variation. The feature gets the series in its own units. */
        OTHER
    }

    /**
     * The mathematics of a feature. Its methods work on many rows or windows in one call: the first index of each
     * array is the term, and the second runs from 0 to {@code count - 1}. Arrays may be longer than {@code count}.
     * One simple loop for each output array runs fastest, as the JVM turns it into vector instructions.
     */
    interface Formula {
        /** {@return what a constant added to the series does to the feature} */
        Offset offset();

        /**
         * {@return whether the feature means something only in the series' own units} The share of days at 4 or above
         * does, and so does the share of jumps of 2 points or more. Such a feature is handed the series after its
         * repairs, neither transformed nor centred. So is every feature whose offset is {@link Offset#OTHER}.
         */
        default boolean needsUnits() {
            return offset() == Offset.OTHER;
        }

        /** {@return the distinct lags, in rows, at which the series is read; the first must be 0} */
        default List<Integer> lags() {
            return List.of(0);
        }

        /**
         * {@return the distinct lags at which a second series is read; none for a feature of one series} A feature of
         * two is written as {@code y~x.name}. The second series' lagged values follow the first's among the terms,
         * and {@link #offset()} holds for a constant added to either.
         */
        default List<Integer> partnerLags() {
            return List.of();
        }

        /** {@return how many terms {@link #terms} adds after the lagged values} */
        default int addedTerms() {
            return 0;
        }

        /**
         * Computes the added terms of each row.
         *
         * @param x the series at each lag; read only
         * @param added where the added terms go
         * @param count the number of rows
         */
        default void terms(double[][] x, double[][] added, int count) {}

        /**
         * Computes the feature and its gradient for each window. Both must be finite, for a flat window too.
         *
         * @param means the window means of the lagged values, then of the added terms; read only
         * @param value where the feature goes
         * @param gradient where its derivative by each mean goes; every entry must be written
         * @param count the number of windows
         */
        void evaluate(double[][] means, double[] value, double[][] gradient, int count);

        /**
         * {@return 1 if the feature is exactly the mean of one series, 2 if it is exactly the variance with the window's
         * length as the divisor, and otherwise 0} A scan may then work from sums of powers, without calling the formula.
         */
        default int moment() {
            return 0;
        }

        /** {@return what a reader is told has moved, where the feature's own name would not do} */
        default Optional<String> label() {
            return Optional.empty();
        }

        /**
         * {@return the number shown to a reader under {@link #label()}}
         *
         * @param value a value of the feature
         */
        default double display(double value) {
            return value;
        }
    }
}
