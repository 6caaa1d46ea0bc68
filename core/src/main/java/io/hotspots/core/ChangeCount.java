package io.hotspots.core;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/** How many people show a change in Y under one analysis, beside how many would by chance. Immutable. */
public final class ChangeCount {
    private final String preset;
    private final int participants;
    private final int changed;
    private final OptionalInt abrupt;
    private final OptionalDouble abruptByChance;

    ChangeCount(String preset, int participants, int changed, OptionalInt abrupt, OptionalDouble abruptByChance) {
        this.preset = preset;
        this.participants = participants;
        this.changed = changed;
        this.abrupt = abrupt;
        this.abruptByChance = abruptByChance;
    }

    /** {@return the name of the analysis} */
    public String preset() {
        return preset;
    }

    /** {@return how many people's Y was analysed} */
    public int participants() {
        return participants;
    }

    /** {@return how many of them show any finding: an abrupt change, an episode or a gradual change} */
    public int changed() {
        return changed;
    }

    /**
     * {@return at most about how many would show any change if nobody had one: alpha times the people} It is empty where
     * {@link #abruptByChance()} is.
     */
    public OptionalDouble changedByChance() {
        return abruptByChance;
    }

    /** {@return how many show an abrupt change; empty where the recipe does not test shapes} */
    public OptionalInt abrupt() {
        return abrupt;
    }

    /**
     * {@return at most about how many would show an abrupt change if nobody had one: alpha times the people} It is
     * empty unless Y is searched as the preset {@code calibrated} does it, for which that level was measured.
     */
    public OptionalDouble abruptByChance() {
        return abruptByChance;
    }
}
