package io.hotspots.core.internal.panel;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import java.util.Optional;

/** One person's standard scores of Y and one X on the days that have both, kept in a byte a day each. */
public final class PairedScores {
    private static final int FEWEST_DAYS = 10;
    private static final byte MISSING = Byte.MIN_VALUE;

    /** The first to the last day that has both. */
    final Interval span;

    /** The day of the person's first self-report, from which their days in the study are counted. */
    final int start;

    final boolean dated;
    private final Packed y;
    private final Packed x;

    private static final class Packed {
        final byte[] steps;
        final double step;

        Packed(double[] scores) {
            double largest = 0;
            for (double score : scores) {
                largest = Math.abs(score) > largest ? Math.abs(score) : largest;
            }
            step = largest / Byte.MAX_VALUE;
            steps = new byte[scores.length];
            for (int t = 0; t < steps.length; t++) {
                steps[t] = Double.isNaN(scores[t]) ? MISSING : (byte) Math.rint(scores[t] / step);
            }
        }

        float[] scores() {
            float[] scores = new float[steps.length];
            for (int t = 0; t < steps.length; t++) {
                scores[t] = steps[t] == MISSING ? Float.NaN : (float) (steps[t] * step);
            }
            return scores;
        }
    }

    private PairedScores(Series y, Series x, int start, boolean dated) {
        span = StandardScores.span(y);
        this.start = start;
        this.dated = dated;
        this.y = new Packed(StandardScores.byDay(y, span));
        this.x = new Packed(StandardScores.byDay(x, span));
    }

    /** The scores; there are none where the two series share few days, or one of them is constant on those. */
    public static Optional<PairedScores> of(Series y, Series x, boolean dated) {
        boolean same = y.hasSameDays(x);
        Series sharedY = same ? y : y.onDays(day -> x.rowOf(day) >= 0);
        Series sharedX = same ? x : x.onDays(day -> y.rowOf(day) >= 0);
        return sharedY.size() < FEWEST_DAYS || sharedY.isConstant() || sharedX.isConstant()
                ? Optional.empty()
                : Optional.of(new PairedScores(sharedY, sharedX, y.day(0), dated));
    }

    /** Y's score on each day of the span; NaN marks a missing day. */
    float[] y() {
        return y.scores();
    }

    float[] x() {
        return x.scores();
    }
}
