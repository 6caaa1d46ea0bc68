package io.hotspots.core.internal.shape;

import io.hotspots.api.Change;
import io.hotspots.api.Feature;
import io.hotspots.api.Series;
import io.hotspots.api.Shape;
import io.hotspots.api.Term;
import io.hotspots.api.internal.Normal;
import io.hotspots.api.internal.Vectors;
import io.hotspots.core.internal.search.Found;
import io.hotspots.core.internal.stats.Regimes;
import io.hotspots.core.internal.stats.Rounding;
import io.hotspots.core.internal.stats.Terms;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Gives each change of a detection its shape. No test tells a small step from slow wandering in a few months, so no
 * change is dropped. It is abrupt where a {@link StepSelection} needs it as a step in the spread or the level of a
 * series, or in the row scores of another feature that the detector names.
 */
public final class Shapes {
    /** A step's price is this plus 1.5 ln n. */
    private static final double LEVEL_PRICE = 6.5;

    private static final double SPREAD_PRICE = 4.5;
    private static final double FEATURE_PRICE = 0;
    private static final double LARGEST_DISCOUNT = 5;
    private static final double BY_CHANCE = 3;
    private static final double CLIP = 3;

    /** Across a gap this long, nothing shows whether a series moved in a day or slowly. */
    private static final int UNSEEN_DAYS = 60;

    /** The kinks of white noise have 1.5 times its variance. Those of a smooth curve have less than this. */
    private static final double SMOOTH = 0.5;

    private final Regimes regimes;
    private final int[] rows;
    private final int[] days;
    private final int n;

    private Shapes(Found found) {
        n = found.detection().curve().size();
        rows = found.changeRows();
        regimes = new Regimes(rows, n);
        days = found.detection().changes().stream().mapToInt(Change::day).toArray();
    }

    /**
     * The same findings, with shapes.
     *
     * @param readings gives the number of readings behind each row of a series
     */
    public static Found of(Found found, Function<Series, double[]> readings) {
        if (found.detection().changes().isEmpty()) {
            return found;
        }
        Shapes shapes = new Shapes(found);
        List<Term> terms = found.search().terms();
        BitSet abrupt = new BitSet();
        if (terms.isEmpty() || terms.stream().anyMatch(Terms::isLevelOrSpread)) {
            found.searched().forEach(series -> abrupt.or(shapes.inLevelOrSpread(series, readings.apply(series))));
        }
        terms.stream()
                .filter(term -> !Terms.isLevelOrSpread(term))
                .forEach(term -> abrupt.or(shapes.inFeature(term, found)));
        return found.with(found.detection()
                .withShapes(IntStream.range(0, shapes.rows.length)
                        .mapToObj(j ->
                                abrupt.get(j) && !isUnseen(found.detection().curve(), shapes.rows[j])
                                        ? Shape.ABRUPT
                                        : Shape.DRIFT)
                        .toList()));
    }

    private static boolean isUnseen(Series rows, int row) {
        return rows.day(Math.min(rows.size() - 1, row + 2)) - rows.day(Math.max(0, row - 1)) > UNSEEN_DAYS;
    }

    /**
     * Values, not ranks, which flatten large steps. The level is judged with each spread that was kept, and a step in
     * it is cheaper where the spread differs too, since wandering would not bring that about.
     */
    private BitSet inLevelOrSpread(Series series, double[] readings) {
        IntPredicate fresh = Repeats.fresh(series, regimes);
        double[] values = series.values();
        double scatter = meanSquare(regimes.residuals(values));
        double[] kinks = kinks(values, 0.03 * Math.sqrt(scatter));
        // On a smooth curve, the residuals about a regime's mean are only its slope, and hold no outlier to clip.
        boolean smooth = meanSquare(kinks) < SMOOTH * scatter;
        double[] x = smooth ? values : clipped(values);
        double[] residuals = smooth ? kinks : regimes.detrended(x);
        double[] expected = Readings.spreads(residuals, readings);
        double[] noise = Vectors.of(n, t -> residuals[t] / expected[t]);
        double[] sizes = Vectors.of(n, t -> size(noise[t]));
        BitSet abrupt =
                StepSelection.kept(Observations.of(series, sizes).onDays(fresh), days, j -> price(SPREAD_PRICE));

        double floor = Rounding.variance(values) + 0.01 * meanSquare(noise) + Double.MIN_NORMAL;
        double[] variances = regimes.means(Vectors.of(n, t -> noise[t] * noise[t] + floor));
        Observations levels =
                Observations.of(series, x, scales(variances, abrupt, expected)).onDays(fresh);
        abrupt.or(StepSelection.sharp(
                levels, days, StepSelection.kept(levels, days, j -> price(LEVEL_PRICE) - discount(variances, j))));
        return abrupt;
    }

    /** For each row, the SD of the rows between the steps in spread around it. */
    private double[] scales(double[] variances, BitSet spreadSteps, double[] expected) {
        double[] pooled = new Regimes(spreadSteps.stream().map(j -> rows[j]).toArray(), n).means(variances);
        return Vectors.of(n, t -> expected[t] * Math.sqrt(pooled[t]));
    }

    /** By how much the log of the variance ratio at a change, in its standard errors and squared, exceeds chance. */
    private double discount(double[] variances, int change) {
        double ratio = Math.log(variances[rows[change] + 1] / variances[rows[change]]);
        double evidence = ratio * ratio / (2.0 / regimes.length(change) + 2.0 / regimes.length(change + 1));
        return Math.max(0, Math.min(LARGEST_DISCOUNT, evidence - BY_CHANCE));
    }

    /** Row scores are products, with heavy tails, so they are taken from normal scores and clipped. */
    private BitSet inFeature(Term term, Found found) {
        boolean ignoresLevel = term.formula().offset() == Feature.Offset.IGNORED;
        double[] scores = Terms.scores(
                        term,
                        role -> {
                            Series series =
                                    found.searched().get(found.search().series().indexOf(role));
                            return ignoresLevel
                                    ? series.withValues(regimes.residuals(
                                            Normal.scores(series).values()))
                                    : series;
                        },
                        0,
                        n)
                .scores();
        return StepSelection.kept(
                Observations.of(found.detection().curve(), clipped(scores)), days, j -> price(FEATURE_PRICE));
    }

    private double price(double base) {
        return base + 1.5 * Math.log(n);
    }

    /** Each value held within 3 SD of its regime's mean, less the first value. */
    private double[] clipped(double[] values) {
        double[] means = regimes.means(values);
        double[] variances = regimes.variances(values);
        return Vectors.of(n, t -> {
            double limit = CLIP * Math.sqrt(variances[t]);
            return Math.max(means[t] - limit, Math.min(means[t] + limit, values[t])) - values[0];
        });
    }

    /** Each value's distance from the mean of its neighbours, or some least size, below which it is the curve's own
     * bend. Beside a step, it is held down to the next row's. */
    private double[] kinks(double[] x, double least) {
        double[] kinks = Vectors.of(n, t -> {
            int at = Math.max(1, Math.min(n - 2, t));
            return n < 3 ? least : Math.max(least, Math.abs(x[at] - (x[at - 1] + x[at + 1]) / 2));
        });
        for (int row : rows) {
            kinks[row] = Math.min(kinks[row], CLIP * kinks[Math.max(0, row - 1)]);
            kinks[row + 1] = Math.min(kinks[row + 1], CLIP * kinks[Math.min(n - 1, row + 2)]);
        }
        return kinks;
    }

    /** |e|^0.75, which is nearly symmetric for a normal e. */
    private static double size(double e) {
        double root = Math.sqrt(Math.abs(e));
        return root * Math.sqrt(root);
    }

    private static double meanSquare(double[] values) {
        return Vectors.dot(values, values) / values.length;
    }
}
