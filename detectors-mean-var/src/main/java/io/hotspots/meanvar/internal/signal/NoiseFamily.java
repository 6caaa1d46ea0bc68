package io.hotspots.meanvar.internal.signal;

import static io.hotspots.meanvar.internal.signal.Tuning.SMOOTH_NOISE_PENALTY;

import io.hotspots.api.Interval;
import io.hotspots.stats.KalmanFilter;
import io.hotspots.stats.Vectors;
import io.hotspots.stats.Wandering;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/**
 * The noises that a series on some days may have. Time runs in the series' usual gap, so that a weekly questionnaire may
 * wander from week to week as a diary does from day to day.
 */
final class NoiseFamily {
    private static final List<Wandering> NOISES = List.of(
            new Wandering(0.9, 0.1),
            new Wandering(0, 0),
            Wandering.TYPICAL,
            new Wandering(0.6, 0.3),
            new Wandering(0.4, 0.75),
            new Wandering(0.6, 0.6),
            new Wandering(0.75, 0.75),
            new Wandering(0.9, 0.25),
            new Wandering(0.9, 0.55),
            new Wandering(0.7, 0.95),
            new Wandering(0.9, 0.92));

    private static final int ALL = NOISES.size();

    /** The numbers of the noises of the sizes of residuals, which wander less than a level does. */
    static final Interval SPREAD = new Interval(0, 1);

    /** The numbers of the noises of a level. */
    static final Interval LEVEL = new Interval(1, ALL - 1);

    static final int WHITE = 1;
    static final int TYPICAL = NOISES.indexOf(Wandering.TYPICAL);

    /** A series is tested, dated and looked at on the same days, so each thread keeps its last few families. */
    private static final ThreadLocal<Deque<NoiseFamily>> RECENT = ThreadLocal.withInitial(ArrayDeque::new);

    private static final int KEPT = 8;
    private static final int LONGEST_KEPT = 4000;

    private final int[] days;
    private final Whitening[] filters = new Whitening[ALL];
    private final double[] factors = new double[ALL];
    private final Ramp line;
    private final AtomicReferenceArray<double[]> lineProducts = new AtomicReferenceArray<>(ALL);

    private NoiseFamily(int[] days) {
        this.days = days;
        int n = days.length;
        double[] gaps = KalmanFilter.gaps(days);
        for (int k = 0; k < ALL; k++) {
            filters[k] = new Whitening(gaps, NOISES.get(k));
            double penalty = NOISES.get(k).share() > 0.9 ? SMOOTH_NOISE_PENALTY : 0;
            factors[k] = Math.exp((filters[k].logDeterminant() + penalty) / n);
        }
        line = new Ramp(0, n - 1);
    }

    static NoiseFamily on(int[] days) {
        Deque<NoiseFamily> recent = RECENT.get();
        for (NoiseFamily family : recent) {
            if (Arrays.equals(family.days, days)) {
                return family;
            }
        }
        NoiseFamily family = new NoiseFamily(days);
        if (days.length <= LONGEST_KEPT) {
            recent.addFirst(family);
        }
        if (recent.size() > KEPT) {
            recent.removeLast();
        }
        return family;
    }

    /** The family on days without gaps. */
    static NoiseFamily daily(int rows) {
        return new NoiseFamily(IntStream.range(0, rows).toArray());
    }

    int size() {
        return days.length;
    }

    int day(int row) {
        return days[row];
    }

    static Wandering noise(int noise) {
        return NOISES.get(noise);
    }

    Whitening filter(int noise) {
        return filters[noise];
    }

    /** What a sum of squares is multiplied by so that n times its logarithm is the deviance. */
    double factor(int noise) {
        return factors[noise];
    }

    /** A signal that is flat but for rising with the days from one row to another. */
    final class Ramp {
        final int first;

        /** By how much each later row lies above the one before it. */
        final double[] rises;

        /** x' P x in each noise. */
        final double[] information;

        private Ramp(int first, int last) {
            this.first = first;
            rises = new double[last - first];
            for (int i = 0; i < rises.length; i++) {
                rises[i] = (double) days[first + i + 1] - days[first + i];
            }
            information = Vectors.of(ALL, k -> filters[k].rampInformation(first, rises));
        }
    }

    Ramp ramp(Interval rows) {
        return new Ramp(rows.first(), rows.last());
    }

    /** The line's product with the step at each cut, in one noise. The caller must not change it. */
    double[] lineProducts(int noise) {
        double[] products = lineProducts.get(noise);
        if (products == null) {
            products = new double[days.length];
            filters[noise].scores(Vectors.of(days.length, t -> (double) days[t] - days[0]), products);
            lineProducts.set(noise, products);
        }
        return products;
    }

    /** The ramp through all the rows. */
    Ramp line() {
        return line;
    }
}
