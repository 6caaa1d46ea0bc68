package io.hotspots.core.internal.monitor;

import io.hotspots.api.Series;
import io.hotspots.core.internal.suspect.RevisedSeries;
import io.hotspots.core.internal.suspect.SeriesScreen;
import io.hotspots.stats.WildDays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One person's weighted sum of measures. Each is standardised by the mean and the SD of its own baseline, and clipped at
 * 4 SD. A measure that is missing on a day counts as usual, and a day without any has no value.
 */
public final class IndexSeries implements RevisedSeries {
    /** The name of the series. */
    public static final String NAME = "index";

    private static final double CLIP = 4;

    /** The values that a measure needs before it counts. */
    private static final int FEWEST = 10;

    /**
     * What one measure did to the index.
     *
     * @param before its mean before a change, in its own units
     * @param share its part of what the measures together moved the index that way
     */
    public record Contribution(String series, double before, double since, double share) {}

    private final class Term {
        private final SeriesScreen measure;
        private final double weight;

        /** The days on which it might have been stuck. They count as usual, so that no later day alters the index. */
        private final Set<Integer> repeats = new HashSet<>();

        private int seenRevision;
        private int baselineRows;
        private double mean;
        private double sd;

        Term(SeriesScreen measure, double weight) {
            this.measure = measure;
            this.weight = weight;
        }

        /** Follows the measure to a day, and says whether its earlier scores may have changed. */
        boolean update(int day) {
            if (measure.endsOn(day) && measure.day(measure.settled() - 1) < day) {
                repeats.add(day);
            }
            if (measure.revision() == seenRevision && (baselineRows == baseline || !measure.endsOn(day))) {
                return false;
            }
            seenRevision = measure.revision();
            Series inUse = measure.inUse();
            baselineRows = Math.min(baseline, inUse.size());
            double[] first = WildDays.tamed(inUse.slice(0, baselineRows)).values();
            mean = StatUtils.mean(first);
            sd = baselineRows < FEWEST ? 0 : Math.sqrt(StatUtils.variance(first));
            return true;
        }

        /** What it adds to the index on a day; NaN if it counts as usual. */
        double on(int day) {
            return sd == 0 || repeats.contains(day)
                    ? Double.NaN
                    : weight * Math.max(-CLIP, Math.min(CLIP, (measure.valueOn(day) - mean) / sd));
        }
    }

    private final List<Term> terms = new ArrayList<>();
    private final int baseline;
    private int[] days = new int[64];
    private double[] values = new double[64];
    private int size;
    private int revision;

    IndexSeries(List<SeriesScreen> measures, List<Double> weights, int baseline) {
        this.baseline = baseline;
        for (int i = 0; i < measures.size(); i++) {
            terms.add(new Term(measures.get(i), weights.get(i)));
        }
    }

    /** Takes the day to which the measures have moved on. */
    void add(int day) {
        if (size == days.length) {
            days = Arrays.copyOf(days, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        days[size++] = day;
        boolean revised = false;
        for (Term term : terms) {
            revised |= term.update(day);
        }
        revision += revised ? 1 : 0;
        for (int row = revised ? 0 : size - 1; row < size; row++) {
            values[row] = Double.NaN;
            for (Term term : terms) {
                double part = term.on(days[row]);
                values[row] = Double.isNaN(part) ? values[row] : Double.isNaN(values[row]) ? part : values[row] + part;
            }
        }
    }

    /** The measures that moved the index the way that it went, the weightiest first. */
    List<Contribution> behind(Movement movement) {
        int[] before = movement.before(NAME).days();
        int[] since = movement.since(NAME).days();
        List<Contribution> parts = new ArrayList<>();
        for (Term term : terms) {
            IntToDoubleFunction part = day -> Double.isNaN(term.on(day)) ? 0 : term.on(day);
            Series own = WildDays.tamed(term.measure.inUse());
            IntToDoubleFunction value = day -> own.rowOf(day) < 0 ? Double.NaN : own.value(own.rowOf(day));
            double moved = Math.signum(movement.change()) * (mean(since, part) - mean(before, part));
            Contribution one = new Contribution(term.measure.name(), mean(before, value), mean(since, value), moved);
            if (moved > 0 && !Double.isNaN(one.before + one.since)) {
                parts.add(one);
            }
        }
        double total = parts.stream().mapToDouble(Contribution::share).sum();
        return parts.stream()
                .sorted(Comparator.comparingDouble(Contribution::share).reversed())
                .map(one -> new Contribution(one.series, one.before, one.since, one.share / total))
                .toList();
    }

    private static double mean(int[] days, IntToDoubleFunction value) {
        return IntStream.of(days)
                .mapToDouble(value)
                .filter(one -> !Double.isNaN(one))
                .average()
                .orElse(Double.NaN);
    }

    @Override
    public int settled() {
        return size;
    }

    @Override
    public int day(int row) {
        return days[row];
    }

    @Override
    public double value(int row) {
        return values[row];
    }

    @Override
    public int revision() {
        return revision;
    }
}
