package io.hotspots.monitors.internal;

import io.hotspots.api.Monitor;
import io.hotspots.api.Monitor.Aspect;
import io.hotspots.api.Monitor.Signal;
import java.util.List;

/** Follows the level and the spread of a series, and reports whichever gives the strongest evidence. */
final class LevelAndSpreadChart implements Monitor.Chart {
    static final Signal NOTHING = new Signal(0, Aspect.MEAN, 1);

    private final Track[] levels;
    private final Track[] spreads;
    private DayScores scores;

    /** Looks for a change in the mean of one score. */
    interface Track {
        /** Forgets all scores but those of a baseline, which it leaves as they are. */
        void start(double[] baseline);

        /**
         * Takes a score, and gives the evidence so far of a change, or a rival's if that is at least as strong. The
         * scores are rounded with an error of the given variance.
         */
        Signal next(double score, double rounding, Signal rival);
    }

    /** Starts the tracks of what is watched, each from the baseline's scores. */
    LevelAndSpreadChart(Monitor.Focus focus, DayScores scores, List<Track> levels, Track spread) {
        this.levels = focus.has(Aspect.MEAN) ? levels.toArray(new Track[0]) : new Track[0];
        spreads = focus.has(Aspect.VARIANCE) ? new Track[] {spread} : new Track[0];
        restart(scores);
    }

    /** Begins anew from another baseline. The tracks keep their room, which costs more to clear than to fill. */
    void restart(DayScores baseline) {
        scores = baseline;
        for (Track track : levels) {
            track.start(baseline.baselineLevels());
        }
        for (Track track : spreads) {
            track.start(baseline.baselineSpreads());
        }
    }

    @Override
    public Signal next(double value) {
        return next(value, NOTHING);
    }

    /** Takes a day, and gives its signal, or a rival's if that is at least as strong. */
    Signal next(double value, Signal rival) {
        scores.add(value);
        Signal best = rival;
        double rounding = scores.levelRounding();
        for (Track track : levels) {
            best = track.next(scores.level(), rounding, best);
        }
        for (Track track : spreads) {
            best = track.next(scores.spread(), scores.spreadRounding(), best);
        }
        return scores.isFlat() ? rival : best;
    }
}
