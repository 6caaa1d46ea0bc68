package io.hotspots.meanvar.internal.signal;

import static io.hotspots.meanvar.internal.signal.Tuning.EDGE_DAYS;
import static io.hotspots.meanvar.internal.signal.Tuning.SHORTEST;
import static io.hotspots.meanvar.internal.signal.Tuning.SLIGHTLY;

import io.hotspots.api.Finding;
import io.hotspots.api.Interval;
import io.hotspots.api.RecordTest.DatedResult;
import io.hotspots.api.Series;
import io.hotspots.stats.DiaryModel;
import io.hotspots.stats.Regimes;
import io.hotspots.stats.SimulatedNull;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Tests a series on dates that are given. It need not pay for a search of its whole record, so the simulated threshold
 * is far lower than that of {@link MonteCarloTest}.
 */
public final class LocalTest {

    /** Episodes share the null of the nearest of these lengths. */
    private static final List<Integer> BOX_LENGTHS = List.of(3, 5, 8, 13, 22);

    private static final int LONGEST_TABLE = 512;

    private final NullTables tables;
    private final double alpha;
    private final Track track;
    private final Series series;
    private final DiaryModel model;
    private final SignalFit fit;
    private final int n;

    /** The rows of the simulated series. */
    private final int length;

    /** The track must be testable. */
    public LocalTest(Track track, NullTables tables, double alpha) {
        this.tables = tables;
        this.alpha = alpha;
        this.track = track;
        series = track.series();
        n = series.size();
        length = NullTables.length(track, LONGEST_TABLE);
        double[] scores = track.scores();
        fit = new SignalFit(NoiseFamily.on(series.days()), scores);
        model = DiaryModel.of(series.values(), new Regimes(new int[] {fit.bestStep() - 1}, n));
    }

    /** Tests for a step within some days of a date. */
    public DatedResult step(Interval date, int lag) {
        double[] gains = fit.stepGains();

        // Unless a step near the date is nearly the best step or line anywhere, and the median of the likelihood is
        // near the date too, the change lies elsewhere.
        double rival = Math.max(gains[Gains.highest(gains)], fit.lineGain()) - SLIGHTLY;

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
        for (int a = SHORTEST; a <= n - SHORTEST; a++) {
            Interval possible = new Interval(series.day(a - 1), series.day(a) - 1);
            cut = possible.distance(date) <= lag && gains[a] > gains[cut] ? a : cut;
            if (gains[a] >= bar) {
                passing.set(series.rowFrom(possible.first() - lag), series.rowUpTo(possible.last() + lag) + 1);
            }
        }
        int middle = Gains.median(gains);
        Interval likeliest = new Interval(series.day(middle - 1), series.day(middle) - 1);
        IntPredicate passes =
                day -> passing.get(series.rowOf(day)) && likeliest.distance(new Interval(day, day)) <= lag;
        double p = table.pValue(gains[cut], alpha, NullTables.ENOUGH);
        if (gains[cut] < bar || likeliest.distance(date) > lag) {
            return new DatedResult(p, Optional.empty(), passes);
        }
        int day = series.day(cut - 1);
        Interval interval = Gains.confidenceSet(series, gains, alpha).span(new Interval(day, day));
        Interval sought = new Interval(
                Math.max(interval.first(), Math.min(day, date.first() - lag)),
                Math.min(interval.last(), Math.max(day, date.last() + lag)));
        return new DatedResult(
                p,
                Optional.of(finding(
                        Finding.Kind.ABRUPT, List.of(new Finding.Step(day, Optional.of(sought))), gains[cut], p)),
                passes);
    }

    /** Tests for an episode whose edges lie near the first and the last day of a period. */
    public DatedResult episode(Interval period) {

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
        Signal box = bestBox(fit, series, period);
        double p = table.pValue(box.evidence, alpha, NullTables.ENOUGH);
        int[] given = {period.first() - 1, period.last()};
        List<Finding.Step> edges = new ArrayList<>();
        for (int i = 0; i < box.cuts.length && box.evidence >= bar; i++) {
            int day = series.day(box.cuts[i] - 1);
            edges.add(new Finding.Step(
                    day,
                    Optional.of(new Interval(
                            Math.min(day, Math.max(series.day(0), given[i] - EDGE_DAYS)),
                            Math.max(day, Math.min(series.day(n - 2), given[i] + EDGE_DAYS))))));
        }
        return new DatedResult(
                p,
                edges.isEmpty() ? Optional.empty() : Optional.of(finding(Finding.Kind.EPISODE, edges, box.evidence, p)),
                day -> bestBox(fit, series, new Interval(day, day + period.length() - 1)).evidence >= bar);
    }

    private static Finding finding(Finding.Kind kind, List<Finding.Step> steps, double evidence, double p) {
        Interval period =
                new Interval(steps.get(0).day(), steps.get(steps.size() - 1).day());
        return new Finding(kind, period, steps, Finding.Aspect.LEVEL, Math.sqrt(Math.max(0, evidence)), p);
    }

    private static Signal bestBox(SignalFit fit, Series series, Interval period) {
        Signal best = new Signal(Signal.Kind.EPISODE, 0);
        int lastStart = series.rowFrom(period.first() + EDGE_DAYS);
        int lastEnd = Math.min(series.size() - SHORTEST, series.rowUpTo(period.last() + EDGE_DAYS) + 1);
        for (int a = Math.max(SHORTEST, series.rowFrom(period.first() - EDGE_DAYS)); a <= lastStart; a++) {
            for (int b = Math.max(a + SHORTEST, series.rowUpTo(period.last() - EDGE_DAYS) + 1); b <= lastEnd; b++) {
                if (SignalSearch.isBrief(series.day(a), series.day(b - 1))) {
                    best = best.or(new Signal(Signal.Kind.EPISODE, fit.boxGain(a, b), a, b));
                }
            }
        }
        return best;
    }
}
