package io.hotspots.meanvar.internal.signal;

import static io.hotspots.meanvar.internal.signal.Tuning.LONGEST_SIMULATED;
import static io.hotspots.meanvar.internal.signal.Tuning.RANK_SHARE;
import static io.hotspots.meanvar.internal.signal.Tuning.VALUE_ADVANTAGE;
import static io.hotspots.meanvar.internal.signal.Tuning.VALUE_SHARE;

import io.hotspots.api.Finding;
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
     * @param aspect what mainly changed
     * @param sharp whether it is clearly no line
     * @param pValue that of the stretch
     * @param signalPValue that of the reported signal, which may be simpler than the best
     */
    public record Outcome(
            List<Integer> days,
            boolean episode,
            Finding.Aspect aspect,
            boolean sharp,
            double evidence,
            double pValue,
            double signalPValue) {
        static Outcome nothing(double pValue) {
            return new Outcome(List.of(), false, Finding.Aspect.LEVEL, false, 0, Math.min(1, pValue), 1);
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
        Target target = track.sought();
        NoiseFamily family = NoiseFamily.on(series.days());
        SignalSearch ranks = new SignalSearch(family, track.scores(), target, track.spreadsOrNull());
        DiaryModel model =
                DiaryModel.of(series.values(), ranks.regimes(track.rarerOfTwo().isEmpty()));
        int length = NullTables.length(track, LONGEST_SIMULATED);
        SimulatedNull table = tables.of(
                "signal " + target,
                track,
                model,
                length,
                (daily, scores) -> new SignalSearch(daily, scores, target, null).best().evidence);
        double allowance = NullTables.excess(searched, length) + slowness(series.size());
        DoubleUnaryOperator byTable =
                evidence -> table.pValue(evidence - allowance, alpha * RANK_SHARE, NullTables.ENOUGH) / RANK_SHARE;
        Outcome outcome = judge(track, ranks, byTable, alpha);
        if (!target.level() || !target.episodes()) {
            return outcome;
        }
        if (!outcome.days().isEmpty()) {
            // Ranks flatten a large episode and bend a steep line. So where the values show one signal more clearly, it
            // is told.
            SignalSearch plain = new SignalSearch(family, series.values(), Track.LEVEL, null);
            if (plain.best().evidence < ranks.best().evidence + VALUE_ADVANTAGE) {
                return outcome;
            }
            Signal one = plain.polished(plain.simplest(track, evidence -> true));
            return one.evidence < ranks.best().evidence + VALUE_ADVANTAGE
                            || (one.kind == Signal.Kind.STEPS && one.cuts.length > 1)
                    ? outcome
                    : outcome(track, plain, one, outcome.pValue(), outcome.pValue());
        }
        ValueScales scales = new ValueScales(series.values(), family);
        SignalSearch own = scales.best();
        if (own.best().evidence < ranks.best().evidence + VALUE_ADVANTAGE
                || byTable.applyAsDouble(own.best().evidence) > alpha) {
            return outcome;
        }
        Supplier<double[]> surrogates = model.reorderings(series.values(), random);
        SimulatedNull reordered = new SimulatedNull(() -> scales.evidence(surrogates.get()));
        double excess = NullTables.excess(searched, series.size());
        Outcome ofValues = judge(
                track,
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

    /** The signal to report, if the best one passes. */
    private static Outcome judge(Track track, SignalSearch search, DoubleUnaryOperator pValue, double alpha) {
        Signal best = search.best();

        double p = best.cuts.length == 0 ? 1 : pValue.applyAsDouble(best.evidence);
        if (p > alpha || best.cuts.length == 0) {
            return Outcome.nothing(p);
        }
        Signal chosen = search.simplest(track, evidence -> pValue.applyAsDouble(evidence) <= alpha);
        return outcome(track, search, search.polished(chosen), p, pValue.applyAsDouble(chosen.evidence));
    }

    private static Outcome outcome(Track track, SignalSearch search, Signal signal, double p, double own) {
        return new Outcome(
                Arrays.stream(signal.cuts)
                        .mapToObj(cut -> track.series().day(cut - 1))
                        .toList(),
                signal.kind == Signal.Kind.EPISODE,
                switch (signal.kind) {
                    case SPREAD ->
                        track.hasOwnSpread() && !track.leapsAt(signal.cuts[0])
                                ? Finding.Aspect.SPREAD
                                : Finding.Aspect.LEVEL;
                    case JUMP -> Finding.Aspect.LEVEL_ON_SLOPE;
                    default -> Finding.Aspect.LEVEL;
                },
                search.beatsLine(signal),
                search.best().evidence,
                p,
                own);
    }
}
