package io.hotspots.meanvar.internal.likelihood;

import io.hotspots.api.Detector;
import io.hotspots.api.Input;
import io.hotspots.api.Series;
import io.hotspots.api.Term;
import io.hotspots.meanvar.internal.kernel.ReplicateSweep;
import io.hotspots.meanvar.internal.kernel.TermLayout;
import io.hotspots.meanvar.internal.mosum.Mean;
import java.util.List;

/**
 * The likelihood ratio test that two samples come from one normal distribution, against two with their own means and
 * variances. The 2G rows around a position, slid inward at the edges, are split there into l and r rows:
 *
 * <pre>
 * D^2 = (2G ln v - l ln v_l - r ln v_r) / (1 + 11/12 (1/l + 1/r - 1/(2G)))
 * </pre>
 *
 * <p>The variances v_l, v_r and v, of the two sides and of all 2G rows, divide by their number of rows. The numerator is
 * -2 ln of the likelihood ratio. The denominator is a Bartlett correction: m ln(sigma^2 / v) has the mean 2 + 11/(6m) +
 * O(1/m^2) in m normal rows, so D^2 has nearly the mean of its limit, chi-squared on 2 degrees of freedom.
 *
 * <p>Each of the three variances is raised by f v, where f is the floor plus the series' tie share, so that a run of
 * equal answers does not pass for certainty. D is 0 where a side has fewer than 5 rows, or v is 0.
 */
final class LikelihoodScan implements Detector.Scan {
    private static final int SHORTEST_SIDE = 5;
    private static final double NO_BAR = -1;

    private final String series;
    private final double floor;
    private final TermLayout means;

    LikelihoodScan(String series, double floor) {
        this.series = series;
        this.floor = floor;
        means = new TermLayout(List.of(new Term(series, "mean", new Mean())));
    }

    @Override
    public List<Input> inputs() {
        return List.of(new Input(series, 0));
    }

    @Override
    public int components() {
        return 2;
    }

    @Override
    public int smallestWindow() {
        return SHORTEST_SIDE;
    }

    @Override
    public boolean readsDays() {
        return false;
    }

    @Override
    public boolean isLocal() {
        return true;
    }

    @Override
    public boolean tracksFeaturesOnly() {
        return true;
    }

    @Override
    public double[] curve(List<Series> columns, int window) {
        double[] x = columns.get(0).values();
        double f = floor + columns.get(0).tieShare();
        double[] curve = varianceRatios(x, window, f);
        double scale = interiorScale(window);
        for (int row = window - 1; row < x.length - window; row++) {
            curve[row] = scale * Math.log(curve[row]);
        }
        edge(x, 0, 1, window, f, NO_BAR, curve);
        edge(x, x.length - 1, -1, window, f, NO_BAR, curve);
        for (int row = 0; row < curve.length; row++) {
            // Rounding can leave a square just below 0; this clips it without a branch.
            curve[row] = Math.sqrt((curve[row] + Math.abs(curve[row])) / 2);
        }
        return curve;
    }

    /** Needs one logarithm for the interior, and at the edges only those of rows that might beat it. */
    @Override
    public double largest(List<Series> columns, int window) {
        double[] x = columns.get(0).values();
        double f = floor + columns.get(0).tieShare();
        double[] ratios = varianceRatios(x, window, f);
        long most = Double.doubleToRawLongBits(1);
        for (double ratio : ratios) {
            // Positive doubles are ordered as their bits are, which gives a maximum without a branch.
            long rise = Double.doubleToRawLongBits(ratio) - most;
            most += rise & ~(rise >> 63);
        }
        double square = interiorScale(window) * Math.log(Double.longBitsToDouble(most));
        square = edge(x, 0, 1, window, f, square, ratios);
        return Math.sqrt(edge(x, x.length - 1, -1, window, f, square, ratios));
    }

    /** Runs the replicates side by side, but for the rows at the edges, which the bootstrap seldom asks for. */
    @Override
    public void curves(Detector.Replicates replicates, int window, int from, int to, Detector.Sink sink) {
        Series original = replicates.original().get(0);
        int first = Math.max(from + 1, window);
        int last = Math.min(to, original.size() - window);
        if (first > last) {
            Detector.Scan.super.curves(replicates, window, from, to, sink);
            return;
        }
        int lanes = replicates.count();
        ReplicateSweep.Contrast contrast =
                new LikelihoodContrast(floor + original.tieShare(), interiorScale(window), lanes);
        new ReplicateSweep(means, window, lanes, replicates::read).interior(first, last, contrast, sink);
        if (from < first - 1) {
            Detector.Scan.super.curves(replicates, window, from, first - 1, sink);
        }
        if (last < to) {
            Detector.Scan.super.curves(replicates, window, last, to, sink);
        }
    }

    private static double interiorScale(int g) {
        return g / bartlett(2.0 / g, 0.5 / g);
    }

    /**
     * v^2 / (v_l v_r) at the rows with G rows on both sides, and 0 elsewhere. It sums outward from seams G rows apart,
     * as {@link ReplicateSweep} does, so that no digits are lost.
     */
    private static double[] varianceRatios(double[] x, int g, double f) {
        double[] ratios = new double[x.length];
        int most = Math.min(g, x.length - 2 * g + 1);
        double[] sums = new double[most];
        double[] squares = new double[most];
        double[] leftMeans = new double[most];
        double[] leftVariances = new double[most];
        double weight = 1.0 / g;
        double lastCentre = 0;
        for (int seam = g; seam <= x.length; seam += g) {
            double centre = x[seam - 1];
            double sum = 0;
            double square = 0;
            for (int j = g - 1; j >= 0; j--) {
                double d = x[seam - g + j] - centre;
                sum += d;
                square += d * d;
                if (j < most) {
                    sums[j] = sum;
                    squares[j] = square;
                }
            }
            sum = 0;
            square = 0;
            int count = Math.min(most, x.length - seam + 1);
            for (int j = 0; j < count; j++) {
                double d = x[seam + j - 1] - centre;
                sum += d;
                square += d * d;
                double mean = (sums[j] + sum) * weight;
                double variance = (squares[j] + square) * weight - mean * mean;
                if (seam > g) {
                    double step = centre - lastCentre + (mean - leftMeans[j]);
                    double pooled = (leftVariances[j] + variance) / 2 + step * step / 4;
                    double raise = f * pooled;
                    double parts = (leftVariances[j] + raise) * (variance + raise);
                    ratios[seam + j - g - 1] = parts > 0 ? (pooled + raise) * (pooled + raise) / parts : 1;
                }
                leftMeans[j] = mean;
                leftVariances[j] = variance;
            }
            lastCentre = centre;
        }
        return ratios;
    }

    /**
     * Writes D^2 for the rows with fewer than G rows between them and one end of the series, except where it is sure to
     * be below a bar. With a bar, returns the largest of them and the bar.
     */
    private static double edge(double[] x, int endRow, int inward, int g, double f, double bar, double[] squares) {
        int span = 2 * g;
        double rows = span;
        double perRow = 1 / rows;
        double origin = x[endRow];
        double total = 0;
        double totalSquare = 0;
        for (int j = 0; j < span; j++) {
            double d = x[endRow + inward * j] - origin;
            total += d;
            totalSquare += d * d;
        }
        double pooled = variance(total, totalSquare, perRow);
        double raise = f * pooled;
        double unit = 1 / (pooled + raise);
        double largest = bar;
        double sum = 0;
        double square = 0;
        double l = 0;
        double r = span;
        for (int j = 1; j < g && pooled > 0; j++) {
            int row = endRow + inward * (j - 1);
            double d = x[row] - origin;
            sum += d;
            square += d * d;
            l++;
            r--;
            if (j >= SHORTEST_SIDE) {
                double inverse = 1 / (l * r);
                double outer = (variance(sum, square, r * inverse) + raise) * unit;
                double inner = (variance(total - sum, totalSquare - square, l * inverse) + raise) * unit;
                // -ln a is at most 1/a - 1.
                if (bar < 0 || l * inner + r * outer > (rows + bar) * outer * inner) {
                    double value = (-l * Math.log(outer) - r * Math.log(inner)) / bartlett(rows * inverse, perRow);
                    squares[inward > 0 ? row : row - 1] = value;
                    if (bar >= 0 && value > largest) {
                        largest = value;
                    }
                }
            }
        }
        return largest;
    }

    private static double variance(double sum, double square, double weight) {
        return (square - sum * sum * weight) * weight;
    }

    /** The correction, from 1/l + 1/r and 1/(2G). */
    private static double bartlett(double sides, double whole) {
        return 1 + 11.0 / 12 * (sides - whole);
    }
}
