package io.hotspots.core.internal.signal;

import java.util.Arrays;

/**
 * What of a track is tested.
 *
 * @param episodes whether short spells count; a few unusual days are no change in a correlation, for one
 */
public record Aspects(boolean level, boolean spread, boolean episodes) {
    public static final Aspects LEVEL = new Aspects(true, false, true);
    public static final Aspects ALL = new Aspects(true, true, true);

    /** Where short spells do not count, the fewest rows on either side of a step. */
    private static final int LASTING = 21;

    /** Overwrites what a step gains at the cuts that leave too short a side. */
    double[] awayFromEnds(double[] byCut, double nothing) {
        if (!episodes) {
            Arrays.fill(byCut, 0, Math.min(byCut.length, LASTING), nothing);
            Arrays.fill(byCut, Math.max(0, byCut.length - LASTING + 1), byCut.length, nothing);
        }
        return byCut;
    }
}
