package io.hotspots.monitors.internal;

import io.hotspots.api.Monitor;
import io.hotspots.api.Monitor.Signal;

/** Follows the level and the spread of a series, and reports whichever gives the stronger evidence. */
record LevelAndSpreadChart(Monitor.Focus focus, DayScores scores, Track levels, Track spreads)
        implements Monitor.Chart {
    private static final Signal NOTHING = new Signal(0, Monitor.Aspect.MEAN, 1);

    /** Looks for a change in the mean of one score. */
    interface Track {
        void add(double score);

        /** The evidence so far of a change in a direction, for scores that are rounded with an error of the given variance. */
        Signal signal(double rounding, Monitor.Direction direction);
    }

    @Override
    public Signal next(double value) {
        scores.add(value);
        levels.add(scores.level());
        spreads.add(scores.spread());
        if (scores.isFlat()) {
            return NOTHING;
        }
        Signal level =
                focus.has(Monitor.Aspect.MEAN) ? levels.signal(scores.levelRounding(), focus.direction()) : NOTHING;
        Signal spread = focus.has(Monitor.Aspect.VARIANCE)
                ? spreads.signal(scores.spreadRounding(), focus.direction())
                : NOTHING;
        return level.statistic() >= spread.statistic() ? level : spread;
    }
}
