package io.hotspots.core;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import java.util.Optional;

/** One variable of one person after repairs, with an account of its days. Immutable. */
public final class Coverage {
    private final Series asRead;
    private final Series read;
    private final Series repaired;
    private final Optional<Interval> span;

    Coverage(Participant person, Series repaired) {
        asRead = person.asRead(repaired.name());
        read = person.series(repaired.name());
        this.span = person.span();
        this.repaired = repaired;
    }

    /** {@return the days in use, in the data's own units} */
    public Series series() {
        return repaired;
    }

    /** {@return the days in use whose value was filled in or estimated} */
    public Series filled() {
        return read.equals(repaired)
                ? read.slice(0, 0)
                : repaired.onDays(day ->
                        read.rowOf(day) < 0 || read.value(read.rowOf(day)) != repaired.value(repaired.rowOf(day)));
    }

    /** {@return the observed days that are not in use, as they were read: suspect ones, and those that a repair took out} */
    public Series setAside() {
        return asRead.hasSameDays(repaired) ? asRead.slice(0, 0) : asRead.onDays(day -> repaired.rowOf(day) < 0);
    }

    /** {@return how many days of the person's {@link Participant#span()} are neither in use nor set aside} */
    public int missing() {
        return span.map(days -> Math.max(
                        0,
                        days.length()
                                - repaired.size()
                                - setAside().within(days).size()))
                .orElse(0);
    }
}
