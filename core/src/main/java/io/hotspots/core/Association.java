package io.hotspots.core;

import io.hotspots.core.internal.cohort.Coincidences;
import io.hotspots.core.internal.cohort.PairCounts;
import io.hotspots.core.internal.inference.Holm;
import io.hotspots.core.internal.inference.StudentTest;
import io.hotspots.core.internal.summary.StudyAnswers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
    public static final int FEWEST_PARTICIPANTS = StudentTest.FEWEST_PAIRS;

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

    /**
     * Y's regression on the measure of one day, given the measure on the other days from three before to three after.
     *
     * @param lag the days by which the measure comes before Y; negative where it comes after
     * @param estimate in normal scores of Y for each of the measure; its p-value is adjusted over the lags and the measures
     */
    public record Lag(int lag, Estimate estimate) {}

    private final String preset;
    private final Coincidences changes;
    private final OptionalDouble adjustedP;
    private final StudyAnswers answers;
    private final Map<String, Estimate> summaries;
    private final Map<String, Estimate> crude;
    private final List<Lag> lags;
    private final Optional<Estimate> partial;

    /** Takes the coincidences of this measure, and those of all the analysis's. */
    Association(String preset, Coincidences changes, List<Coincidences> family, StudyAnswers answers) {
        this.preset = preset;
        this.changes = changes;
        this.answers = answers;
        summaries = estimates(answers.means(), changes.x());
        crude = estimates(answers.crude(), changes.x());
        lags = Stream.ofNullable(answers.lags().get(changes.x()))
                .flatMap(own -> own.coefficients().entrySet().stream())
                .map(lag -> new Lag(lag.getKey(), Estimate.of(lag.getValue())))
                .toList();
        partial = Optional.ofNullable(answers.partials().get(changes.x())).map(Estimate::of);
        double[] all = family.stream()
                .flatMapToDouble(one -> one.chance().p().stream())
                .toArray();
        adjustedP = changes.chance().p().stream().map(p -> Holm.adjust(p, all)).findFirst();
    }

    /** {@return the name of the analysis} */
    public String preset() {
        return preset;
    }

    /** {@return the passive measure} */
    public String x() {
        return changes.x();
    }

    /** {@return how many people had both Y and this measure analysed} */
    public int participants() {
        return changes.participants();
    }

    /** {@return the most days between the changes of a pair: the rule's {@code lag} where it has one, and else 7} */
    public int lag() {
        return changes.lag();
    }

    /** {@return how many pairs were seen} They are the analysis's hotspots unless {@link #countsOwnPairs()}. */
    public int hotspots() {
        return changes.pairs().directions().values().stream()
                .mapToInt(Integer::intValue)
                .sum();
    }

    /**
     * {@return whether the pairs were formed for this count, from Y's and X's own changes, and are not the hotspots
     * that the analysis reports} It is so where the rules pair no changes, as in the preset {@code paper}.
     */
    public boolean countsOwnPairs() {
        return changes.ownPairs();
    }

    /** {@return in how many pairs both changes are abrupt; empty where the recipe does not test shapes} */
    public OptionalInt firm() {
        return changes.pairs().firm();
    }

    /**
     * {@return how many pairs chance would give, if each person's changes in X were timed as the others' are} It
     * allows for prompted findings, and is empty where the analysis does not search Y and X each on its own.
     */
    public OptionalDouble expected() {
        return changes.chance().expected();
    }

    /** {@return the one-sided p-value, which is at least 0.0002; empty for the reason {@link #whyUntested()}} */
    public OptionalDouble p() {
        return changes.chance().p();
    }

    /** {@return the p-value after Holm's adjustment for all the measures that this analysis tested} */
    public OptionalDouble adjustedP() {
        return adjustedP;
    }

    /**
     * {@return the cohort's mean of one summary of this measure; empty where too few people have it}
     *
     * @param name the {@linkplain CohortSummary#name() summary's name}
     */
    public Optional<Estimate> summary(String name) {
        return Optional.ofNullable(summaries.get(name));
    }

    /**
     * {@return the same without the covariates; empty where there are none, or the summary makes no use of them}
     *
     * @param name the summary's name, such as {@code daily} or {@code slow}
     */
    public Optional<Estimate> crude(String name) {
        return Optional.ofNullable(crude.get(name));
    }

    private static Map<String, Estimate> estimates(List<StudyAnswers.Mean> means, String x) {
        return means.stream()
                .filter(mean -> mean.column().series.equals(x) && mean.test().isPresent())
                .collect(Collectors.toMap(
                        mean -> mean.column().name,
                        mean -> Estimate.of(mean.test().orElseThrow())));
    }

    /** {@return the mean of people's plain correlations of days} What everybody shares is in it, and so are covariates. */
    public Optional<Estimate> days() {
        return summary("days");
    }

    /** {@return the mean of people's plain correlations of weekly means} */
    public Optional<Estimate> weeks() {
        return summary("weeks");
    }

    /** {@return how much higher the measure is, in its own units, on a day when the person's Y is higher by 1} */
    public Optional<Estimate> size() {
        return summary("size");
    }

    /** {@return the part of the correlation that lies in single days, beyond what everybody shares and the covariates} */
    public Optional<Estimate> daily() {
        return summary("daily");
    }

    /** {@return the part of the correlation that lies in movements over weeks, beyond {@link #daily()}} */
    public Optional<Estimate> slow() {
        return summary("slow");
    }

    /** {@return how much people's true daily parts differ} */
    public Optional<CohortSummary.Between> between() {
        return answers.means().stream()
                .filter(mean -> mean.column().name.equals("daily")
                        && mean.column().series.equals(x()))
                .flatMap(mean -> mean.between().stream())
                .map(CohortSummary.Between::of)
                .findFirst();
    }

    /** {@return the measure in Y's high spells less that on the days in no spell, in its own units} */
    public Optional<Estimate> inHighSpells() {
        return summary("inHighSpells");
    }

    /** {@return the same for Y's low spells} */
    public Optional<Estimate> inLowSpells() {
        return summary("inLowSpells");
    }

    /** {@return the measure on the days without a self-report less that on the days with one, in its own units} */
    public Optional<Estimate> unanswered() {
        return summary("unanswered");
    }

    /** {@return the lags from -3 to 3; none where too few people have the measure on days in a row} */
    public List<Lag> lags() {
        return lags;
    }

    /** {@return the lag that differs most clearly from its mirror image; empty where none does clearly} */
    public OptionalInt lead() {
        return Stream.ofNullable(answers.lags().get(x()))
                .flatMapToInt(own -> own.lead().stream())
                .findFirst();
    }

    /** {@return Y's regression on this measure given all the others of that day, in normal scores} */
    public Optional<Estimate> partial() {
        return partial;
    }

    /**
     * {@return how many changes in Y could have had a partner} An episode counts once, and a gradual change counts if it
     * could be a step.
     */
    public int changes() {
        return changes.pairs().changes();
    }

    /** {@return how many of the pairs are episodes in both series} */
    public int episodes() {
        return changes.pairs().episodes();
    }

    /** {@return in how many pairs X's change was found only by looking at the date of Y's} */
    public int prompted() {
        return changes.pairs().prompted();
    }

    /**
     * {@return the count that {@link #p()} tests} In it a pair of clear changes counts about 1 and a pair of faint ones
     * less, whether or not they are reported. It is empty where the p-value is.
     */
    public OptionalDouble weighted() {
        return changes.chance().test().stream()
                .mapToDouble(Coincidences.Test::weighted)
                .findFirst();
    }

    /** {@return what chance would give for {@link #weighted()}} */
    public OptionalDouble weightedExpected() {
        return changes.chance().test().stream()
                .mapToDouble(Coincidences.Test::weightedExpected)
                .findFirst();
    }

    /** {@return why there is no p-value, as a clause that starts in lower case and has no full stop} */
    public Optional<String> whyUntested() {
        return changes.chance().whyUntested();
    }

    /**
     * {@return how many pairs go one way} The directions add up to {@link #hotspots()}.
     *
     * @param direction the way
     */
    public int pairs(Direction direction) {
        return changes.pairs().directions().getOrDefault(PairCounts.Direction.valueOf(direction.name()), 0);
    }

    /** {@return the features other than the mean that gave a pair its direction, named as for a reader} */
    public List<String> features() {
        return changes.pairs().features();
    }

    /** {@return in how many pairs X is known to have changed first, as {@link Concordance#orderKnown()} has it} */
    public int xLeads() {
        return changes.pairs().xLeads();
    }

    /** {@return in how many pairs Y is known to have changed first} */
    public int yLeads() {
        return changes.pairs().yLeads();
    }

    /**
     * {@return what a reader must be told beside the figures, such as that many people changed in one week}
     * Each is a clause that starts in lower case and has no full stop.
     */
    public List<String> cautions() {
        return changes.chance().cautions();
    }
}
