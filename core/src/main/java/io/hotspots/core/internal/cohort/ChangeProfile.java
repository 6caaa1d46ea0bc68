package io.hotspots.core.internal.cohort;

import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.internal.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Where a series changed, as a weight for each day: about 1 in all around a clear change, and less around a faint one.
 *
 * <p>With z = 3.5 D / threshold, a row that stands for g days (itself and the missing ones after it) has w = g exp(0.3
 * (z^2 - 3.5^2)). Its weight is w / (4 + the sum of w within 40 rows), spread over those days. A likelihood would have
 * 0.5 for 0.3, but days depend on each other, so that D overstates how well a change is located. Without a curve, each
 * change weighs 1.
 */
public final class ChangeProfile {
    /** The most days that a record may span. */
    public static final int LONGEST = 20_000;

    /** The usual threshold of the preset calibrated, to which each detector's scale is brought. */
    private static final double LEVEL = 3.5;

    private static final double SHARPNESS = 0.3;
    private static final double DOUBT = 4;
    private static final int REACH = 40;

    /** Any larger z is as certain, and its square could overflow. */
    private static final double CERTAIN = 1e100;

    /** Up to this ln w, sums of w stay finite. */
    private static final double SAFE = 600;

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
        Series rows = detections.get(0).curve();
        Interval span = new Interval(rows.day(0), rows.day(rows.size() - 1));
        double[] byDay = new double[span.length()];
        for (Detection detection : detections) {
            double[] byRow =
                    detection.hasCurve() && detection.threshold() > 0 ? ofCurve(detection) : ofChanges(detection);
            for (int row = 0; row + 1 < rows.size(); row++) {
                for (int day = rows.day(row); day < rows.day(row + 1); day++) {
                    byDay[day - span.first()] += byRow[row] / (rows.day(row + 1) - rows.day(row)) / detections.size();
                }
            }
        }
        BitSet observed = new BitSet(span.length());
        Arrays.stream(rows.days()).forEach(day -> observed.set(day - span.first()));
        return new ChangeProfile(span, observed, byDay);
    }

    /** Whether a record is short enough for a profile. A longer one comes from a mistyped day. */
    public static boolean suits(Detection detection) {
        Series rows = detection.curve();
        return (long) rows.day(rows.size() - 1) - rows.day(0) < LONGEST;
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

    private static double[] ofChanges(Detection detection) {
        double[] weights = new double[detection.curve().size()];
        detection.changes().forEach(change -> weights[detection.curve().rowOf(change.day())] = 1);
        return weights;
    }

    private static double[] ofCurve(Detection detection) {
        Series curve = detection.curve();
        double threshold = detection.threshold();
        double[] logs = new double[curve.size() - 1];
        Arrays.setAll(logs, row -> {
            double z = Math.min(CERTAIN, LEVEL * curve.value(row) / threshold);
            return SHARPNESS * (z * z - LEVEL * LEVEL) + Math.log(curve.day(row + 1) - curve.day(row));
        });
        double[] w = Vectors.of(logs.length, row -> Math.exp(logs[row]));
        double[] weights = new double[logs.length];
        for (int row = 0; row < logs.length; row++) {
            // Each term is divided by the row's own w, which is done on the logarithms where that is huge.
            double sum = DOUBT / w[row];
            double inverse = 1 / w[row];
            for (int near = Math.max(0, row - REACH); near < Math.min(logs.length, row + REACH + 1); near++) {
                sum += logs[row] < SAFE ? w[near] * inverse : Math.exp(logs[near] - logs[row]);
            }
            weights[row] = 1 / sum;
        }
        return weights;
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
        double[] shares = new double[roots.length];
        double sum = 0;
        int end;
        for (int first = 0; first < shares.length; first = end) {
            end = Math.max(first + 1, observed.nextSetBit(first + 1));
            double days = Math.min(most, end - first);
            Arrays.fill(shares, first, end, days / (end - first));
            sum += days;
        }
        for (int t = 0; t < shares.length; t++) {
            shares[t] /= sum;
        }
        return shares;
    }

    /** For each of some days, the weight that lies within the lag of it. */
    double[] near(Interval days, int lag) {
        RunningSum sums = new RunningSum(span.first(), weights());
        double[] near = new double[days.length()];
        Arrays.setAll(near, t -> sums.over(days.first() + t - lag, days.first() + t + lag));
        return near;
    }

    ChangeProfile without(IntPredicate day) {
        double[] weights = weights();
        Arrays.setAll(weights, t -> day.test(span.first() + t) ? 0 : weights[t]);
        return new ChangeProfile(span, observed, weights);
    }
}
