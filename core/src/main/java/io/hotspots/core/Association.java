package io.hotspots.core;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How one passive measure goes with Y, over a cohort and under one analysis. Immutable.
 *
 * <p>It answers three questions: how the two go together from {@linkplain #daily() day to day}, how {@linkplain #slow()
 * over weeks}, and whether they {@linkplain #p() change together} more often than chance. For the last, what is counted
 * is a pair: a change or an episode in Y with the nearest change in X, at most {@link #lag()} days apart. The test weighs
 * faint changes too, so it can find a link where few pairs are reported; {@link #weighted()} is its count.
 */
public final class Association {
    /** The fewest people with whom the test is made. */
    public static final int FEWEST_PARTICIPANTS = 8;

    /** Which way the two changes of a pair go. */
    public enum Direction {
        /** Both rose. Here and below, that is said of the mean, or else of one of {@link Association#features()}. */
        Y_UP_X_UP,
        /** Y rose and X fell. */
        Y_UP_X_DOWN,
        /** Y fell and X rose. */
        Y_DOWN_X_UP,
        /** Both fell. */
        Y_DOWN_X_DOWN,
        /** One series or both changed only in spread. */
        SPREAD,
        /** One series or both changed in no feature that stands out. */
        OTHER
    }

    /** What was compared. */
    record Subject(String preset, String x, int lag, int participants, boolean ownPairs) {}

    /** The pairs that were seen. */
    record Seen(
            Map<Direction, Integer> directions,
            List<String> features,
            int changes,
            int episodes,
            int prompted,
            OptionalInt firm,
            int xLeads,
            int yLeads) {}

    /** The test of changing together. */
    record Test(double weighted, double weightedExpected, double p) {}

    /** What chance would give. */
    record Chance(OptionalDouble expected, Optional<Test> test, Optional<String> whyUntested, List<String> cautions) {
        OptionalDouble p() {
            return test.stream().mapToDouble(Test::p).findFirst();
        }
    }

    private final Subject subject;
    private final Seen seen;
    private final Chance chance;
    private final OptionalDouble adjustedP;
    private final Optional<Estimate> daily;
    private final Optional<Estimate> slow;

    Association(
            Subject subject,
            Seen seen,
            Chance chance,
            OptionalDouble adjustedP,
            Optional<Estimate> daily,
            Optional<Estimate> slow) {
        this.subject = subject;
        this.seen = seen;
        this.chance = chance;
        this.adjustedP = adjustedP;
        this.daily = daily;
        this.slow = slow;
    }

    /** {@return the name of the analysis} */
    public String preset() {
        return subject.preset;
    }

    /** {@return the passive measure} */
    public String x() {
        return subject.x;
    }

    /** {@return how many people had both Y and this measure analysed} */
    public int participants() {
        return subject.participants;
    }

    /** {@return the most days between the changes of a pair: the rule's {@code lag} where it has one, and else 7} */
    public int lag() {
        return subject.lag;
    }

    /** {@return how many pairs were seen} They are the analysis's hotspots unless {@link #countsOwnPairs()}. */
    public int hotspots() {
        return seen.directions.values().stream().mapToInt(Integer::intValue).sum();
    }

    /**
     * {@return whether the pairs were formed for this count, from Y's and X's own changes, and are not the hotspots
     * that the analysis reports} It is so where the rules pair no changes, as in the preset {@code paper}.
     */
    public boolean countsOwnPairs() {
        return subject.ownPairs;
    }

    /** {@return in how many pairs both changes are abrupt; empty where the recipe does not test shapes} */
    public OptionalInt firm() {
        return seen.firm;
    }

    /**
     * {@return how many pairs chance would give, if each person's changes in X were timed as the others' are} It
     * allows for prompted findings, and is empty where the analysis does not search Y and X each on its own.
     */
    public OptionalDouble expected() {
        return chance.expected;
    }

    /** {@return the one-sided p-value, which is at least 0.0002; empty for the reason {@link #whyUntested()}} */
    public OptionalDouble p() {
        return chance.p();
    }

    /** {@return the p-value after Holm's adjustment for all the measures that this analysis tested} */
    public OptionalDouble adjustedP() {
        return adjustedP;
    }

    /**
     * {@return how the measure goes with Y from day to day} It is empty with fewer than {@link #FEWEST_PARTICIPANTS}
     * people who have enough days of both.
     */
    public Optional<Estimate> daily() {
        return daily;
    }

    /**
     * {@return how the measure goes with Y over weeks, beyond {@link #daily()}} It is empty with fewer than
     * {@link #FEWEST_PARTICIPANTS} people who have enough days of both, weeks apart.
     */
    public Optional<Estimate> slow() {
        return slow;
    }

    /**
     * {@return how many changes in Y could have had a partner} An episode counts once, and a gradual change counts if it
     * could be a step.
     */
    public int changes() {
        return seen.changes;
    }

    /** {@return how many of the pairs are episodes in both series} */
    public int episodes() {
        return seen.episodes;
    }

    /** {@return in how many pairs X's change was found only by looking at the date of Y's} */
    public int prompted() {
        return seen.prompted;
    }

    /**
     * {@return the count that {@link #p()} tests} In it a pair of clear changes counts about 1 and a pair of faint ones
     * less, whether or not they are reported. It is empty where the p-value is.
     */
    public OptionalDouble weighted() {
        return chance.test.stream().mapToDouble(Test::weighted).findFirst();
    }

    /** {@return what chance would give for {@link #weighted()}} */
    public OptionalDouble weightedExpected() {
        return chance.test.stream().mapToDouble(Test::weightedExpected).findFirst();
    }

    /** {@return why there is no p-value, as a clause that starts in lower case and has no full stop} */
    public Optional<String> whyUntested() {
        return chance.whyUntested;
    }

    /**
     * {@return how many pairs go one way} The directions add up to {@link #hotspots()}.
     *
     * @param direction the way
     */
    public int pairs(Direction direction) {
        return seen.directions.getOrDefault(direction, 0);
    }

    /** {@return the features other than the mean that gave a pair its direction, named as for a reader} */
    public List<String> features() {
        return seen.features;
    }

    /** {@return in how many pairs X is known to have changed first, as {@link Concordance#orderKnown()} has it} */
    public int xLeads() {
        return seen.xLeads;
    }

    /** {@return in how many pairs Y is known to have changed first} */
    public int yLeads() {
        return seen.yLeads;
    }

    /**
     * {@return what a reader must be told beside the figures, such as that many people changed in one week}
     * Each is a clause that starts in lower case and has no full stop.
     */
    public List<String> cautions() {
        return chance.cautions;
    }
}
