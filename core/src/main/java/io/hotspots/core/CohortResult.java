package io.hotspots.core;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What the people of a study show together. Immutable. */
public final class CohortResult {
    private final List<Association> associations;
    private final List<ChangeCount> changeCounts;
    private final List<SharedWeek> sharedWeeks;
    private final List<EventCourse> events;

    CohortResult(
            List<Association> associations,
            List<ChangeCount> changeCounts,
            List<SharedWeek> sharedWeeks,
            List<EventCourse> events) {
        this.events = List.copyOf(events);
        this.associations = List.copyOf(associations);
        this.changeCounts = List.copyOf(changeCounts);
        this.sharedWeeks = List.copyOf(sharedWeeks);
    }

    /** {@return one for each analysis and X, in the recipe's order} Of several unmerged windows, the smallest counts. */
    public List<Association> associations() {
        return associations;
    }

    /**
     * {@return the associations of one analysis, the strongest evidence first} The order is by the least p-value of
     * the three figures, with the untested last, and then by the excess of hotspots over chance.
     *
     * @param preset the name of the analysis
     */
    public List<Association> ranking(String preset) {
        return associations.stream()
                .filter(one -> one.preset().equals(preset))
                .sorted(Comparator.comparingDouble(CohortResult::leastP)
                        .thenComparingDouble(one -> one.expected().orElse(one.hotspots()) - one.hotspots()))
                .toList();
    }

    private static double leastP(Association one) {
        return Stream.concat(one.daily().stream(), one.slow().stream())
                .mapToDouble(Estimate::p)
                .reduce(one.p().orElse(Double.POSITIVE_INFINITY), Math::min);
    }

    /** {@return one for each analysis whose anchor reads only self-reports, in the recipe's order} */
    public List<ChangeCount> changeCounts() {
        return changeCounts;
    }

    /** {@return what each self-report and each X did around the known events; none where nobody has an event} */
    public List<EventCourse> events() {
        return events;
    }

    /** {@return the weeks in which many people changed: by analysis, then Y and each X, then time} */
    public List<SharedWeek> sharedWeeks() {
        return sharedWeeks;
    }
}
