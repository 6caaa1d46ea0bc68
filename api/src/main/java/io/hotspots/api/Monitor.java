package io.hotspots.api;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * A statistic that watches one series day by day. It is handed one value at a time, and says how strongly the latest
 * days differ from those before.
 *
 * <p>A monitor sets no limit of its own. The framework finds the limit by running it on simulated series that resemble
 * the person's and hold no change, raises the alarm, and starts a new chart from the onset. So the statistic must not
 * depend on the units or the offset of the values, and must not grow with time while nothing changes. It is run on
 * millions of simulated days: keep the work of a day small and bounded.
 */
public interface Monitor extends Plugin {
    /**
     * Begins to watch.
     *
     * @param baseline the values of the first observed days, in order: ten or more, finite, and perhaps all equal. The
     *     monitor may keep or alter the array.
     * @param arguments the values of {@link #parameters()}
     * @return a new chart, which shares no mutable state with any other
     */
    Chart start(double[] baseline, Arguments arguments);

    /**
     * Begins to watch for only some changes. The framework calls this method, and itself ignores any signal of another
     * change. Override it where such a signal could hide one that counts.
     *
     * @param baseline as for {@link #start(double[], Arguments)}
     * @param arguments the values of {@link #parameters()}
     * @param focus the changes that count
     * @return a new chart, which shares no mutable state with any other
     */
    default Chart start(double[] baseline, Arguments arguments, Focus focus) {
        return start(baseline, arguments);
    }

    /**
     * {@return the features that this monitor watches, as a recipe writes them} They are what is watched unless the
     * user names others.
     *
     * @param arguments the values of {@link #parameters()}
     */
    default List<String> features(Arguments arguments) {
        return List.of(Aspect.MEAN.feature, Aspect.VARIANCE.feature);
    }

    /** The watch over one series. Unlike a plugin it has state, and is used by one thread at a time. */
    @FunctionalInterface
    interface Chart {
        /**
         * Takes the next observed day. Missing days are not passed.
         *
         * @param value the day's value, which is finite
         * @return the evidence of a change, from the days so far
         */
        Signal next(double value);
    }

    /** What may change in a series. Later releases may add to these. */
    enum Aspect {
        /** The level of the values. */
        MEAN("mean"),
        /** Their spread. */
        VARIANCE("variance"),
        /** Something else, which may be named beside this as a {@link Feature}. */
        OTHER("");

        private final String feature;

        Aspect(String feature) {
            this.feature = feature;
        }

        /**
         * {@return the aspect of a feature}
         *
         * @param feature the feature, as a recipe writes it
         */
        public static Aspect of(String feature) {
            return feature.equals(MEAN.feature) ? MEAN : feature.equals(VARIANCE.feature) ? VARIANCE : OTHER;
        }
    }

    /** The way in which a feature must move to count. */
    enum Direction {
        /** Only a rise counts. */
        UP,
        /** Only a fall counts. */
        DOWN,
        /** Either counts. */
        BOTH;

        /**
         * {@return whether a change counts}
         *
         * @param change the value after it, less the value before
         */
        public boolean admits(double change) {
            return this == BOTH || (this == UP ? change > 0 : change < 0);
        }
    }

    /**
     * The changes that count.
     *
     * @param features one or more of the monitor's {@link #features}
     * @param direction the way in which they must move
     */
    record Focus(List<String> features, Direction direction) {
        /**
         * Copies the list.
         *
         * @param features not null
         * @param direction not null
         */
        public Focus {
            features = List.copyOf(features);
            requireNonNull(direction);
        }

        /**
         * {@return whether the mean, or the variance, is among the features}
         *
         * @param aspect which of the two
         */
        public boolean has(Aspect aspect) {
            return features.contains(aspect.feature);
        }
    }

    /**
     * A day's evidence of a change.
     *
     * @param statistic its strength: finite, 0 or more, and greater for stronger evidence
     * @param aspect what seems to have changed
     * @param days how many of the latest values, today's included, seem to come after the change: at least 1, and
     *     fewer than the chart has had, with its baseline
     * @param feature the {@link Feature} that seems to have changed, as a recipe writes it. An alarm tells and draws it.
     */
    record Signal(double statistic, Aspect aspect, int days, String feature) {
        /**
         * Checks the values.
         *
         * @param statistic finite, and 0 or more
         * @param aspect that of the feature
         * @param days 1 or more
         * @param feature empty for a change that no feature describes
         */
        public Signal {
            if (Aspect.of(feature) != aspect) {
                throw new IllegalArgumentException("the feature '" + feature + "' does not go with " + aspect);
            }
            if (!(statistic >= 0 && Double.isFinite(statistic))) {
                throw new IllegalArgumentException("the statistic must be finite and 0 or more, not " + statistic);
            }
            if (days < 1) {
                throw new IllegalArgumentException("a change must be at least 1 day old, not " + days);
            }
        }

        /**
         * Makes a signal that names no feature but the mean or the variance.
         *
         * @param statistic finite, and 0 or more
         * @param aspect not null
         * @param days 1 or more
         */
        public Signal(double statistic, Aspect aspect, int days) {
            this(statistic, aspect, days, aspect.feature);
        }

        /**
         * Makes a signal of a change in any feature of one series.
         *
         * @param statistic finite, and 0 or more
         * @param feature one of the monitor's {@link Monitor#features}, such as {@code autocorrelation:lag=1}
         * @param days 1 or more
         */
        public Signal(double statistic, String feature, int days) {
            this(statistic, Aspect.of(feature), days, feature);
        }
    }
}
