package io.hotspots.core;

import io.hotspots.api.Interval;
import io.hotspots.api.Spell;
import java.util.List;

/**
 * A spell of one of a person's series, with its numbers. A spell describes the data, and is no test.
 *
 * @param series the variable
 * @param period the first to the last observed day
 * @param direction the side of the usual level
 * @param usual the person's usual level
 * @param during the mean of the spell's days, with any wild day at the median of its neighbours
 * @param probability how sure the smoother is that the level lay on that side
 * @param measures for a spell of Y, what each measure with a value in it did; otherwise none
 */
public record SeriesSpell(
        String series,
        Interval period,
        Spell.Direction direction,
        double usual,
        double during,
        double probability,
        List<Measure> measures) {
    /**
     * Copies the list.
     *
     * @param series the variable
     * @param period the first to the last observed day
     * @param direction the side of the usual level
     * @param usual the person's usual level
     * @param during the mean of the spell's days
     * @param probability how sure the smoother is
     * @param measures what the measures did
     */
    public SeriesSpell {
        measures = List.copyOf(measures);
    }

    /**
     * What a measure did in a spell of Y.
     *
     * @param series the measure
     * @param usual its mean on the days outside all of Y's spells; where those are under a quarter of its days, on the
     *     days outside this spell
     * @param during its mean in the spell
     * @param p the two-sided p-value of that difference, which allows for the measure's own wandering; not adjusted for
     *     the number of spells and measures
     */
    public record Measure(String series, double usual, double during, double p) {}
}
