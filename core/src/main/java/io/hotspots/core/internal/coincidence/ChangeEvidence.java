package io.hotspots.core.internal.coincidence;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Episode;
import io.hotspots.api.Series;
import java.util.List;

/**
 * How strongly a detection speaks for a change after each of its rows.
 *
 * <p>With z = 3.5 D / threshold, a row that stands for g days (itself and the missing ones after it) has the odds w = g
 * exp(0.3 (z^2 - 3.5^2)). A likelihood would have 0.5 for 0.3, but days depend on each other, so that D overstates how
 * well a change is located. A curve does not show an episode, and a segmenter has none. So an episode's onset and a
 * segmenter's change count as a peak 16 days wide, with the finding's own statistic for z or else 3.5.
 */
final class ChangeEvidence {
    /** The usual threshold of the preset calibrated, to which each detector's scale is brought. */
    private static final double LEVEL = 3.5;

    private static final double SHARPNESS = 0.3;
    private static final double PEAK_WIDTH = 16;

    /** The z^2 that a curve has on ordinary days, and beyond which noise seldom takes it. */
    private static final double ORDINARY = 4;

    private static final double RARE = 16;

    /** A peak with this z^2 is no noise. */
    private static final double REAL = 36;

    /** The days by which noise that two series share may be dated apart in them. */
    private static final int SLACK = 3;

    /** Beyond the first z only its logarithm counts, up to the second, so that sums of w stay finite. */
    private static final double CERTAIN = 30;

    private static final double LARGEST = 45;

    final Series rows;

    /** z^2 at each row but the last. */
    private final double[] squares;

    /** The days that each of those rows counts for. */
    private final double[] widths;

    /** How far noise may have raised each z^2 above the ordinary. */
    private final double[] noise;

    /** A stricter threshold than the usual one lowers z on ordinary days too. */
    private final double ordinary;

    ChangeEvidence(Detection detection) {
        rows = detection.curve();
        squares = new double[Math.max(0, rows.size() - 1)];
        widths = new double[squares.length];
        noise = new double[squares.length];
        boolean curved = detection.hasCurve() && detection.threshold() > 0;
        double scale = curved ? LEVEL / detection.threshold() : 0;
        ordinary = ORDINARY * Math.min(1, scale * scale);
        for (int row = 0; curved && row < squares.length; row++) {
            squares[row] = square(scale * rows.value(row));
            widths[row] = rows.day(row + 1) - rows.day(row);
            noise[row] = noise(squares[row]);
        }
        List<Change> peaks =
                curved ? detection.episodes().stream().map(Episode::onset).toList() : detection.changes();
        for (Change peak : peaks) {
            // A prompted change was sought only beside Y's, so it says nothing of how often they meet by chance.
            if (!peak.prompted()) {
                addPeak(peak.day(), square(curved ? Math.max(LEVEL, peak.statistic()) : LEVEL));
            }
        }
    }

    private void addPeak(int day, double square) {
        int row = rows.rowOf(day);
        if (row >= 0 && row < squares.length) {
            squares[row] = Math.max(squares[row], square);
            widths[row] = Math.max(widths[row], PEAK_WIDTH);
            for (int near = rows.rowFrom(day - SLACK); near < noise.length && rows.day(near) <= day + SLACK; near++) {
                noise[near] = Math.max(noise[near], noise(square));
            }
        }
    }

    private double noise(double square) {
        return Math.max(0, Math.min(Math.min(square, RARE) - ordinary, REAL - square));
    }

    private static double square(double z) {
        double tamed = z <= CERTAIN ? z : Math.min(LARGEST, CERTAIN + Math.log(z / CERTAIN));
        return tamed * tamed;
    }

    /** The odds w of each row but the last. */
    double[] odds() {
        double[] odds = new double[squares.length];
        for (int row = 0; row < odds.length; row++) {
            odds[row] = widths[row] * Math.exp(SHARPNESS * (squares[row] - LEVEL * LEVEL));
        }
        return odds;
    }

    /** The odds of X's rows, each divided by what a tie to Y's noise would multiply it by. */
    double[] oddsBeyond(ChangeEvidence y, double tie) {
        double[] odds = new double[squares.length];
        for (int row = 0; row < odds.length; row++) {
            odds[row] = widths[row]
                    * Math.exp(SHARPNESS * (squares[row] - LEVEL * LEVEL) - y.inflation(rows.day(row), tie));
        }
        return odds;
    }

    /**
     * The logarithm of the factor by which this series' noise on a day raises the odds of a series that is tied to it.
     *
     * <p>Where two normal statistics correlate at r, the mean of exp(a z_x^2) given z_y is proportional to exp(k z_y^2),
     * with k = a r^2 / (1 - 2a (1 - r^2)). Only the part of z_y^2 that may be noise counts. No feature of two normal
     * series correlates more than the series do, so this serves for any detector.
     *
     * @param tie r^2, the share of their noise that the two have in common
     */
    double inflation(int day, double tie) {
        int row = rows.rowUpTo(day);
        return row >= 0 && row < noise.length ? noise[row] * SHARPNESS * tie / (1 - 2 * SHARPNESS * (1 - tie)) : 0;
    }
}
