package io.hotspots.core.internal.coincidence;

import io.hotspots.core.internal.coincidence.ClockIntensity.Clock;
import io.hotspots.core.internal.coincidence.ClockIntensity.Person;
import io.hotspots.core.internal.panel.Timeline;
import java.util.List;

/**
 * When a cohort's series change, for each person to borrow from the others. An even timing is first shaped by the ends of
 * the record, and then by one further clock. Where records differ in length, no one clock could show both.
 */
final class CohortTiming {
    /** The further clocks. */
    static final List<Clock> CLOCKS = List.of(Clock.RECORD, Clock.STUDY, Clock.CALENDAR);

    /** What gives a series its chances to change. */
    enum Pace {
        /** Each day, observed or not, as for a true step. A gap shows one change at most, so it counts as 40 at most. */
        DAYS(40),
        /** Each row, as for the wandering and noise that pass for a change. */
        ROWS(1);

        private final int most;

        Pace(int most) {
            this.most = most;
        }
    }

    private final Pace pace;
    private final List<ChangeProfile> profiles;
    private final Timeline calendar;
    private final ClockIntensity ends;
    private final List<ClockIntensity> further;

    CohortTiming(Pace pace, List<ChangeProfile> profiles) {
        this.pace = pace;
        this.profiles = profiles;
        calendar = new Timeline(profiles.stream().map(ChangeProfile::span).toList());
        double sum = profiles.stream()
                .mapToDouble(profile -> profile.total() / profile.span().length())
                .sum();
        double averageDay = sum > 0 ? sum / profiles.size() : 1;
        ends = new ClockIntensity(Clock.ENDS, calendar.length(), averageDay);
        further = CLOCKS.stream()
                .map(clock -> new ClockIntensity(clock, calendar.length(), averageDay))
                .toList();
        for (int i = 0; i < profiles.size(); i++) {
            ends.add(even(i));
        }
        for (int i = 0; i < profiles.size(); i++) {
            Person person = shaped(i);
            further.forEach(clock -> clock.add(person));
        }
    }

    /** For one of the people, and each of the further clocks, the share of each of their days in the others' timing. */
    List<double[]> lentTo(int index) {
        Person person = shaped(index);
        return further.stream().map(clock -> clock.lentTo(person)).toList();
    }

    private Person even(int index) {
        ChangeProfile profile = profiles.get(index);
        return new Person(calendar.origin(index), profile.weights(), profile.total(), profile.even(pace.most));
    }

    private Person shaped(int index) {
        Person even = even(index);
        return new Person(even.origin(), even.weights(), even.total(), ends.lentTo(even));
    }
}
