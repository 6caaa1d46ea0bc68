package io.hotspots.meanvar.internal.signal;

import static io.hotspots.meanvar.internal.signal.Tuning.CLEARLY;
import static io.hotspots.meanvar.internal.signal.Tuning.EDGE_REACH;
import static io.hotspots.meanvar.internal.signal.Tuning.RETURN_TOLERANCE;
import static io.hotspots.meanvar.internal.signal.Tuning.SHORTEST;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.stats.Regimes;
import io.hotspots.stats.Vectors;

/** Two steps close together: whether the series returns after them, and when each happened. */
public final class EpisodeShape {

    private final Series series;
    private final LevelFit fit;
    private final int first;
    private final int end;

    /** The days are the last before each step. Three rows or more lie before, between and after the steps. */
    public EpisodeShape(Track track, int before, int last) {
        series = track.series();
        int a = series.rowUpTo(before) + 1;
        int b = series.rowUpTo(last) + 1;
        fit = new LevelFit(track, NoiseFamily.on(series.days()), track.scores(), one -> one.boxGain(a, b));
        first = Gains.highest(edgeGains(a, b));
        end = Gains.highest(edgeGains(b, first));
    }

    /** Whether two days could be the edges of an episode in a track. */
    public static boolean fits(Track track, int before, int last) {
        Series series = track.series();
        return track.isTestable() && isEpisode(series, series.rowUpTo(before) + 1, series.rowUpTo(last) + 1);
    }

    /** Whether the observed days after one day, up to and including another, are few enough for an episode. */
    public static boolean isBrief(Track track, int before, int last) {
        Series series = track.series();
        return SignalSearch.isBrief(series.day(series.rowUpTo(before) + 1), last);
    }

    private static boolean isEpisode(Series series, int a, int b) {
        return a >= SHORTEST
                && b - a >= SHORTEST
                && b <= series.size() - SHORTEST
                && SignalSearch.isBrief(series.day(a), series.day(b - 1));
    }

    /** The gain of the box with one edge at each cut near some cut, and the other held. */
    private double[] edgeGains(int near, int held) {
        return Vectors.of(series.size(), cut -> {
            int a = near < held ? cut : held;
            int b = near < held ? held : cut;
            return Math.abs(cut - near) <= EDGE_REACH && isEpisode(series, a, b)
                    ? fit.gain(one -> one.boxGain(a, b))
                    : Double.NEGATIVE_INFINITY;
        });
    }

    /** Whether the series comes most of the way back, or a full return is about as good as two steps of any size. */
    public boolean returns() {
        double[] means = new Regimes(new int[] {first - 1, end - 1}, series.size()).means(series.values());
        double after = means[means.length - 1];
        return Math.abs(after - means[0])
                        < RETURN_TOLERANCE * Math.min(Math.abs(means[first] - means[0]), Math.abs(means[first] - after))
                || fit.gain(one -> one.gains(first, end)[1] - one.boxGain(first, end)) < CLEARLY;
    }

    /** What the episode gains in level. */
    public double gain() {
        return fit.gain(one -> one.boxGain(first, end));
    }

    /** The last day before the episode. */
    public int before() {
        return series.day(first - 1);
    }

    /** The last day of the episode. */
    public int last() {
        return series.day(end - 1);
    }

    public Interval onsetInterval(double alpha) {
        return Gains.confidenceSet(series, edgeGains(first, end), alpha).span(new Interval(before(), before()));
    }

    public Interval endInterval(double alpha) {
        return Gains.confidenceSet(series, edgeGains(end, first), alpha);
    }
}
