package io.hotspots.core.internal.coincidence;

import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.internal.panel.StandardScores;
import io.hotspots.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * Where a series changed, as a weight for each day: about 1 in all around a clear change, and less around a faint one.
 *
 * <p>A row with the odds w of {@link ChangeEvidence} weighs w / (4 + the sum of w within 40 rows). That is spread over the
 * days that the row stands for.
 */
public final class ChangeProfile {
    /** The most days that a record may span. */
    public static final int LONGEST = 20_000;

    private static final double DOUBT = 4;
    private static final int REACH = 40;

    private static final double STEPS = 255;

    private final Interval span;

    /** The days of the span that were analysed. */
    private final BitSet observed;

    /** The square root of each day's weight, in 255ths, so that a person takes a byte a day. */
    private final byte[] roots;

    private final double total;

    private ChangeProfile(Interval span, BitSet observed, double[] weights) {
        this.span = span;
        this.observed = observed;
        roots = new byte[weights.length];
        for (int t = 0; t < roots.length; t++) {
            roots[t] = (byte) Math.round(STEPS * Math.sqrt(weights[t]));
        }
        total = Vectors.sum(weights());
    }

    /** The mean profile of one or more detections of the same rows. */
    public static ChangeProfile of(List<Detection> detections) {
        return of(detections, ChangeEvidence::odds);
    }

    /** The same for X, without what its daily tie to Y, as a share of variance, would make of Y's noise. */
    static ChangeProfile beyondTie(List<Detection> xs, ChangeEvidence y, double tie) {
        return of(xs, evidence -> evidence.oddsBeyond(y, tie));
    }

    private static ChangeProfile of(List<Detection> detections, Function<ChangeEvidence, double[]> odds) {
        Series rows = detections.get(0).curve();
        Interval span = StandardScores.span(rows);
        double[] byDay = new double[span.length()];
        for (Detection detection : detections) {
            double[] byRow = shares(odds.apply(new ChangeEvidence(detection)));
            for (int row = 0; row + 1 < rows.size(); row++) {
                for (int day = rows.day(row); day < rows.day(row + 1); day++) {
                    byDay[day - span.first()] += byRow[row] / (rows.day(row + 1) - rows.day(row)) / detections.size();
                }
            }
        }
        BitSet observed = new BitSet(span.length());
        for (int day : rows.days()) {
            observed.set(day - span.first());
        }
        return new ChangeProfile(span, observed, byDay);
    }

    /** Whether a record is short enough for a profile. A longer one comes from a mistyped day. */
    public static boolean suits(Series rows) {
        return rows.size() == 0 || (long) rows.day(rows.size() - 1) - rows.day(0) < LONGEST;
    }

    /** The same record with only some changes, each given by the days on which it may lie. */
    ChangeProfile withOnly(List<Interval> changes) {
        double[] byDay = new double[span.length()];
        for (Interval days : changes) {
            for (int day = Math.max(span.first(), days.first()); day <= Math.min(span.last(), days.last()); day++) {
                byDay[day - span.first()] = 1.0 / days.length();
            }
        }
        return new ChangeProfile(span, observed, byDay);
    }

    /**
     * Each row's weight. The odds span hundreds of powers of ten, so no sum is found by subtraction: the rows are cut into
     * blocks as wide as a window, which then holds the tail of one block and the head of the next.
     */
    private static double[] shares(double[] odds) {
        int width = 2 * REACH + 1;
        double[] heads = new double[odds.length + 2 * REACH];
        System.arraycopy(odds, 0, heads, REACH, odds.length);
        double[] tails = heads.clone();
        for (int first = 0; first < heads.length; first += width) {
            int last = Math.min(heads.length, first + width) - 1;
            for (int step = 1; first + step <= last; step++) {
                heads[first + step] += heads[first + step - 1];
                tails[last - step] += tails[last - step + 1];
            }
        }
        double[] shares = new double[odds.length];
        for (int row = 0; row < odds.length; row++) {
            shares[row] = odds[row] / (DOUBT + tails[row] + (row % width == 0 ? 0 : heads[row + width - 1]));
        }
        return shares;
    }

    /** The first to the last day analysed. */
    Interval span() {
        return span;
    }

    double total() {
        return total;
    }

    /** The weight of each day of the span. */
    double[] weights() {
        double[] weights = new double[roots.length];
        for (int t = 0; t < weights.length; t++) {
            int root = Byte.toUnsignedInt(roots[t]);
            weights[t] = root * root * (1 / (STEPS * STEPS));
        }
        return weights;
    }

    /** The share of each day in a timing that is even, but that a row counts for no more than so many of its days. */
    double[] even(int most) {
        List<Interval> gaps = new ArrayList<>();
        int counted = roots.length;
        for (int gap = observed.nextClearBit(0); gap < roots.length; ) {
            int next = observed.nextSetBit(gap);
            if (next - gap >= most) {
                gaps.add(new Interval(gap - 1, next - 1));
                counted -= next - gap + 1 - most;
            }
            gap = observed.nextClearBit(next);
        }
        double[] shares = new double[roots.length];
        Arrays.fill(shares, 1.0 / counted);
        for (Interval row : gaps) {
            Arrays.fill(shares, row.first(), row.last() + 1, (double) most / row.length() / counted);
        }
        return shares;
    }

    /** For each of some days, the weight that lies within the lag of it. */
    double[] near(Interval days, int lag) {
        RunningSum sums = new RunningSum(span.first(), weights());
        double[] near = new double[days.length()];
        for (int t = 0; t < near.length; t++) {
            near[t] = sums.over(days.first() + t - lag, days.first() + t + lag);
        }
        return near;
    }

    ChangeProfile without(IntPredicate day) {
        double[] weights = weights();
        Arrays.setAll(weights, t -> day.test(span.first() + t) ? 0 : weights[t]);
        return new ChangeProfile(span, observed, weights);
    }
}
