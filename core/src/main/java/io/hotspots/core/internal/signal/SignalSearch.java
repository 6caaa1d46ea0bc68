package io.hotspots.core.internal.signal;

import io.hotspots.api.internal.Vectors;
import io.hotspots.core.internal.stats.Regimes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the signal with the most evidence in some values. A person's series and its surrogates all pass through here. */
final class SignalSearch {
    /** The most days of an episode. */
    static final int LONGEST_EPISODE = 28;

    private static final double LINE_PRICE = T.d("line", -4);
    private static final double BOX_PRICE = T.d("box", 5);
    private static final double SPREAD_PRICE = T.d("spread", -7);

    /** The price of a step in both level and spread. */
    private static final double JOINT_PRICE = T.d("joint", -5);

    /** The price of each step after the first. */
    private static final double STEP_PRICE = T.d("step", 9.5);

    private static final int AROUND = (int) T.d("around", 8);
    private static final double RESTLESS = T.d("restless", 1.1);
    private static final double NOTABLE = T.d("notable", 8);
    private static final double MS = T.d("maxstep", 0);
    private static final double STEP0 = T.d("step0", -7);
    private static final double PLATEAU_PRICE = T.d("plateau", 6.5);
    private static final double RP = T.d("rp", 1.5);
    private static final int MOST_STEPS = 4;

    /** Boxes and runs of steps are sought in these noises, and then judged in all. */
    private static final int[] SEARCHED = {NoiseFamily.WHITE, NoiseFamily.MOOD};

    private final NoiseFamily family;
    private final double[] values;
    private final SignalFit level;
    private final double line;

    /** The best signal that is one thing, and the best of all. */
    private Signal single = new Signal(Signal.Kind.STEPS, 0);

    private Signal best = single;

    /** The spreads are how much each row's noise varies for a known reason; null for none. */
    SignalSearch(NoiseFamily family, double[] values, Aspects aspects, double @Nullable [] spreads) {
        this.family = family;
        this.values = values;
        level = new SignalFit(family, NoiseFamily.LEVEL, values);
        double[] inLevel = level.stepRatios();
        offer(new Signal(
                Signal.Kind.STEPS,
                Math.max(
                        Gains.averaged(inLevel) - STEP0,
                        values.length * Math.log(inLevel[Gains.highest(inLevel)]) - MS),
                Gains.highest(inLevel)));
        line = level.lineGain() - LINE_PRICE;
        offer(new Signal(Signal.Kind.LINE, line, values.length / 2));
        for (int noise : SEARCHED) {
            int[] box = aspects.episodes() ? level.bestBox(noise, LONGEST_EPISODE) : new int[0];
            if (box.length > 0) {
                offer(new Signal(Signal.Kind.BOX, level.boxGain(box[0], box[1]) / restlessness(box) - BOX_PRICE, box));
            }
            int[] cuts = level.addSteps(noise, new int[0], MOST_STEPS);
            double[] gains = level.gains(cuts);
            if (cuts.length > 1 && Math.abs(cuts[1] - cuts[0]) > LONGEST_EPISODE) {
                offer(new Signal(Signal.Kind.STEPS, level.boxGain(cuts[0], cuts[1]) - PLATEAU_PRICE, cuts[0], cuts[1]));
            }
            for (int count = 2; count <= cuts.length && aspects.episodes(); count++) {
                best = best.or(new Signal(
                        Signal.Kind.STEPS, gains[count - 1] - STEP_PRICE * (count - 1), Arrays.copyOf(cuts, count)));
            }
        }
        if (aspects.spread()) {
            double longer = T.d("ln", 2) * Math.max(0, Math.log(values.length / 128.0));
            double[] inSpread = new SignalFit(family, NoiseFamily.SPREAD, sizes(residuals(), spreads)).stepRatios();
            if (!aspects.level()) {
                single = new Signal(Signal.Kind.SPREAD, 0);
                best = single;
            }
            offer(new Signal(
                    Signal.Kind.SPREAD, Gains.averaged(inSpread) - SPREAD_PRICE - longer, Gains.highest(inSpread)));
            if (aspects.level()) {
                double[] inBoth = Vectors.of(values.length, a -> inLevel[a] * inSpread[a]);
                int cut = Gains.highest(inBoth);
                offer(new Signal(
                        inLevel[cut] > inSpread[cut] ? Signal.Kind.STEPS : Signal.Kind.SPREAD,
                        Gains.averaged(inBoth) - JOINT_PRICE - longer,
                        cut));
            }
        }
    }

    /** Whether the best signal is clearly better than a line. */
    boolean beatsLine() {
        return best.evidence >= line + T.d("vsline", SeriesTest.MARGIN);
    }

    /**
     * How much more the days in and around a box vary than usual, beyond chance; at least 1. A spell of restless days throws
     * up boxes that are no shift in level.
     */
    private double restlessness(int[] box) {
        int n = values.length;
        int from = Math.max(0, box[0] - AROUND);
        int to = Math.min(n, box[1] + AROUND);
        double[] residuals = new Regimes(new int[] {box[0] - 1, box[1] - 1}, n).residuals(values);
        double near = Vectors.dot(residuals, from, residuals, from, to - from);
        return near == 0
                ? 1
                : Math.pow(
                        Math.max(1, near / (to - from - 2) / (Vectors.dot(residuals, residuals) / (n - 3)) / RESTLESS),
                        RP);
    }

    private void offer(Signal signal) {
        single = single.or(signal);
        best = best.or(signal);
    }

    Signal best() {
        return best;
    }

    /** The best signal other than a run of steps. */
    Signal single() {
        return single;
    }

    /**
     * A signal with each of several cuts moved to where it suits the others best. A box stays one unless two free steps
     * are clearly better, as where the series stays away for longer than an episode, or does not return to its level.
     */
    Signal polished(Signal signal) {
        int count = signal.cuts.length;
        int[] cuts = signal.cuts;
        for (int i = 0; i < count && count > 1; i++) {
            int[] others = Arrays.copyOfRange(cuts, 1, count);
            cuts = Arrays.copyOf(others, count);
            cuts[count - 1] = signal.cuts[i];
            for (int noise : SEARCHED) {
                int[] moved = level.addSteps(noise, others, count);
                if (moved.length == count && level.gains(moved)[count - 1] > level.gains(cuts)[count - 1]) {
                    cuts = moved;
                }
            }
        }
        Signal free = new Signal(Signal.Kind.STEPS, signal.evidence, cuts);
        if (count != 2) {
            return count == 1 ? signal : free;
        }
        boolean near = isBrief(free.cuts);
        int[] box = signal.kind == Signal.Kind.BOX ? signal.cuts : free.cuts;
        double asBox = level.boxGain(box[0], box[1]);
        boolean longer = !near && level.boxGain(free.cuts[0], free.cuts[1]) > asBox + T.d("longer", 2);
        return isBrief(box) && !longer && level.gains(cuts)[1] < asBox + SeriesTest.MARGIN
                ? new Signal(Signal.Kind.BOX, signal.evidence, box)
                : free;
    }

    private boolean isBrief(int[] cuts) {
        return (long) family.day(cuts[1] - 1) - family.day(cuts[0]) < LONGEST_EPISODE;
    }

    /** The regimes of the best signal, if it is notable; for a line, its halves. */
    Regimes regimes() {
        return new Regimes(
                Arrays.stream(best.cuts)
                        .filter(cut -> best.evidence >= NOTABLE)
                        .map(cut -> cut - 1)
                        .toArray(),
                values.length);
    }

    /** The values less the best signal in level. */
    private double[] residuals() {
        return best.kind == Signal.Kind.LINE
                ? new Regimes(new int[0], values.length).detrended(values)
                : regimes().residuals(values);
    }

    /** |e|^0.75, which is nearly symmetric for a normal e. */
    static double[] sizes(double[] residuals, double @Nullable [] spreads) {
        double[] sizes = new double[residuals.length];
        for (int t = 0; t < sizes.length; t++) {
            double root = Math.sqrt(Math.abs(spreads == null ? residuals[t] : residuals[t] / spreads[t]));
            sizes[t] = root * Math.sqrt(root);
        }
        return sizes;
    }
}
