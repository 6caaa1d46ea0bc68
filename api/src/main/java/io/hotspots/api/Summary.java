package io.hotspots.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * Turns one person into named numbers. The framework gives each number its column in {@code people.csv}, its mean over
 * the cohort with an interval, and its contrasts between groups. Implement either method, or both.
 */
public interface Summary extends Plugin {
    /**
     * {@return the numbers of one person; leave out any that their data do not allow}
     *
     * @param person their series and results
     * @param arguments the values of {@link #parameters()}
     */
    default List<Value> ofPerson(Person person, Arguments arguments) {
        return List.of();
    }

    /**
     * {@return the numbers of how one measure goes with a person's self-report, beyond what the cohort shares} It is
     * called once everybody has been analysed, and only where at least 8 people have both series.
     *
     * @param pair the two series
     * @param arguments the values of {@link #parameters()}
     */
    default List<Value> ofPair(Pair pair, Arguments arguments) {
        return List.of();
    }

    /**
     * One number of one person. People's numbers are averaged where both the name and the series agree.
     *
     * @param name its key in the results: a letter, then letters and digits, as in {@code highSpellShare}
     * @param label what it is, in lower-case words that follow the series' name, as in "stress, change from start to end"
     * @param series the variable that it describes
     * @param value a finite number
     * @param standardError where it is given, the framework also tests whether people's true values differ
     */
    record Value(String name, String label, String series, double value, OptionalDouble standardError) {
        private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9]*");

        /**
         * Checks the name and the numbers.
         *
         * @param name a letter, then letters and digits
         * @param label not blank
         * @param series the variable
         * @param value finite
         * @param standardError finite, and 0 or more
         */
        public Value {
            if (!NAME.matcher(name).matches() || label.isBlank()) {
                throw new IllegalArgumentException(
                        "'" + name + "' must be a letter, then letters and digits, and have a label");
            }
            double error = standardError.orElse(0);
            if (!(Double.isFinite(value) && Double.isFinite(error) && error >= 0)) {
                throw new IllegalArgumentException(name + " of " + series
                        + " must be finite, with a standard error of 0 or more; leave out what the data do not allow");
            }
        }

        /**
         * {@return a number without a standard error}
         *
         * @param name its key in the results
         * @param label what it is, in words
         * @param series the variable that it describes
         * @param value a finite number
         */
        public static Value of(String name, String label, Series series, double value) {
            return new Value(name, label, series.name(), value, OptionalDouble.empty());
        }

        /**
         * {@return the same number with a standard error}
         *
         * @param error 0 or more
         */
        public Value withStandardError(double error) {
            return new Value(name, label, series, value, OptionalDouble.of(error));
        }
    }

    /**
     * The periods in which the self-report was clearly off the person's usual level.
     *
     * @param high those above it, in order of time
     * @param low those below it
     */
    record Spells(List<Interval> high, List<Interval> low) {}

    /**
     * A person who was analysed. Each series is in the data's units, on its own observed days, and has at least one.
     *
     * @param selfReport Y
     * @param measures the passive measures that the person has
     * @param findings the changes and episodes that were found in those series
     * @param spells empty where no course was estimated
     */
    record Person(Series selfReport, List<Series> measures, List<Detection> findings, Optional<Spells> spells) {}

    /**
     * A person's self-report and one measure as residuals. Taken out of them are the season, the cohort's mean on each
     * date and on each day of the study, the person's own mean on each day of the week, and any covariates.
     *
     * @param y the residuals of Y's normal scores, which had a variance of 1, on the 10 or more days that have both series
     * @param x those of the measure's, on the same days
     * @param retained for each of those days, the share of the person's own variance that the cohort's means and the
     *     covariates leave; the mean of k equal weekdays leaves a further 1 - 1/k of a single day's
     * @param lead the days by which the measure comes before Y in the cohort; negative where Y comes first, and 0 where
     *     neither clearly does
     * @param measure the measure's residuals in its own units, on all its days
     * @param answered the days on which Y was observed, ascending
     * @param spells empty where no course was estimated
     */
    record Pair(
            Series y,
            Series x,
            Series retained,
            int lead,
            Series measure,
            List<Integer> answered,
            Optional<Spells> spells) {}
}
