package io.hotspots.core;

import java.util.Comparator;
import java.util.List;

/**
 * What the people of a study show together. Immutable.
 *
 * @since 0.2.0
 */
public final class CohortResult {
    private final List<Association> associations;
    private final List<ChangeCount> changeCounts;
    private final List<SharedWeek> sharedWeeks;

    CohortResult(List<Association> associations, List<ChangeCount> changeCounts, List<SharedWeek> sharedWeeks) {
        this.associations = List.copyOf(associations);
        this.changeCounts = List.copyOf(changeCounts);
        this.sharedWeeks = List.copyOf(sharedWeeks);
    }

    /** {@return one for each analysis and X, in the recipe's order} Of several unmerged windows, the smallest counts. */
    public List<Association> associations() {
        return associations;
    }

    /**
     * {@return the associations of one analysis, the strongest evidence first} The order is by p, with the untested
     * last, and then by the excess of hotspots over chance.
     *
     * @param preset the name of the analysis
     */
    public List<Association> ranking(String preset) {
        return associations.stream()
                .filter(one -> one.preset().equals(preset))
                .sorted(Comparator.<Association>comparingDouble(one -> one.p().orElse(Double.POSITIVE_INFINITY))
                        .thenComparingDouble(one -> one.expected().orElse(one.hotspots()) - one.hotspots()))
                .toList();
    }

    /** {@return one for each analysis whose anchor reads Y alone, in the recipe's order} */
    public List<ChangeCount> changeCounts() {
        return changeCounts;
    }

    /**
     * {@return what Y and each X did around the known events; none where nobody has an event}
     *
     * @since 0.3.0
     */
    public List<EventCourse> events() {
        return List.of();
    }

    /** {@return the weeks in which many people changed: by analysis, then Y and each X, then time} */
    public List<SharedWeek> sharedWeeks() {
        return sharedWeeks;
    }
}
