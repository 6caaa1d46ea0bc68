package io.hotspots.api;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A period in which Y and a passive measure changed at about the same time. Immutable. */
public final class Hotspot {
    private final Interval period;
    private final List<Pair> pairs;
    private final boolean episode;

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

    private Hotspot(Interval period, List<Pair> pairs, boolean episode) {
        this.episode = episode;
        this.period = requireNonNull(period);
        this.pairs = pairs;
    }

    /**
     * {@return a hotspot that is only a period}
     *
     * @param period its days
     */
    public static Hotspot of(Interval period) {
        return new Hotspot(period, List.of(), false);
    }

    /**
     * {@return a hotspot that rests on one change in each series} The output says which came first.
     *
     * @param period its days
     * @param y the change in the self-report
     * @param x the change in the passive measure
     */
    public static Hotspot of(Interval period, Change y, Change x) {
        return of(period, y, List.of(x));
    }

    /**
     * {@return a hotspot that rests on a change in the self-report and on changes in several measures} The output
     * names those measures.
     *
     * @param period its days
     * @param y the change in the self-report
     * @param support the changes in the passive measures, as the evidence gave them
     */
    public static Hotspot of(Interval period, Change y, List<Change> support) {
        return new Hotspot(period, support.stream().map(x -> new Pair(y, x)).toList(), false);
    }

    /**
     * {@return a hotspot in which the self-report and one or more measures each had an episode} It spans the days of
     * them all, and its {@link #pairs()} are those of their onsets.
     *
     * @param y the episode in the self-report
     * @param support the episodes in the passive measures
     */
    public static Hotspot of(Episode y, List<Episode> support) {
        return new Hotspot(
                support.stream().map(Episode::period).reduce(y.period(), Interval::span),
                support.stream().map(x -> new Pair(y.onset(), x.onset())).toList(),
                true);
    }

    /** {@return whether the hotspot is an episode in both series} */
    public boolean isEpisode() {
        return episode;
    }

    /** {@return the hotspot's days} */
    public Interval period() {
        return period;
    }

    /** {@return the changes behind the hotspot, where the rule pairs them; the first of {@link #pairs()}} */
    public Optional<Pair> pair() {
        return pairs.stream().findFirst();
    }

    /** {@return the change in the self-report with each change that supports it} */
    public List<Pair> pairs() {
        return pairs;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Hotspot that
                && period.equals(that.period)
                && pairs.equals(that.pairs)
                && episode == that.episode;
    }

    @Override
    public int hashCode() {
        return Objects.hash(period, pairs, episode);
    }

    @Override
    public String toString() {
        return "days " + period.first() + " to " + period.last();
    }
}
