package io.hotspots.meanvar.internal.signal;

import java.util.Arrays;

/** What a series may have done, with its evidence. */
final class Signal {
    enum Kind {
        /** One or more steps in level. */
        STEPS,
        LINE,
        /** A step in a sloping level. */
        JUMP,
        /** A spell at another level. */
        EPISODE,
        /** A step in spread. */
        SPREAD
    }

    final Kind kind;

    /** The first row after each step, ascending. A line has its middle row. */
    final int[] cuts;

    final double evidence;

    Signal(Kind kind, double evidence, int... cuts) {
        this.kind = kind;
        this.evidence = evidence;
        this.cuts = Arrays.copyOf(cuts, cuts.length);
        Arrays.sort(this.cuts);
    }

    /** The one with more evidence; this one in a tie. */
    Signal or(Signal other) {
        return other.evidence > evidence ? other : this;
    }
}
