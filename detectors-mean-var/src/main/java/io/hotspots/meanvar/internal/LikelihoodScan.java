package io.hotspots.meanvar.internal;

import io.hotspots.api.Detector;
import io.hotspots.api.Input;
import io.hotspots.api.Series;
import java.util.List;

/**
 * D^2 = (2G ln v - l ln v_l - r ln v_r) / (1 + 11/12 (1/l + 1/r - 1/(2G))), for the 2G rows around a position, slid
 * inward at the edges and split into l and r rows. Every variance is raised by f v.
 */
final class LikelihoodScan implements Detector.Scan {
    private static final int SHORTEST_SIDE = 5;

    private final String series;
    private final double floor;

    LikelihoodScan(String series, double floor) {
        this.series = series;
        this.floor = floor;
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
    public boolean isLocal() {
        return true;
    }

    @Override
    public double[] curve(List<Series> columns, int window) {
        double[] x = columns.get(0).values();
        double[] curve = new double[x.length];
        double f = floor + columns.get(0).tieShare();
        edge(x, 0, 1, window, f, curve);
        interior(x, window, f, curve);
        edge(x, x.length - 1, -1, window, f, curve);
        return curve;
    }

    /** Sums outward from seams G rows apart, as {@link Sweep} does, so that no digits are lost. */
    private static void interior(double[] x, int g, double f, double[] curve) {
        double[] sums = new double[g];
        double[] squares = new double[g];
        double[] leftMeans = new double[g];
        double[] leftVariances = new double[g];
        double weight = 1.0 / g;
        double scale = g / bartlett(g, g);
        double lastCentre = 0;
        for (int seam = g; seam <= x.length; seam += g) {
            double centre = x[seam - 1];
            double sum = 0;
            double square = 0;
            for (int j = g - 1; j >= 0; j--) {
                double d = x[seam - g + j] - centre;
                sum += d;
                square += d * d;
                sums[j] = sum;
                squares[j] = square;
            }
            sum = 0;
            square = 0;
            for (int j = 0; j < g && seam + j <= x.length; j++) {
                double d = x[seam + j - 1] - centre;
                sum += d;
                square += d * d;
                double mean = (sums[j] + sum) * weight;
                double variance = (squares[j] + square) * weight - mean * mean;
                double step = centre - lastCentre + (mean - leftMeans[j]);
                double pooled = (leftVariances[j] + variance) / 2 + step * step / 4;
                if (seam > g && pooled > 0) {
                    double raise = f * pooled;
                    double ratio =
                            (pooled + raise) * (pooled + raise) / ((leftVariances[j] + raise) * (variance + raise));
                    curve[seam + j - g - 1] = ratio > 1 ? Math.sqrt(scale * Math.log(ratio)) : 0;
                }
                leftMeans[j] = mean;
                leftVariances[j] = variance;
            }
            lastCentre = centre;
        }
    }

    /** The positions with fewer than G rows between them and one end of the series. */
    private static void edge(double[] x, int endRow, int inward, int g, double f, double[] curve) {
        int span = 2 * g;
        double total = 0;
        double totalSquare = 0;
        for (int j = 0; j < span; j++) {
            double d = x[endRow + inward * j] - x[endRow];
            total += d;
            totalSquare += d * d;
        }
        double pooled = variance(total, totalSquare, span);
        if (pooled <= 0) {
            return;
        }
        double raise = f * pooled;
        double sum = 0;
        double square = 0;
        for (int l = 1; l < g; l++) {
            int row = endRow + inward * (l - 1);
            double d = x[row] - x[endRow];
            sum += d;
            square += d * d;
            if (l >= SHORTEST_SIDE) {
                int r = span - l;
                double outer = (variance(sum, square, l) + raise) / (pooled + raise);
                double inner = (variance(total - sum, totalSquare - square, r) + raise) / (pooled + raise);
                double ratio = -l * Math.log(outer) - r * Math.log(inner);
                curve[inward > 0 ? row : row - 1] = ratio > 0 ? Math.sqrt(ratio / bartlett(l, r)) : 0;
            }
        }
    }

    private static double variance(double sum, double square, int count) {
        return (square - sum * sum / count) / count;
    }

    private static double bartlett(int l, int r) {
        return 1 + 11.0 / 12 * (1.0 / l + 1.0 / r - 1.0 / (l + r));
    }
}
