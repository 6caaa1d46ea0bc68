package io.hotspots.meanvar.internal.signal;

import io.hotspots.api.RecordTest;
import io.hotspots.api.Series;
import io.hotspots.stats.DiaryModel;
import io.hotspots.stats.Normal;
import io.hotspots.stats.SimulatedNull;
import io.hotspots.stats.Vectors;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;

/**
 * The simulated nulls that people share. On ranks, a null depends on nothing but the length and the {@link DiaryModel}.
 * The exception is a record that hardly ever leaves one value. Each other day then holds so much of its variance that the
 * evidence grows in proportion to the length, so it gets a null of its own values on its own days.
 */
public final class NullTables {
    /** Records share the table of the nearest power of this. */
    private static final double LENGTH_STEP = Math.sqrt(2);

    /** With less than this share of days off the commonest value, no shared model is tied enough. */
    private static final double FEW_OTHERS = 0.04;

    /** A p-value from a table rests on this many surrogates that reach the evidence, or on all that there are. */
    static final int ENOUGH = 100;

    private final RecordTest.Context context;

    public NullTables(RecordTest.Context context) {
        this.context = context;
    }

    /** The length of the table that serves a track. No shared table is longer than some power of 2. */
    static int length(Track track, int longest) {
        int rows = track.series().size();
        return isNearlyConstant(track) ? rows : Math.min(longest, nearestPower(rows));
    }

    private static boolean isNearlyConstant(Track track) {
        return track.otherDays() < FEW_OTHERS * track.series().size();
    }

    /**
     * What evidence loses where some rows were searched but fewer are simulated. The chance of a false signal grows at
     * most in proportion to the rows, and falls as exp(-evidence / 2).
     */
    static double excess(int searched, int simulated) {
        return 2 * Math.log((double) searched / simulated);
    }

    /** The null of a statistic of a track's normal scores. Its name tells it from every other statistic. */
    SimulatedNull of(
            String name,
            Track track,
            DiaryModel model,
            int length,
            ToDoubleBiFunction<NoiseFamily, double[]> statistic) {
        if (isNearlyConstant(track)) {
            return simulated(
                    NoiseFamily.on(track.series().days()),
                    model.reorderings(track.series().values(), context.random()),
                    statistic);
        }
        DiaryModel ranked = model.onRanks();
        // The model's scales have several answers. Yes or no has two, and the number of the rarer is what matters.
        int rarer = track.rarerOfTwo().stream()
                .mapToInt(share -> Math.min(length / 2, nearestPower(Math.max(1, share * length))))
                .sum();
        String kind = rarer == 0 ? ranked.key() + " 0" : model.wandering() + " " + model.repeats() + " " + rarer;
        return context.shared(name + " " + length + " " + kind, random -> {
            NoiseFamily family = context.shared("daily noises " + length, unused -> NoiseFamily.daily(length));
            Supplier<double[]> draw = rarer == 0
                    ? () -> ranked.draw(length, random)
                    : model.reorderings(Vectors.of(length, i -> i < rarer ? 1 : 0), random);
            return simulated(family, draw, statistic);
        });
    }

    private static SimulatedNull simulated(
            NoiseFamily family, Supplier<double[]> draw, ToDoubleBiFunction<NoiseFamily, double[]> statistic) {
        return new SimulatedNull(() -> statistic.applyAsDouble(
                family, Normal.scores(Series.of("", draw.get())).values()));
    }

    private static int nearestPower(double count) {
        return (int) Math.round(Math.pow(LENGTH_STEP, Math.rint(Math.log(count) / Math.log(LENGTH_STEP))));
    }
}
