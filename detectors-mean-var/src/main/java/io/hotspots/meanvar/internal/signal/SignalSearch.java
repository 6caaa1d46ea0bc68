package io.hotspots.meanvar.internal.signal;

import static io.hotspots.meanvar.internal.signal.Tuning.CLEARLY;
import static io.hotspots.meanvar.internal.signal.Tuning.EPISODE_PENALTY;
import static io.hotspots.meanvar.internal.signal.Tuning.FAIRLY;
import static io.hotspots.meanvar.internal.signal.Tuning.JOINT_PENALTY;
import static io.hotspots.meanvar.internal.signal.Tuning.JUMP_PENALTY;
import static io.hotspots.meanvar.internal.signal.Tuning.LINE_PENALTY;
import static io.hotspots.meanvar.internal.signal.Tuning.LONGEST_EPISODE;
import static io.hotspots.meanvar.internal.signal.Tuning.MOST_STEPS;
import static io.hotspots.meanvar.internal.signal.Tuning.NOTABLE_EVIDENCE;
import static io.hotspots.meanvar.internal.signal.Tuning.PLATEAU_PENALTY;
import static io.hotspots.meanvar.internal.signal.Tuning.RUN_PENALTY;
import static io.hotspots.meanvar.internal.signal.Tuning.SEASON_ROWS;
import static io.hotspots.meanvar.internal.signal.Tuning.SLIGHTLY;
import static io.hotspots.meanvar.internal.signal.Tuning.SPREAD_PENALTY;
import static io.hotspots.meanvar.internal.signal.Tuning.STEP_PENALTY;
import static io.hotspots.meanvar.internal.signal.Tuning.VOLATILITY_ROWS;

import io.hotspots.api.Finding;
import io.hotspots.api.RecordTest.Target;
import io.hotspots.stats.Regimes;
import io.hotspots.stats.Vectors;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the signal with the most evidence in some values. A person's series and its surrogates all pass through here.
 *
 * <p>A signal's evidence is its gain less a penalty for the number of ways in which it can be placed. The penalties share
 * the power among the kinds of signal. The rate of false alarms does not rest on them, since the threshold is simulated.
 */
final class SignalSearch {

    /** Boxes and runs of steps are sought in these noises, and then judged in all. */
    private static final int[] SEARCHED = {NoiseFamily.WHITE, NoiseFamily.TYPICAL};

    private final NoiseFamily family;
    private final double[] values;
    private final SignalFit level;
    private final double line;

    /** The best signal other than an episode or a run of steps, and the best of all. */
    private Signal single = new Signal(Signal.Kind.STEPS, 0);

    private Signal best = single;

    /** The best signal other than a jump on a slope. */
    private Signal withoutJump;

    /** The spreads are how much each row's noise varies for a known reason; null for none. */
    SignalSearch(NoiseFamily family, double[] values, Target target, double @Nullable [] spreads) {
        this.family = family;
        this.values = values;
        level = new SignalFit(family, values);
        double[] inLevel = Gains.awayFromEnds(target, level.stepRatios(), 1);
        int cut = Gains.highest(inLevel);
        offer(new Signal(
                Signal.Kind.STEPS,
                Math.max(Gains.averaged(inLevel), values.length * Math.log(inLevel[cut]) - STEP_PENALTY),
                cut));
        line = lineEvidence(level);
        offer(new Signal(Signal.Kind.LINE, line, values.length / 2));
        for (int noise : target.episodes() ? SEARCHED : new int[0]) {
            offerBoxesAndRuns(noise);
        }
        withoutJump = best;
        int jump = target.episodes() ? level.bestJump() : 0;
        if (jump > 0) {
            best = best.or(new Signal(Signal.Kind.JUMP, level.jumpGain(jump) - JUMP_PENALTY, jump));
        }
        if (target.spread()) {
            offerSpread(target.level() ? inLevel : null, spreads);
        }
    }

    static double lineEvidence(SignalFit fit) {
        return fit.lineGain() - LINE_PENALTY;
    }

    private void offerBoxesAndRuns(int noise) {
        int[] box = level.bestBox(noise, LONGEST_EPISODE);
        double penalty = EPISODE_PENALTY + seasons();
        double gain = box.length > 0 ? level.boxGain(box[0], box[1]) : 0;
        if (gain - penalty > best.evidence) {
            offer(new Signal(Signal.Kind.EPISODE, gain / restlessness(box) - penalty, box));
        }
        int[] cuts = level.addSteps(noise, new int[0], MOST_STEPS);
        if (cuts.length > 1 && Math.abs(cuts[1] - cuts[0]) > LONGEST_EPISODE) {
            offer(new Signal(Signal.Kind.STEPS, level.boxGain(cuts[0], cuts[1]) - PLATEAU_PENALTY, cuts[0], cuts[1]));
        }
        double[] gains = level.gains(cuts);
        for (int count = 2; count <= cuts.length; count++) {
            best = best.or(new Signal(
                    Signal.Kind.STEPS, gains[count - 1] - RUN_PENALTY * (count - 1), Arrays.copyOf(cuts, count)));
        }
    }

    /** Seeks steps in the sizes of what the level leaves. Without the ratios of the level, no signal in level counts. */
    private void offerSpread(double @Nullable [] inLevel, double @Nullable [] spreads) {
        double[] residuals = innovations(
                best.kind == Signal.Kind.LINE
                        ? new Regimes(new int[0], values.length).detrended(values)
                        : best.kind == Signal.Kind.JUMP
                                ? regimes(true).detrended(values)
                                : regimes(true).residuals(values));
        double[] inSpread = Variances.sizes(family, values, residuals, spreads).stepRatios();
        double longer = 3 * seasons();
        if (inLevel == null) {
            single = new Signal(Signal.Kind.SPREAD, 0);
            best = single;
        } else {
            double[] inBoth = new double[values.length];
            for (int a = 0; a < inBoth.length; a++) {
                inBoth[a] = inLevel[a] * inSpread[a];
            }
            int cut = Gains.highest(inBoth);
            offer(new Signal(
                    inLevel[cut] > inSpread[cut] ? Signal.Kind.STEPS : Signal.Kind.SPREAD,
                    Gains.averaged(inBoth) - JOINT_PENALTY - longer,
                    cut));
        }
        offer(new Signal(
                Signal.Kind.SPREAD, Gains.averaged(inSpread) - SPREAD_PENALTY - longer, Gains.highest(inSpread)));
    }

    /** What an AR(1) does not foresee of some residuals. The bends of a level that no signal fits are then no spread. */
    private static double[] innovations(double[] residuals) {
        int n = residuals.length;
        double phi = Math.max(
                0,
                Vectors.dot(residuals, 1, residuals, 0, n - 1)
                        / (Vectors.dot(residuals, residuals) + Double.MIN_NORMAL));
        double scale = 1 / Math.sqrt(1 - phi * phi);
        for (int t = n - 1; t > 0; t--) {
            residuals[t] = scale * (residuals[t] - phi * residuals[t - 1]);
        }
        return residuals;
    }

    /**
     * What a box's gain is divided by where the days in and around it vary more than usual. A spell of restless days throws
     * up boxes that are no shift in level.
     */
    private double restlessness(int[] box) {
        int n = values.length;
        int from = Math.max(0, box[0] - VOLATILITY_ROWS);
        int to = Math.min(n, box[1] + VOLATILITY_ROWS);
        double[] residuals = new Regimes(new int[] {box[0] - 1, box[1] - 1}, n).residuals(values);
        double near = Vectors.dot(residuals, from, residuals, from, to - from) / (to - from - 2);
        double ratio = near / (Vectors.dot(residuals, residuals) / (n - 3));
        return ratio > 1 ? Math.pow(ratio, 0.5 + seasons()) : 1;
    }

    /** The logarithm of the number of seasons in the record; 0 for one or less. */
    private double seasons() {
        return Math.log(Math.max(1, values.length / SEASON_ROWS));
    }

    /** Whether a signal is clearly better than a line. */
    boolean beatsLine(Signal signal) {
        return signal.evidence >= line + CLEARLY;
    }

    private void offer(Signal signal) {
        single = signal.kind == Signal.Kind.EPISODE ? single : single.or(signal);
        best = best.or(signal);
    }

    Signal best() {
        return best;
    }

    /** An episode or several parts are preferred to a simpler signal that passes by itself only where they are fairly better. */
    Signal simplest(Track track, DoublePredicate passes) {
        // A line with a step also fits the bend of a smooth curve. Such a step is no sharper than a ramp, and is no
        // jump.
        Signal top = best.kind == Signal.Kind.JUMP && !new StepShape(track, Finding.Aspect.LEVEL_ON_SLOPE, 0).isJump()
                ? withoutJump.or(single)
                : best;
        return (top.evidence < single.evidence + FAIRLY || !beatsLine(top))
                        && single.cuts.length > 0
                        && passes.test(single.evidence)
                ? single
                : top;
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

        int[] box = signal.kind == Signal.Kind.EPISODE ? signal.cuts : free.cuts;
        double asBox = level.boxGain(box[0], box[1]);
        boolean longer = !isBrief(free.cuts) && level.boxGain(free.cuts[0], free.cuts[1]) > asBox + SLIGHTLY;
        return isBrief(box) && !longer && level.gains(cuts)[1] < asBox + CLEARLY
                ? new Signal(Signal.Kind.EPISODE, signal.evidence, box)
                : free;
    }

    private boolean isBrief(int[] cuts) {
        return isBrief(family.day(cuts[0]), family.day(cuts[1] - 1));
    }

    /** Whether a spell from one day to another is short enough for an episode. */
    static boolean isBrief(int firstDay, int lastDay) {
        return (long) lastDay - firstDay < LONGEST_EPISODE;
    }

    /**
     * The regimes of the best signal, if it is notable; for a line, its halves.
     *
     * @param runs whether a run of steps counts. Fitted to two answers, it would hide nearly all of their wandering.
     */
    Regimes regimes(boolean runs) {
        Signal signal = runs || best.kind == Signal.Kind.EPISODE ? best : single;
        return new Regimes(
                Arrays.stream(signal.cuts)
                        .filter(cut -> signal.evidence >= NOTABLE_EVIDENCE)
                        .map(cut -> cut - 1)
                        .toArray(),
                values.length);
    }
}
