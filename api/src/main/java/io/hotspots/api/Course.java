package io.hotspots.api;

import java.util.List;

/**
 * What a {@link Smoother} makes of a series. Make each of its three series with {@link Series#withValues}.
 *
 * @param level the estimated level on each observed day
 * @param lower the lower end of the level's 95% band
 * @param upper the upper end of that band
 * @param spells the periods in which the level was clearly off the {@linkplain #usual() usual}, in order of time
 */
public record Course(Series level, Series lower, Series upper, List<Spell> spells) {
    /**
     * Checks that the parts fit together.
     *
     * @param level the level, with one or more rows
     * @param lower on the same days, and nowhere above the level
     * @param upper on the same days, and nowhere below the level
     * @param spells each starts and ends on one of those days, and starts after the one before it has ended
     */
    public Course {
        spells = List.copyOf(spells);
        if (level.size() == 0 || !level.hasSameDays(lower) || !level.hasSameDays(upper)) {
            throw new IllegalArgumentException("a course needs a level and a band on the same days, one or more");
        }
        for (int row = 0; row < level.size(); row++) {
            if (lower.value(row) > level.value(row) || upper.value(row) < level.value(row)) {
                throw new IllegalArgumentException("the band must hold the level, but does not in row " + (row + 1));
            }
        }
        int taken = -1;
        for (Spell spell : spells) {
            int last = level.rowOf(spell.period().last());
            if (level.rowOf(spell.period().first()) <= taken || last < 0) {
                throw new IllegalArgumentException(
                        "spells must start and end on observed days, in order of time and without overlap");
            }
            taken = last;
        }
    }

    /** {@return the person's usual level, which is the median of the level over the observed days} */
    public double usual() {
        int[] order = Ranks.order(level.values());
        return level.value(order[(order.length - 1) / 2]) / 2 + level.value(order[order.length / 2]) / 2;
    }
}
