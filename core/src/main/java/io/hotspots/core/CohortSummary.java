package io.hotspots.core;

import io.hotspots.core.internal.summary.StudyAnswers;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** One number that a {@link io.hotspots.api.Summary} gave for each person, and its mean over the cohort. Immutable. */
public final class CohortSummary {
    private final StudyAnswers.Mean mean;
    private final Map<String, Integer> places;
    private final Optional<Estimate> estimate;

    /**
     * How much people's true values differ, beyond the errors of their estimates.
     *
     * @param sd their standard deviation
     * @param p the one-sided p-value against 0
     * @param adjustedP the same after Holm's adjustment over the measures
     */
    public record Between(double sd, double p, double adjustedP) {
        static Between of(StudyAnswers.Spread spread) {
            return new Between(spread.test().sd(), spread.test().p(), spread.adjustedP());
        }
    }

    CohortSummary(StudyAnswers.Mean mean, Map<String, Integer> places) {
        this.mean = mean;
        this.places = places;
        estimate = mean.test().map(Estimate::of);
    }

    /** {@return its key, such as {@code change}} */
    public String name() {
        return mean.column().name;
    }

    /** {@return what it is, in words} */
    public String label() {
        return mean.column().label;
    }

    /** {@return the variable that it describes} */
    public String series() {
        return mean.column().series;
    }

    /** {@return the name of the plugin that gave it} */
    public String plugin() {
        return mean.column().plugin;
    }

    /** {@return the mean over the people who have it; empty for fewer than 5} */
    public Optional<Estimate> mean() {
        return estimate;
    }

    /** {@return how much people differ in it; empty unless the summary gives standard errors} */
    public Optional<Between> between() {
        return mean.between().map(Between::of);
    }

    /**
     * {@return one person's value; empty where they have none}
     *
     * @param id the person
     */
    public OptionalDouble value(String id) {
        return mean.column().value(places.getOrDefault(id, -1));
    }

    /**
     * {@return the standard error of one person's value; empty where there is none}
     *
     * @param id the person
     */
    public OptionalDouble standardError(String id) {
        return mean.column().standardError(places.getOrDefault(id, -1));
    }
}
