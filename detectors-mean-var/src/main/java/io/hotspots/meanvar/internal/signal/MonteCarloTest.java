package io.hotspots.meanvar.internal.signal;

import static io.hotspots.meanvar.internal.signal.Tuning.FAIRLY;
import static io.hotspots.meanvar.internal.signal.Tuning.LONGEST_SIMULATED;
import static io.hotspots.meanvar.internal.signal.Tuning.RANK_SHARE;
import static io.hotspots.meanvar.internal.signal.Tuning.VALUE_ADVANTAGE;
import static io.hotspots.meanvar.internal.signal.Tuning.VALUE_SHARE;

import io.hotspots.api.RecordTest.Target;
import io.hotspots.api.Series;
import io.hotspots.stats.DiaryModel;
import io.hotspots.stats.SimulatedNull;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Tests whether any signal explains a stretch of a series better than wandering can.
 *
 * <p>Most of alpha goes to the normal scores, which find a fall in a skewed series as well as a rise. But ranks flatten
 * what is large, so the rest goes to the values, against surrogates that are those same values in another order.
 */
public final class MonteCarloTest {

    /** Own surrogates are drawn until this many reach the evidence. */
    private static final int ENOUGH_OWN = 5;

    private final NullTables tables;

    public MonteCarloTest(NullTables tables) {
        this.tables = tables;
    }

    /**
     * What the test found.
     *
     * @param days the last day before each step; for a line, its middle day; none unless a signal passed
     * @param episode whether the two days are the edges of a spell after which the series returns
     * @param spread whether the step is mainly one in spread
     * @param sharp whether it is clearly no line
     */
    public record Outcome(
            List<Integer> days, boolean episode, boolean spread, boolean sharp, double evidence, double pValue) {
        static Outcome nothing(double pValue) {
            return new Outcome(List.of(), false, false, false, 0, pValue);
        }
    }

    /**
     * The p-value of the best signal, and that signal if the p-value is at most alpha.
     *
     * @param searched the rows of the whole record, which the p-value allows for
     */
    public Outcome test(Track track, int searched, double alpha, RandomGenerator random) {
        if (!track.isTestable()) {
            return Outcome.nothing(1);
        }
        Series series = track.series();
        Target target = track.target();
        NoiseFamily family = NoiseFamily.on(series.days());
        SignalSearch ranks = new SignalSearch(family, track.scores(), target, track.spreadsOrNull());
        DiaryModel model = DiaryModel.of(series.values(), ranks.regimes());
        int length = NullTables.length(Math.min(LONGEST_SIMULATED, series.size()));
        SimulatedNull table = tables.of(
                "signal " + target.toString().replace("Target", "Aspects"),
                track,
                model,
                length,
                (daily, scores) -> new SignalSearch(daily, scores, target, null).best().evidence);
        double allowance = NullTables.excess(searched, length) + slowness(series.size());
        DoubleUnaryOperator byTable =
                evidence -> table.pValue(evidence - allowance, alpha * RANK_SHARE, NullTables.ENOUGH) / RANK_SHARE;
        Outcome outcome = judge(series, ranks, byTable, alpha);
        if (!target.level() || !target.episodes()) {
            return outcome;
        }
        ValueScales scales = new ValueScales(series.values(), family);
        if (!outcome.days().isEmpty()) {
            // Normal scores bend a steep line into an S, which steps can fit better than a line does.
            return scales.line(series.values(), ranks.best().evidence)
                    .map(line -> outcome(series, line, line.best(), outcome.pValue()))
                    .orElse(outcome);
        }
        SignalSearch own = scales.search(series.values());
        if (own.best().evidence < ranks.best().evidence + VALUE_ADVANTAGE
                || byTable.applyAsDouble(own.best().evidence) > alpha) {
            return outcome;
        }
        Supplier<double[]> surrogates = model.reorderings(series.values(), random);
        SimulatedNull reordered =
                new SimulatedNull(() -> scales.search(surrogates.get()).best().evidence);
        double excess = NullTables.excess(searched, series.size());
        Outcome ofValues = judge(
                series,
                own,
                evidence -> reordered.pValue(evidence - excess, alpha * VALUE_SHARE, ENOUGH_OWN) / VALUE_SHARE,
                alpha);
        return ofValues.pValue() < outcome.pValue() ? ofValues : outcome;
    }

    /**
     * What the evidence of a long stretch loses. Beyond some 200 days a diary can wander more slowly than any that is
     * simulated, and a real change has evidence to spare.
     */
    private static double slowness(int rows) {
        return Math.min(2, 4.5 * Math.log(Math.max(1, rows / 200.0)));
    }

    /** An episode or a run of steps is preferred to a simpler signal that passes by itself only where it is fairly better. */
    private static Outcome judge(Series series, SignalSearch search, DoubleUnaryOperator pValue, double alpha) {
        Signal best = search.best();
        Signal single = search.single();
        double p = best.cuts.length == 0 ? 1 : pValue.applyAsDouble(best.evidence);
        if (p > alpha || best.cuts.length == 0) {
            return Outcome.nothing(p);
        }
        boolean simpler = (best.evidence < single.evidence + FAIRLY || !search.beatsLine())
                && pValue.applyAsDouble(single.evidence) <= alpha;
        return outcome(series, search, search.polished(simpler ? single : best), p);
    }

    private static Outcome outcome(Series series, SignalSearch search, Signal signal, double p) {
        return new Outcome(
                Arrays.stream(signal.cuts).mapToObj(cut -> series.day(cut - 1)).toList(),
                signal.kind == Signal.Kind.EPISODE,
                signal.kind == Signal.Kind.SPREAD,
                search.beatsLine(),
                search.best().evidence,
                p);
    }
}
