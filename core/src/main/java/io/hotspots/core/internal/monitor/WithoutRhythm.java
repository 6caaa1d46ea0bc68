package io.hotspots.core.internal.monitor;

import io.hotspots.core.internal.suspect.RevisedSeries;
import io.hotspots.stats.WeeklyRhythm;
import org.jspecify.annotations.Nullable;

/**
 * A series less its weekly rhythm, while the days so far clearly show one. The rhythm is sought anew whenever the series
 * has grown by half. Days a week apart share a weekday, whether they are dates or days of a study.
 */
final class WithoutRhythm implements RevisedSeries {
    /** The rows in which it is first sought. */
    private static final int FIRST = 28;

    /** It is fitted to at most so many of the latest rows, and anew after at most half as many. */
    private static final int FITTED = 182;

    private final RevisedSeries source;
    private @Nullable WeeklyRhythm rhythm;
    private int nextFit = FIRST;
    private int fits;

    WithoutRhythm(RevisedSeries source) {
        this.source = source;
    }

    /** Follows the source, which may have grown. */
    void update() {
        int rows = source.settled();
        if (rows >= nextFit) {
            WeeklyRhythm found = WeeklyRhythm.ifClear(
                            source.rows("", Math.max(0, rows - FITTED), rows).dated(true))
                    .orElse(null);
            fits += found == null && rhythm == null ? 0 : 1;
            rhythm = found;
            nextFit = rows + Math.min(rows, FITTED) / 2;
        }
    }

    boolean hasRhythm() {
        return rhythm != null;
    }

    @Override
    public int settled() {
        return source.settled();
    }

    @Override
    public int day(int row) {
        return source.day(row);
    }

    @Override
    public double value(int row) {
        return rhythm == null ? source.value(row) : source.value(row) - rhythm.effect(source.day(row));
    }

    @Override
    public int revision() {
        return source.revision() + fits;
    }
}
