package io.hotspots.core;

import io.hotspots.api.SettingException;
import io.hotspots.core.internal.recipe.Key;
import io.hotspots.core.internal.suspect.KeptValues;
import io.hotspots.core.internal.suspect.PersonScreen;
import java.util.List;

/**
 * Sets aside the values that may not be real readings, but for those that the recipe's key {@code keep} names. An
 * {@link Analysis} and a {@link Monitoring} do this themselves. It is judged from the person's own values, but
 * that a cohort read from files also shows how far its scales reach.
 */
public final class Screening {
    private final List<String> columns;
    private final KeptValues kept;

    private Screening(List<String> columns, KeptValues kept) {
        this.columns = List.copyOf(columns);
        this.kept = kept;
    }

    /**
     * {@return the screening of some variables}
     *
     * @param recipe the recipe
     * @param columns the variables
     * @throws SettingException if the key {@code keep} cannot be read
     */
    public static Screening of(Recipe recipe, List<String> columns) {
        return new Screening(columns, new KeptValues(recipe.study().list(Key.KEEP), columns));
    }

    /** The same, where these are all the variables that {@code keep} may name. */
    static Screening ofAll(Recipe recipe, List<String> columns) {
        return new Screening(columns, of(recipe, columns).kept.within(columns));
    }

    /**
     * {@return a person without their suspect values, which are then their {@link Participant#suspects()}}
     *
     * @param participant the person. Their values as read are judged, even if some were set aside before.
     */
    public Participant apply(Participant participant) {
        PersonScreen screen = start(participant);
        screen.takeUpTo(Integer.MAX_VALUE);
        return participant.screenedBy(screen.series());
    }

    /** A person's screen before their first day. */
    PersonScreen start(Participant participant) {
        return new PersonScreen(columns.stream().map(participant::dayReadings).toList(), kept);
    }

    KeptValues kept() {
        return kept;
    }
}
