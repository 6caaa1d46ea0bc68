package io.hotspots.core.internal.signal;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.internal.Vectors;

/** Two steps close together: whether the series returns after them, and when each happened. */
public final class EpisodeShape {
    /** The most rows by which an edge is moved, or its interval reaches. */
    private static final int REACH = 14;

    private final Series series;
    private final LevelFit fit;
    private final int first;
    private final int end;

    /** The days are the last before each step. Three rows or more lie before, between and after the steps. */
    public EpisodeShape(Track track, int before, int last) {
        series = track.series();
        int a = series.rowUpTo(before) + 1;
        int b = series.rowUpTo(last) + 1;
        fit = new LevelFit(track, new NoiseFamily(series.days()), track.scores(), one -> one.boxGain(a, b));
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
        return (long) last - series.day(series.rowUpTo(before) + 1) < SignalSearch.LONGEST_EPISODE;
    }

    private static boolean isEpisode(Series series, int a, int b) {
        return a >= SignalFit.SHORTEST
                && b - a >= SignalFit.SHORTEST
                && b <= series.size() - SignalFit.SHORTEST
                && (long) series.day(b - 1) - series.day(a) < SignalSearch.LONGEST_EPISODE;
    }

    /** The gain of the box with one edge at each cut near some cut, and the other held. */
    private double[] edgeGains(int near, int held) {
        return Vectors.of(series.size(), cut -> {
            int a = near < held ? cut : held;
            int b = near < held ? held : cut;
            return Math.abs(cut - near) <= REACH && isEpisode(series, a, b)
                    ? fit.gain(one -> one.boxGain(a, b))
                    : Double.NEGATIVE_INFINITY;
        });
    }

    /** Whether a return to the same level is about as good as two steps of any size. */
    public boolean returns() {
        return fit.gain(one -> one.gains(first, end)[1] - one.boxGain(first, end)) < Gains.CLEARLY;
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
