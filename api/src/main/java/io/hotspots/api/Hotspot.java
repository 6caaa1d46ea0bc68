package io.hotspots.api;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A period in which Y and a passive measure changed at about the same time. Immutable. */
public final class Hotspot {
    private final Interval period;
    private final @Nullable Pair pair;

    /**
     * The two changes behind a hotspot.
     *
     * @param y the change in the self-report
     * @param x the change in the passive measure
     */
    public record Pair(Change y, Change x) {
        /** {@return by how many days X changed before Y; negative where Y came first} */
        public int xLead() {
            return y.day() - x.day();
        }
    }

    private Hotspot(Interval period, @Nullable Pair pair) {
        this.period = requireNonNull(period);
        this.pair = pair;
    }

    /**
     * {@return a hotspot that is only a period}
     *
     * @param period its days
     */
    public static Hotspot of(Interval period) {
        return new Hotspot(period, null);
    }

    /**
     * {@return a hotspot that rests on one change in each series} The output says which came first.
     *
     * @param period its days
     * @param y the change in the self-report
     * @param x the change in the passive measure
     */
    public static Hotspot of(Interval period, Change y, Change x) {
        return new Hotspot(period, new Pair(y, x));
    }

    /** {@return the hotspot's days} */
    public Interval period() {
        return period;
    }

    /** {@return the changes behind the hotspot, where the rule pairs them} */
    public Optional<Pair> pair() {
        return Optional.ofNullable(pair);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Hotspot that && period.equals(that.period) && Objects.equals(pair, that.pair);
    }

    @Override
    public int hashCode() {
        return Objects.hash(period, pair);
    }

    @Override
    public String toString() {
        return "days " + period.first() + " to " + period.last();
    }
}
