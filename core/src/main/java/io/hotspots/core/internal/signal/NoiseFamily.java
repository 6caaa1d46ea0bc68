package io.hotspots.core.internal.signal;

import io.hotspots.api.Interval;
import io.hotspots.api.Ranks;
import io.hotspots.api.internal.Vectors;
import io.hotspots.core.internal.diary.Wandering;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The noises that a series on some days may have. Time runs in the series' usual gap, so that a weekly questionnaire may
 * wander from week to week as a diary does from day to day.
 */
final class NoiseFamily {
    private static final List<Wandering> NOISES = List.of(
            new Wandering(0.9, 0.1),
            new Wandering(0, 0),
            Wandering.MOOD,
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
    static final int MOOD = NOISES.indexOf(Wandering.MOOD);

    /** Noise that is nearly all wandering can mimic any signal, and is rare in diaries, so it adds this to a deviance. */
    private static final double SMOOTH_PRICE = 4;

    /** A series is tested, dated and looked at on the same days, so each thread keeps its last few families. */
    private static final ThreadLocal<Deque<NoiseFamily>> RECENT = ThreadLocal.withInitial(ArrayDeque::new);

    private static final int KEPT = 12;
    private static final int LONGEST_KEPT = 4000;

    private final int[] days;
    private final Whitening[] filters = new Whitening[ALL];
    private final double[] factors = new double[ALL];
    private final double[] lineInformation = new double[ALL];
    private final Map<List<Integer>, double[][]> boxTables = new ConcurrentHashMap<>();

    private NoiseFamily(int[] days) {
        this.days = days;
        int n = days.length;
        double[] gaps = Vectors.of(n - 1, t -> (double) days[t + 1] - days[t]);
        double usual = gaps[Ranks.order(gaps)[(n - 2) / 2]];
        Arrays.setAll(gaps, t -> gaps[t] / usual);
        for (int k = 0; k < ALL; k++) {
            filters[k] = new Whitening(gaps, NOISES.get(k));
            double price = NOISES.get(k).share() > 0.9 ? SMOOTH_PRICE : 0;
            factors[k] = Math.exp((filters[k].logDeterminant() + price) / n);
            lineInformation[k] = rampInformation(k, 0, n - 1);
        }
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

    Whitening filter(int noise) {
        return filters[noise];
    }

    /** What a sum of squares is multiplied by so that n times its logarithm is the deviance. */
    double factor(int noise) {
        return factors[noise];
    }

    /** x' P x, where x is flat but for rising with the days from one row to another. */
    double rampInformation(int noise, int first, int last) {
        return filters[noise].rampInformation(days, first, last);
    }

    /**
     * By first row, x' P x for each box of at least some rows and at most some days, with as many rows after it. It is
     * kept unless the series is long, since every surrogate asks for the same.
     */
    IntFunction<double[]> boxInformation(int noise, int fewestRows, int mostDays) {
        IntFunction<double[]> boxes = a -> {
            int lastEnd = a;
            while (lastEnd < days.length - fewestRows && (long) days[lastEnd] - days[a] < mostDays) {
                lastEnd++;
            }
            return filters[noise].boxInformation(a, a + fewestRows, lastEnd);
        };
        if (days.length > LONGEST_KEPT) {
            return boxes;
        }
        double[][] table = boxTables.computeIfAbsent(
                List.of(noise, fewestRows, mostDays),
                unused -> IntStream.range(0, days.length).mapToObj(boxes).toArray(double[][]::new));
        return a -> table[a];
    }

    /** x' P x, where x is the day. */
    double lineInformation(int noise) {
        return lineInformation[noise];
    }
}
