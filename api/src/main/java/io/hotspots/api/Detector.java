package io.hotspots.api;

import java.util.List;

/**
 * Measures the evidence for a change after each row, as a curve D.
 *
 * <p>The framework does the rest: thresholds, peak picking, merging several windows, and the bootstrap.
 */
public interface Detector extends Plugin {
    /**
     * {@return whether users name features, as in {@code mosum/y.mean}, or only series, as in {@code likelihood/y}}
     */
    default boolean takesFeatures() {
        return false;
    }

    /**
     * Sets the detector up. Called once for each detector of a recipe, before any data is read.
     *
     * @param series the distinct series that the user named
     * @param terms the features that the user named; empty unless {@link #takesFeatures()}
     * @param arguments the values of {@link #parameters()}
     * @return the scan
     * @throws SettingException if the detector cannot serve this combination
     */
    Scan scan(List<String> series, List<Term> terms, Arguments arguments);

    /** A detector that is ready to run. */
    interface Scan {
        /**
         * {@return the columns to be given to {@link #curve}} The first rows of a series, which lack a lagged value,
         * are left out of every column.
         */
        List<Input> inputs();

        /** {@return how many standard normal components make up D where nothing changes} */
        default int components() {
            return 1;
        }

        /** {@return the smallest window that the scan can use; 2 or more} */
        default int smallestWindow() {
            return 2;
        }

        /**
         * Computes D.
         *
         * @param columns the {@link #inputs()}, all of one length n, which is at least twice the window
         * @param window G, the rows on each side of a position; at least {@link #smallestWindow()}
         * @return n values from 0 to 1e100: entry i is the evidence that row i ends a regime
         */
        double[] curve(List<Series> columns, int window);

        /**
         * {@return the largest D of the curve, leaving out the last row} Surrogates need no more than this, so a scan
         * may override it for speed.
         *
         * @param columns as for {@link #curve}
         * @param window G
         */
        default double largest(List<Series> columns, int window) {
            double[] curve = curve(columns, window);
            double largest = 0;
            for (int row = 0; row < curve.length - 1; row++) {
                largest = Math.max(largest, curve[row]);
            }
            return largest;
        }

        /**
         * {@return whether D at a row reads only the 2G rows around it, slid inward at the edges} The bootstrap is
         * then much faster.
         */
        default boolean isLocal() {
            return false;
        }

        /**
         * {@return whether D may depend on the days of the rows, and not only on their values} If it does not,
         * participants can share their surrogates.
         */
        default boolean readsDays() {
            return true;
        }

        /**
         * {@return whether D measures nothing but steps in the named features or, where none are named, in mean and
         * spread} A recipe that tests shapes then seeks abrupt changes, episodes and gradual changes in those features
         * over the whole record. Otherwise, as by default, it judges D itself against diaries in which nothing changed.
         */
        default boolean tracksFeaturesOnly() {
            return false;
        }

        /**
         * {@return what moved at a change, in the scan's own terms} Where this is empty, as by default, the
         * framework compares the named features, or else the mean and spread.
         *
         * @param before the named series before the change, in the data's own units
         * @param after the same after the change
         */
        default List<Shift> describe(List<Series> before, List<Series> after) {
            return List.of();
        }

        /**
         * Computes part of the curve for many bootstrap replicates. The default calls {@link #curve} on each; override
         * it only for speed.
         *
         * @param replicates the resampled data
         * @param window G
         * @param from the first row wanted
         * @param to the row after the last one wanted
         * @param sink called once for each row, in any order
         */
        default void curves(Replicates replicates, int window, int from, int to, Sink sink) {
            ReplicateLoop.run(this, replicates, window, from, to, sink);
        }
    }

    /** Bootstrap replicates of a scan's columns, side by side. The framework implements it; later releases may add methods. */
    interface Replicates {
        /** {@return the columns that were resampled} */
        List<Series> original();

        /** {@return the number of replicates} */
        int count();

        /**
         * Reads one row of every replicate. The same row always gives the same values.
         *
         * @param row the row, from 0
         * @param into where the values go, by column and then by replicate
         */
        void read(int row, double[][] into);
    }

    /** Receives the curves of bootstrap replicates. */
    @FunctionalInterface
    interface Sink {
        /**
         * Takes one row.
         *
         * @param row the row, from 0
         * @param statistics D of each replicate; the array may be longer, and may be reused after the call
         */
        void accept(int row, double[] statistics);
    }
}
