package io.hotspots.core.internal.signal;

import io.hotspots.api.Series;
import io.hotspots.api.internal.Normal;
import io.hotspots.core.internal.diary.DiaryModel;
import io.hotspots.core.internal.diary.SimulatedNull;
import io.hotspots.core.internal.search.SharedValues;
import java.util.function.BiFunction;

/**
 * The simulated nulls that people share. On ranks, a null depends on nothing but the length and the {@link DiaryModel}.
 */
public final class NullTables {
    /** Records share the table of the nearest power of this. */
    private static final double LENGTH_STEP = Math.sqrt(2);

    private static final int LONGEST = 512;

    /** A p-value from a table rests on this many surrogates that reach the evidence, or on all that there are. */
    static final int ENOUGH = 50;

    private final SharedValues shared;

    public NullTables(SharedValues shared) {
        this.shared = shared;
    }

    /** The length of the table that serves a record. */
    static int length(int rows) {
        return (int) Math.min(
                LONGEST, Math.round(Math.pow(LENGTH_STEP, Math.rint(Math.log(rows) / Math.log(LENGTH_STEP)))));
    }

    /**
     * What evidence loses where some rows were searched but fewer are simulated. The chance of a false signal grows at
     * most in proportion to the rows, and falls as exp(-evidence / 2).
     */
    static double excess(int searched, int simulated) {
        return 2 * Math.log((double) searched / simulated);
    }

    /** The null of a statistic of normal scores, whose name tells it from every other. */
    SimulatedNull of(String name, DiaryModel model, int length, BiFunction<NoiseFamily, double[], Double> statistic) {
        DiaryModel ranked = model.onRanks();
        return shared.get(name + " " + length + " " + ranked.key(), random -> {
            NoiseFamily family = shared.get("daily noises " + length, unused -> NoiseFamily.daily(length));
            return new SimulatedNull(() -> statistic.apply(
                    family,
                    Normal.scores(Series.of("", ranked.draw(length, random))).values()));
        });
    }
}
