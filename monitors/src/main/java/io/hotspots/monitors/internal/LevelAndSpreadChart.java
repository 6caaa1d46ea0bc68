package io.hotspots.monitors.internal;

import io.hotspots.api.Monitor;
import io.hotspots.api.Monitor.Aspect;
import io.hotspots.api.Monitor.Signal;
import java.util.List;
import java.util.function.Function;

/** Follows the level and the spread of a series, and reports whichever gives the strongest evidence. */
final class LevelAndSpreadChart implements Monitor.Chart {
    static final Signal NOTHING = new Signal(0, Aspect.MEAN, 1);

    private final Monitor.Direction direction;
    private final DayScores scores;
    private final Track[] levels;
    private final Track[] spreads;

    /** Looks for a change in the mean of one score. */
    interface Track {
        void add(double score);

        /**
         * The evidence so far of a change in a direction, or a rival's if that is at least as strong. The scores are
         * rounded with an error of the given variance.
         */
        Signal stronger(Signal rival, double rounding, Monitor.Direction direction);
    }

    /** Starts the tracks of what is watched, each from the baseline's scores. */
    LevelAndSpreadChart(
            Monitor.Focus focus,
            DayScores scores,
            Function<double[], List<Track>> levels,
            Function<double[], Track> spread) {
        direction = focus.direction();
        this.scores = scores;
        this.levels =
                focus.has(Aspect.MEAN) ? levels.apply(scores.baselineLevels()).toArray(Track[]::new) : new Track[0];
        spreads = focus.has(Aspect.VARIANCE) ? new Track[] {spread.apply(scores.baselineSpreads())} : new Track[0];
    }

    @Override
    public Signal next(double value) {
        return next(value, NOTHING);
    }

    /** Takes a day, and gives its signal, or a rival's if that is at least as strong. */
    Signal next(double value, Signal rival) {
        scores.add(value);
        Signal best = rival;
        for (Track track : levels) {
            track.add(scores.level());
            best = scores.isFlat() ? best : track.stronger(best, scores.levelRounding(), direction);
        }
        for (Track track : spreads) {
            track.add(scores.spread());
            best = scores.isFlat() ? best : track.stronger(best, scores.spreadRounding(), direction);
        }
        return best;
    }
}
