package io.hotspots.meanvar.internal.course;

import io.hotspots.api.Interval;
import io.hotspots.api.Ranks;
import io.hotspots.api.Series;
import io.hotspots.api.Spell;
import java.util.ArrayList;
import java.util.List;

/** Finds the runs of days on which the level lay off its median, and keeps those of which the posterior is sure. */
final class SpellSearch {
    /** How far from the usual level a spell lies, in SDs of the series. */
    private static final double MARGIN = 0.5;

    private static final double LEAST_PROBABILITY = 0.9;
    private static final int FEWEST_ROWS = 4;

    /** A run goes on over this many ordinary rows. */
    private static final int MOST_ROWS_BETWEEN = 2;

    /** A run goes on over this much time, in median gaps. */
    private static final double MOST_TIME_BETWEEN = 14;

    private SpellSearch() {}

    static List<Spell> spells(Series series, double[] gaps, LevelPosterior posterior) {
        double[] level = posterior.level();
        int n = level.length;
        int[] order = Ranks.order(level);
        double usual = (level[order[(n - 1) / 2]] + level[order[n / 2]]) / 2;
        int[] sides = new int[n];
        for (int t = 0; t < n; t++) {
            sides[t] = level[t] - usual > MARGIN ? 1 : level[t] - usual < -MARGIN ? -1 : 0;
        }
        List<Spell> spells = new ArrayList<>();
        int last;
        for (int first = 0; first < n; first = last + 1) {
            int side = sides[first];
            last = side == 0 ? first : lastOfRun(sides, gaps, first);
            if (last - first + 1 >= FEWEST_ROWS) {
                double probability = posterior.probabilityBeyond(usual + side * MARGIN, side, first, last + 1);
                if (probability >= LEAST_PROBABILITY) {
                    spells.add(new Spell(
                            new Interval(series.day(first), series.day(last)),
                            side > 0 ? Spell.Direction.HIGH : Spell.Direction.LOW,
                            probability));
                }
            }
        }
        return spells;
    }

    /** A day on the other side ends a run, so that no two spells overlap. */
    private static int lastOfRun(int[] sides, double[] gaps, int first) {
        int last = first;
        double time = 0;
        for (int t = first + 1; t < sides.length && t - last - 1 <= MOST_ROWS_BETWEEN; t++) {
            time += gaps[t - 1];
            if (sides[t] == -sides[first] || time > MOST_TIME_BETWEEN) {
                break;
            }
            if (sides[t] == sides[first]) {
                last = t;
                time = 0;
            }
        }
        return last;
    }
}
