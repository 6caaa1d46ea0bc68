package io.hotspots.simulation;

import io.hotspots.api.Series;
import io.hotspots.core.Participant;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A kind of person to simulate.
 *
 * @param signal the paper's case, or empty
 * @param tolerance how many days from a true change a reported one may lie
 */
record Scenario(
        String name, String signal, SeriesModel y, @Nullable SeriesModel x, int tolerance) {
    static final int PAPER_TOLERANCE = 5;

    static Scenario of(String name, SeriesModel y, @Nullable SeriesModel x) {
        return new Scenario(name, "", y, x, PAPER_TOLERANCE);
    }

    static Scenario of(String name, int signal, SeriesModel y, @Nullable SeriesModel x) {
        return new Scenario(name, Integer.toString(signal), y, x, PAPER_TOLERANCE);
    }

    Scenario withoutChanges() {
        return new Scenario(
                name + "-null", signal, y.withoutChanges(), x == null ? null : x.withoutChanges(), tolerance);
    }

    boolean isSteady() {
        return y.isSteady() && (x == null || x.isSteady());
    }

    /** The changes of both series. */
    List<Integer> allChanges() {
        return Stream.concat(y.changes().stream(), x == null ? Stream.empty() : x.changes().stream())
                .distinct()
                .toList();
    }

    /** The data of one replication, which depend only on the seed, the scenario and the number. */
    Participant draw(long seed, int replication) {
        String id = name + "/" + signal + "/" + replication;
        long stream = new SplittableRandom(seed).nextLong()
                ^ new SplittableRandom((name + "/" + signal).hashCode()).nextLong();
        RandomGenerator random = new SplittableRandom(new SplittableRandom(stream + replication).nextLong());
        double[] shocks = y.shocks(new double[0], random);
        Series self = y.draw("y", shocks, random);
        return Participant.dated(
                        id, x == null ? List.of(self) : List.of(self, x.draw("x", x.shocks(shocks, random), random)))
                .withReadings(x == null ? List.of(y.readings("y")) : List.of(y.readings("y"), x.readings("x")));
    }
}
