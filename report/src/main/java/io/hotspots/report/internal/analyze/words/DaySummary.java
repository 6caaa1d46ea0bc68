package io.hotspots.report.internal.analyze.words;

import io.hotspots.api.Interval;
import io.hotspots.core.Coverage;
import io.hotspots.core.Participant;
import io.hotspots.core.ParticipantResult;
import io.hotspots.report.internal.format.Wording;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** States a person's days used, missing and set aside. */
public final class DaySummary {
    private DaySummary() {}

    public static List<String> of(ParticipantResult result) {
        Stream<String> unpaired = result.runs().stream()
                .filter(run -> run.unpairedDays() > 0 && !run.isJoint())
                .map(run -> run.preset() + " with " + run.x().orElse("x") + ": "
                        + Wording.count(run.anchor().curve().size(), "paired day") + " used, " + run.unpairedDays()
                        + " set aside for lack of one value");
        return Stream.concat(result.data().stream().map(DaySummary::line), unpaired)
                .distinct()
                .toList();
    }

    /** Only the variables that were repaired, or that lack more than a quarter of their days. */
    public static List<String> notable(ParticipantResult result) {
        return result.data().stream()
                .filter(days -> days.filled().size() + days.setAside().size() > 0
                        || 3 * days.missing() > days.series().size())
                .map(DaySummary::line)
                .distinct()
                .toList();
    }

    /** The person's known events, with each run of marked days as one period; empty where there is none. */
    public static Optional<String> events(Participant person) {
        List<Interval> periods = Interval.union(
                person.events().stream().map(day -> new Interval(day, day)).toList());
        return periods.isEmpty()
                ? Optional.empty()
                : Optional.of((periods.size() == 1 ? "Known event: " : "Known events: ")
                        + Wording.list(
                                periods.stream()
                                        .map(period -> Wording.period(person, period))
                                        .toList(),
                                "and"));
    }

    private static String line(Coverage days) {
        int filled = days.filled().size();
        int aside = days.setAside().size();
        return days.series().name() + ": " + Wording.count(days.series().size(), "day") + " used"
                + (filled > 0 ? " (" + filled + " filled in)" : "") + ", " + days.missing() + " missing"
                + (aside > 0 ? ", " + aside + " set aside" : "");
    }
}
