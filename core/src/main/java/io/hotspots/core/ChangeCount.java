package io.hotspots.core;

import io.hotspots.core.internal.cohort.CohortAnalysis;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** How many people show a change in Y under one analysis, beside how many would by chance. Immutable. */
public final class ChangeCount {
    private final String preset;
    private final CohortAnalysis.Prevalence counts;

    ChangeCount(String preset, CohortAnalysis.Prevalence counts) {
        this.preset = preset;
        this.counts = counts;
    }

    /** {@return the name of the analysis} */
    public String preset() {
        return preset;
    }

    /** {@return how many people's Y was analysed} */
    public int participants() {
        return counts.participants();
    }

    /** {@return how many of them show any finding: an abrupt change, an episode or a gradual change} */
    public int changed() {
        return counts.changed();
    }

    /**
     * {@return at most about how many would show any change if nobody had one: alpha times the people} It is empty where
     * {@link #abruptByChance()} is.
     */
    public OptionalDouble changedByChance() {
        return counts.byChance();
    }

    /** {@return how many show an abrupt change that is no episode's edge; empty where the recipe does not test shapes} */
    public OptionalInt abrupt() {
        return counts.abrupt();
    }

    /**
     * {@return at most about how many would show an abrupt change if nobody had one: alpha times the people} It is
     * empty unless Y is searched as the preset {@code calibrated} does it, for which that level was measured.
     */
    public OptionalDouble abruptByChance() {
        return counts.byChance();
    }
}
