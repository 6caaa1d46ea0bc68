package io.hotspots.core.internal.signal;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.stats.DiaryModel;
import io.hotspots.stats.Regimes;
import io.hotspots.stats.SimulatedNull;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Tests a series on dates that are given. It need not pay for a search of its whole record, so the simulated threshold
 * is far lower than that of {@link Significance}.
 */
public final class NarrowLook {
    /** The most days between an edge of the given episode and that of the box. */
    private static final int EDGE_DAYS = 3;

    /** Episodes share the null of the nearest of these lengths. */
    private static final List<Integer> BOX_LENGTHS = List.of(3, 5, 8, 13, 22);

    private final NullTables tables;
    private final double alpha;
    private final Track track;
    private final Series series;
    private final DiaryModel model;
    private final SignalFit fit;
    private final int n;

    /** The track must be testable. */
    public NarrowLook(Track track, NullTables tables, double alpha) {
        this.tables = tables;
        this.alpha = alpha;
        this.track = track;
        series = track.series();
        n = series.size();
        double[] scores = track.scores();
        fit = new SignalFit(NoiseFamily.on(series.days()), scores);
        model = DiaryModel.of(series.values(), new Regimes(new int[] {fit.bestStep() - 1}, n));
    }

    /**
     * What a look found.
     *
     * @param days the last day before each step
     * @param intervals the confidence interval of each of those days
     * @param chance the share of all dates on which the same look would pass
     */
    public record Sighting(
            List<Integer> days, List<Interval> intervals, double evidence, double pValue, double chance) {}

    /**
     * Looks for a step on some days.
     *
     * @param lag the most days between a date and a step that counts for it
     * @param counted the dates that the chance counts
     */
    public Sighting step(Interval date, int lag, IntPredicate counted) {
        double[] gains = fit.stepGains();

        // Unless a step near the date is nearly the best step or line anywhere, and the median of the likelihood is
        // near the date too, the change lies elsewhere.
        double rival = Math.max(gains[Gains.highest(gains)], fit.lineGain()) - Gains.SLIGHTLY;
        int length = NullTables.length(n);
        SimulatedNull table = tables.of("step within " + lag, track, model, length, (family, scores) -> {
            double[] all = new SignalFit(family, scores).stepRatios();
            return length
                    * Math.log(Arrays.stream(all, Math.max(0, length / 2 - lag), Math.min(length, length / 2 + lag + 1))
                            .max()
                            .orElse(1));
        });
        double bar = Math.max(rival, table.threshold(alpha));
        BitSet passing = new BitSet();
        int cut = 0;
        for (int a = SignalFit.SHORTEST; a <= n - SignalFit.SHORTEST; a++) {
            Interval possible = new Interval(series.day(a - 1), series.day(a) - 1);
            cut = possible.distance(date) <= lag && gains[a] > gains[cut] ? a : cut;
            if (gains[a] >= bar) {
                passing.set(series.rowFrom(possible.first() - lag), series.rowUpTo(possible.last() + lag) + 1);
            }
        }
        int middle = Gains.median(gains);
        Interval likeliest = new Interval(series.day(middle - 1), series.day(middle) - 1);
        double chance = passing.stream()
                        .map(series::day)
                        .filter(day -> counted.test(day) && likeliest.distance(new Interval(day, day)) <= lag)
                        .count()
                / (double) n;
        double p = table.pValue(gains[cut], alpha, NullTables.ENOUGH);
        if (gains[cut] < bar || likeliest.distance(date) > lag) {
            return new Sighting(List.of(), List.of(), gains[cut], p, chance);
        }
        int day = series.day(cut - 1);
        Interval interval = Gains.confidenceSet(series, gains, alpha).span(new Interval(day, day));
        Interval sought = new Interval(
                Math.max(interval.first(), Math.min(day, date.first() - lag)),
                Math.min(interval.last(), Math.max(day, date.last() + lag)));
        return new Sighting(List.of(day), List.of(sought), gains[cut], p, chance);
    }

    /** Looks for a box whose edges lie near the first and the last day of an episode. */
    public Sighting episode(Interval period, IntPredicate counted) {
        int length = NullTables.length(n);
        int rows = BOX_LENGTHS.stream()
                .min(Comparator.comparingDouble(one -> Math.abs(Math.log((double) one / period.length()))))
                .map(one -> Math.min(one, length / 3))
                .orElseThrow();
        Series daily = Series.of("", IntStream.range(0, length).toArray(), new double[length]);
        Interval middle = new Interval((length - rows) / 2, (length + rows) / 2 - 1);
        SimulatedNull table = tables.of(
                "box of " + rows,
                track,
                model,
                length,
                (family, scores) -> bestBox(new SignalFit(family, scores), daily, middle).evidence);
        double bar = table.threshold(alpha);
        int stride = 2 * EDGE_DAYS + 1;
        long passing = IntStream.iterate(stride / 2, row -> row < n, row -> row + stride)
                .map(series::day)
                .filter(counted)
                .filter(day -> bestBox(fit, series, new Interval(day, day + period.length() - 1)).evidence >= bar)
                .count();
        Signal box = bestBox(fit, series, period);
        int[] days = box.evidence >= bar
                ? Arrays.stream(box.cuts).map(cut -> series.day(cut - 1)).toArray()
                : new int[0];
        int[] given = {period.first() - 1, period.last()};
        return new Sighting(
                Arrays.stream(days).boxed().toList(),
                IntStream.range(0, days.length)
                        .mapToObj(i -> new Interval(
                                Math.min(days[i], Math.max(series.day(0), given[i] - EDGE_DAYS)),
                                Math.max(days[i], Math.min(series.day(n - 2), given[i] + EDGE_DAYS))))
                        .toList(),
                box.evidence,
                table.pValue(box.evidence, alpha, NullTables.ENOUGH),
                Math.min(1, (double) passing * stride / n));
    }

    private static Signal bestBox(SignalFit fit, Series series, Interval period) {
        Signal best = new Signal(Signal.Kind.BOX, 0);
        int lastStart = series.rowFrom(period.first() + EDGE_DAYS);
        int lastEnd = Math.min(series.size() - SignalFit.SHORTEST, series.rowUpTo(period.last() + EDGE_DAYS) + 1);
        for (int a = Math.max(SignalFit.SHORTEST, series.rowFrom(period.first() - EDGE_DAYS)); a <= lastStart; a++) {
            for (int b = Math.max(a + SignalFit.SHORTEST, series.rowUpTo(period.last() - EDGE_DAYS) + 1);
                    b <= lastEnd;
                    b++) {
                if (SignalSearch.isBrief(series.day(a), series.day(b - 1))) {
                    best = best.or(new Signal(Signal.Kind.BOX, fit.boxGain(a, b), a, b));
                }
            }
        }
        return best;
    }
}
