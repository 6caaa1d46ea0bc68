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

import io.hotspots.api.Interval;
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

    /** A change whose 95% interval holds more rows than this has no one day. */
    private static final int VAGUE = 45;

    /** Across a gap this long, nothing shows whether a series moved in a day or slowly. */
    private static final int UNSEEN_DAYS = 60;

    private final Series series;
    private final int n;
    private final boolean ofSpread;
    private final Optional<LevelFit> level;
    private final Optional<SignalFit> spread;
    private final double[] profile;
    private final int cut;
    private final boolean rises;
    private final double tieShare;
    private final NoiseFamily family;
    private @Nullable Boolean abrupt;

    /** The track must have at least six rows. */
    public StepShape(Track stretch, boolean ofSpread) {
        Track track = ofSpread ? stretch.withoutSteepLine() : stretch;
        this.ofSpread = ofSpread;
        series = track.series();
        n = series.size();
        family = NoiseFamily.on(series.days());
        Series scored = Normal.scores(series);
        double[] scores = scored.values();
        tieShare = scored.tieShare();
        Optional<LevelFit> levelFit = Optional.of(track)
                .filter(one -> one.target().level())
                .map(one -> new LevelFit(one, family, scores, fit -> fit.gains(fit.bestStep())[0]));
        double[] inLevel = Gains.awayFromEnds(
                track.target(), levelFit.map(LevelFit::stepGains).orElse(new double[n]), 0);
        double[] ofRanks = track.target().spread() ? Variances.gains(scores, scored.tieShare()) : new double[n];
        double[] inSpread =
                ofSpread ? Gains.withValues(ofRanks, Variances.gains(track.centred(), scored.tieShare())) : ofRanks;
        double[] main = ofSpread ? inSpread : inLevel;
        double[] other = ofSpread ? inLevel : inSpread;
        int peak = Gains.highest(main);
        boolean both = IntStream.range(Math.max(0, peak - JOINT_DATING_ROWS), Math.min(n, peak + JOINT_DATING_ROWS + 1))
                .anyMatch(a -> other[a] > JOINT_DATING_GAIN);
        profile = both ? Vectors.of(n, a -> main[a] + other[a]) : main;
        cut = Gains.median(profile);
        Regimes sides = new Regimes(new int[] {cut - 1}, n);
        double[] moved = ofSpread ? sides.variances(scores) : sides.means(scores);
        rises = moved[n - 1] > moved[0];
        level = levelFit.filter(fit -> both || !ofSpread);
        spread = both || ofSpread
                ? Optional.of(Variances.sizes(family, scores, sides.residuals(scores), track.spreadsOrNull()))
                : Optional.empty();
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
        return Gains.confidenceSet(series, Vectors.of(n, a -> profile[a] / (1 + 3 * tieShare)), alpha);
    }

    /** Whether the change has a day: it can be dated, and is a step in a level series or a jump in a sloping one. */
    public boolean isAbrupt() {
        if (abrupt == null) {
            Interval possible = Gains.confidenceSet(series, profile, 0.05);
            abrupt = (long) series.day(Math.min(n - 1, cut + 1)) - series.day(Math.max(0, cut - 2)) <= UNSEEN_DAYS
                    && series.rowOf(possible.last()) - series.rowOf(possible.first()) <= VAGUE
                    && (isStep() || isJump());
        }
        return abrupt;
    }

    /** A step in level must clearly beat a line. One in spread seldom could, and need only match it. */
    private boolean isStep() {
        double step = gain(fit -> fit.gains(cut)[0]);
        return step - gain(SignalFit::lineGain) >= (ofSpread ? 0 : STEP_OVER_LINE)
                && localRamps()
                        .noneMatch(rows -> rampGain(rows) > step + (rows.length() > LONG_RAMP ? SLIGHTLY : CLEARLY));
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
        List<Interval> ramps = ramps();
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
