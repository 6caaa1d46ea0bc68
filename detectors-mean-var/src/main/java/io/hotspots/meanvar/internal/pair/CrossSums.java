package io.hotspots.meanvar.internal.pair;

import io.hotspots.meanvar.internal.kernel.LaneStock;
import io.hotspots.meanvar.internal.kernel.Lanes;

/**
 * The covariance of the scores of two sliding windows, of x and y, from the means of x^i y^j. The order of x must not
 * exceed that of y. A mean's score is x - m1, and a variance's is x^2 - 2 m1 x, up to a constant, so:
 *
 * <pre>
 * mean, mean:          Cov(x, y)
 * mean, variance:      Cov(x, y^2) - 2 E(y) Cov(x, y),  called K(x)
 * variance, variance:  K(x^2) - 2 E(x) K(x)
 * </pre>
 */
final class CrossSums {
    private final PowerSums x;
    private final PowerSums y;
    private final int xOrder;
    private final int yOrder;
    private final double[] xy;
    private final double[] xyy;
    private final double[] xxy;
    private final double[] xxyy;
    private final double[] ofSquare;
    private final int lanes;
    private final double weight;

    CrossSums(PowerSums x, int xOrder, PowerSums y, int yOrder, int window, int lanes, LaneStock stock) {
        this.x = x;
        this.xOrder = xOrder;
        this.y = y;
        this.yOrder = yOrder;
        this.lanes = lanes;
        weight = 1.0 / window;
        xy = x == y ? y.m2 : stock.zeros();
        xyy = x == y ? y.m3 : stock.zeros();
        xxy = stock.zeros();
        xxyy = stock.zeros();
        ofSquare = stock.take();
    }

    /** Follows a slide of both windows. */
    void slide() {
        if (x == y) {
            return; // The mean and the variance of one series: the products are its own powers.
        }
        if (yOrder == 1) {
            slideProduct(x.entered(), x.dropped(), y.entered(), y.dropped(), weight, xy, lanes);
        } else {
            slideByValue(x.entered(), x.dropped(), y.entered(), y.dropped(), weight, xy, xyy, lanes);
        }
        if (xOrder == 2) {
            slideBySquare(x.entered(), x.dropped(), y.entered(), y.dropped(), weight, xxy, xxyy, lanes);
        }
    }

    void summarise(double[] covariance) {
        if (yOrder == 1) {
            Lanes.addProduct(xy, -1, x.m1, y.m1, covariance, lanes);
        } else {
            withVariance(x.m1, xy, xyy, y.m1, y.m2, covariance, lanes);
        }
        if (xOrder == 2) {
            withVariance(x.m2, xxy, xxyy, y.m1, y.m2, ofSquare, lanes);
            Lanes.addProduct(ofSquare, -2, x.m1, covariance, covariance, lanes);
        }
    }

    private static void slideProduct(
            double[] xIn, double[] xOut, double[] yIn, double[] yOut, double weight, double[] xy, int n) {
        for (int i = 0; i < n; i++) {
            xy[i] += (xIn[i] * yIn[i] - xOut[i] * yOut[i]) * weight;
        }
    }

    private static void slideByValue(
            double[] xIn, double[] xOut, double[] yIn, double[] yOut, double weight, double[] xy, double[] xyy, int n) {
        for (int i = 0; i < n; i++) {
            double a = yIn[i];
            double b = yOut[i];
            double in = xIn[i] * a;
            double out = xOut[i] * b;
            xy[i] += (in - out) * weight;
            xyy[i] += (in * a - out * b) * weight;
        }
    }

    private static void slideBySquare(
            double[] xIn,
            double[] xOut,
            double[] yIn,
            double[] yOut,
            double weight,
            double[] xxy,
            double[] xxyy,
            int n) {
        for (int i = 0; i < n; i++) {
            double a = xIn[i];
            double b = xOut[i];
            double in = a * yIn[i];
            double out = b * yOut[i];
            xxy[i] += (in * a - out * b) * weight;
            xxyy[i] += (in * in - out * out) * weight;
        }
    }

    /** K(t), from the means of t, t y, t y^2, y and y^2. */
    private static void withVariance(
            double[] t, double[] ty, double[] tyy, double[] y, double[] yy, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double term = t[i];
            double mean = y[i];
            out[i] = tyy[i] - term * yy[i] - 2 * mean * (ty[i] - term * mean);
        }
    }
}
