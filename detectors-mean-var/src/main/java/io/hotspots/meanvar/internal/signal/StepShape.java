package io.hotspots.meanvar.internal.signal;

import static io.hotspots.meanvar.internal.signal.Tuning.CLEARLY;
import static io.hotspots.meanvar.internal.signal.Tuning.FAIRLY;
import static io.hotspots.meanvar.internal.signal.Tuning.JOINT_DATING_GAIN;
import static io.hotspots.meanvar.internal.signal.Tuning.JOINT_DATING_ROWS;
import static io.hotspots.meanvar.internal.signal.Tuning.LONG_RAMP;
import static io.hotspots.meanvar.internal.signal.Tuning.SLIGHTLY;
import static io.hotspots.meanvar.internal.signal.Tuning.STEPS_OVER_RAMP;
import static io.hotspots.meanvar.internal.signal.Tuning.STEP_ON_SLOPE;
import static io.hotspots.meanvar.internal.signal.Tuning.STEP_OVER_LINE;
import static io.hotspots.meanvar.internal.signal.Tuning.TIE_ALLOWANCE;
import static io.hotspots.meanvar.internal.signal.Tuning.TWO_ANSWER_ALLOWANCE;

import io.hotspots.api.Finding;
import io.hotspots.api.Interval;
import io.hotspots.api.RecordTest;
import io.hotspots.api.Series;
import io.hotspots.stats.Normal;
import io.hotspots.stats.Regimes;
import io.hotspots.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A change between its neighbours: when it happened, and whether it is a step or could be a slope.
 *
 * <p>A change in level that comes with one in spread, or the other way round, is dated by both.
 */
public final class StepShape {

    /** The lengths, in rows, of the ramps that are tried around a step. */
    private static final int[] RAMPS = {16, 40, 100, 200};

    /** The ends of longer ramps are sought among this many parts of the stretch. */
    private static final int PARTS = 8;

    private final Series series;
    private final int n;
    private final boolean ofSpread;
    private final boolean onSlope;
    private final Optional<LevelFit> level;
    private final Optional<SignalFit> spread;
    private final double[] profile;
    private final int cut;
    private final boolean rises;
    private final double flattening;
    private final NoiseFamily family;
    private @Nullable Boolean abrupt;

    /** The track must have at least six rows. A step in level is sought only in one direction, unless that is 0. */
    public StepShape(Track stretch, Finding.Aspect aspect, int way) {
        ofSpread = aspect == Finding.Aspect.SPREAD;
        onSlope = aspect == Finding.Aspect.LEVEL_ON_SLOPE;
        Track track = ofSpread ? stretch.withoutSteepLine() : stretch;

        series = track.series();
        n = series.size();
        family = NoiseFamily.on(series.days());
        Series scored = Normal.scores(series);
        double[] scores = scored.values();
        flattening = 1 + (track.rarerOfTwo().isPresent() ? TWO_ANSWER_ALLOWANCE : TIE_ALLOWANCE) * scored.tieShare();
        Optional<LevelFit> levelFit = Optional.of(track)
                .filter(one -> one.target().level())
                .map(one -> new LevelFit(one, family, scores, fit -> fit.gains(fit.bestStep())[0]));
        double[] inLevel = Gains.awayFromEnds(
                track.target(),
                levelFit.map(fit -> fit.profile(onSlope ? SignalFit::jumpGains : SignalFit::stepGains))
                        .orElse(new double[n]),
                0);
        if (aspect == Finding.Aspect.LEVEL) {
            keepDirection(inLevel, scores, way);
        }
        double[] ofRanks = track.hasOwnSpread() ? Variances.gains(scores, scored.tieShare()) : new double[n];
        double[] inSpread =
                ofSpread ? Gains.withValues(ofRanks, Variances.gains(track.centred(), scored.tieShare())) : ofRanks;
        double[] main = ofSpread ? inSpread : inLevel;
        double[] other = ofSpread ? inLevel : inSpread;
        int peak = Gains.highest(main);
        double[] joint = Vectors.of(n, a -> main[a] + other[a]);
        // The other aspect helps to date this change only if it changes here too, and does not draw the date elsewhere.
        boolean both = !onSlope
                && Math.abs(Gains.highest(joint) - peak) <= JOINT_DATING_ROWS
                && IntStream.range(Math.max(0, peak - JOINT_DATING_ROWS), Math.min(n, peak + JOINT_DATING_ROWS + 1))
                        .anyMatch(a -> other[a] > JOINT_DATING_GAIN);
        profile = both ? joint : main;
        cut = Gains.median(profile);
        Regimes sides = new Regimes(new int[] {cut - 1}, n);
        double[] moved = ofSpread ? sides.variances(scores) : sides.means(scores);
        rises = moved[n - 1] > moved[0];
        level = levelFit.filter(fit -> both || !ofSpread);
        spread = both || ofSpread
                ? Optional.of(Variances.sizes(family, scores, sides.residuals(scores), track.spreadsOrNull()))
                : Optional.empty();
    }

    /** Clears the gains at the cuts where the level moves against a direction. The scores sum to 0. */
    private static void keepDirection(double[] gains, double[] scores, int way) {
        double before = 0;
        for (int a = 1; a < gains.length; a++) {
            before += scores[a - 1];
            gains[a] = way * before > 0 ? 0 : gains[a];
        }
    }

    /** What the better of a step, wherever it lies, and a line gains. */
    public double gain() {
        double[] ratios = spread.filter(fit -> level.isEmpty())
                .map(SignalFit::stepRatios)
                .orElseGet(() -> Vectors.of(n, a -> Math.exp(profile[a] / n)));
        return Math.max(Gains.averaged(ratios), gain(SignalFit::lineGain));
    }

    /** The last day before the likeliest step. */
    public int day() {
        return series.day(cut - 1);
    }

    public boolean rises() {
        return rises;
    }

    /** The confidence interval of that day. */
    public Interval interval(double alpha) {
        // Few distinct answers say less about a day than a Gaussian likelihood supposes.
        return Gains.confidenceSet(series, Vectors.of(n, a -> profile[a] / flattening), alpha);
    }

    /** Whether the change has a day: it can be dated, and is a step in a level series or a jump in a sloping one. */
    public boolean isAbrupt() {
        if (abrupt == null) {
            Interval possible = interval(0.05);
            abrupt = (long) series.day(series.rowOf(possible.last()) + 1) - possible.first()
                            <= RecordTest.LONGEST_INTERVAL
                    && (onSlope || isStep() || isJump());
        }
        return abrupt;
    }

    /**
     * A step in level must clearly beat a line. One in spread seldom could, and need only match it. A step in level is
     * no less abrupt because the spread moves slowly beside it, so the level is asked alone too.
     */
    private boolean isStep() {
        return isStep(this::gain) || (!ofSpread && spread.isPresent() && isStep(level.orElseThrow()::gain));
    }

    private boolean isStep(ToDoubleFunction<ToDoubleFunction<SignalFit>> gain) {
        double step = gain.applyAsDouble(fit -> fit.gains(cut)[0]);
        return step - gain.applyAsDouble(SignalFit::lineGain) >= (ofSpread ? 0 : STEP_OVER_LINE)
                && localRamps().noneMatch(rows -> {
                    NoiseFamily.Ramp ramp = family.ramp(rows);
                    return gain.applyAsDouble(fit -> fit.gain(ramp))
                            > step + (rows.length() > LONG_RAMP ? SLIGHTLY : CLEARLY);
                });
    }

    /** Whether the step is clearly better than every ramp around it, and not merely about as good. */
    public boolean beatsRamps() {
        double step = gain(fit -> fit.gains(cut)[0]);
        return onSlope || isJump() || localRamps().allMatch(rows -> rampGain(rows) + FAIRLY < step);
    }

    /** Whether a line adds to the step, so that the means of the two sides would misstate its size. */
    public boolean isOnSlope() {
        return onSlope
                || (!ofSpread
                        && level.filter(fit -> fit.gain(one -> one.jumpGain(cut) - one.gains(cut)[0]) > CLEARLY)
                                .isPresent());
    }

    /** Whether the step still stands out, and is sharper than any ramp, once a line is taken out of the values. */
    public boolean isJump() {
        if (ofSpread) {
            return false;
        }
        double[] rest = new Regimes(new int[0], n).detrended(series.values());
        double step = deviance(rest, new Interval(cut - 1, cut));
        return step + STEP_ON_SLOPE < new SignalFit(family, rest).deviance()
                && localRamps().allMatch(rows -> deviance(rest, rows) > step);
    }

    /** The deviance of what a ramp leaves of values from which a line has been taken, by least squares. */
    private double deviance(double[] rest, Interval rows) {
        double[] ramp = new Regimes(new int[0], n)
                .detrended(Vectors.of(n, t -> Math.max(rows.first(), Math.min(rows.last(), t))));
        double size = Vectors.dot(ramp, rest) / (Vectors.dot(ramp, ramp) + 1e-9);
        return new SignalFit(family, Vectors.of(n, t -> rest[t] - size * ramp[t])).deviance();
    }

    /**
     * A gradual change.
     *
     * @param period the longest ramp that is about as good as the best
     * @param couldBeStep whether a step is about as good as a line
     */
    public record Slope(Interval period, boolean couldBeStep) {}

    /** Whether steps after two days are each clearly better than any one ramp. */
    public boolean isStaircase(int firstDay, int secondDay) {
        int[] cuts = {series.rowUpTo(firstDay) + 1, series.rowUpTo(secondDay) + 1};
        double steps = gain(fit -> fit.gains(cuts)[1]);
        return ramps().stream().allMatch(rows -> rampGain(rows) + STEPS_OVER_RAMP < steps);
    }

    private List<Interval> ramps() {
        List<Interval> ramps = new ArrayList<>(localRamps().toList());
        for (int first = 0; first < PARTS; first++) {
            for (int last = first + 1; last <= PARTS; last++) {
                Interval rows = new Interval(first * (n - 1) / PARTS, last * (n - 1) / PARTS);
                if (rows.first() < cut && cut <= rows.last()) {
                    ramps.add(rows);
                }
            }
        }
        return ramps;
    }

    public Slope slope() {
        List<Interval> along = ramps().stream().filter(this::goesTheSameWay).toList();
        List<Interval> ramps = along.isEmpty() ? ramps() : along;
        double[] gains = ramps.stream().mapToDouble(this::rampGain).toArray();
        double best = Arrays.stream(gains).max().orElseThrow();
        Interval rows = IntStream.range(0, gains.length)
                .filter(i -> gains[i] >= best - Math.min(FAIRLY, best / 4))
                .mapToObj(ramps::get)
                .max(Comparator.comparingInt(Interval::length))
                .orElseThrow();
        return new Slope(
                new Interval(series.day(rows.first()), series.day(rows.last())),
                gain(fit -> fit.gains(cut)[0]) >= Math.max(gain(SignalFit::lineGain) - SLIGHTLY, best - CLEARLY));
    }

    /** Whether the level at the end of some rows lies beyond that at their start in the step's direction. */
    private boolean goesTheSameWay(Interval rows) {
        double[] part = series.slice(rows.first(), rows.last() + 1).values();
        double[] halves = new Regimes(new int[] {part.length / 2 - 1}, part.length).means(part);
        return ofSpread || halves[part.length - 1] > halves[0] == rises;
    }

    private Stream<Interval> localRamps() {
        return IntStream.of(RAMPS)
                .filter(length -> length < 2 * n)
                .boxed()
                .flatMap(length -> IntStream.rangeClosed(1, 3)
                        .map(quarter -> cut - length * quarter / 4)
                        .mapToObj(first -> new Interval(Math.max(0, first), Math.min(n - 1, first + length))))
                .distinct();
    }

    private double rampGain(Interval rows) {
        NoiseFamily.Ramp ramp = family.ramp(rows);
        return gain(fit -> fit.gain(ramp));
    }

    private double gain(ToDoubleFunction<SignalFit> of) {
        return level.map(fit -> fit.gain(of)).orElse(0.0)
                + spread.map(of::applyAsDouble).orElse(0.0);
    }
}
