package io.hotspots.meanvar.internal.kernel;

/**
 * Arithmetic on many series side by side, one in each lane. Each loop is small and uses one index, which is what the
 * JIT compiler needs to turn it into vector instructions. The output may be one of the inputs.
 */
public final class Lanes {
    private Lanes() {}

    static void add(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] + b[i];
        }
    }

    static void subtract(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] - b[i];
        }
    }

    public static void multiply(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] * b[i];
        }
    }

    /** False for NaN. */
    public static boolean allPositive(double[] a, int n) {
        for (int i = 0; i < n; i++) {
            if (!(a[i] > 0)) {
                return false;
            }
        }
        return true;
    }

    /** out = sqrt(factor a / b). */
    public static void rootOfRatio(double factor, double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.sqrt(factor * a[i] / b[i]);
        }
    }

    /** out = a + b c. */
    public static void addProduct(double[] a, double[] b, double[] c, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] + b[i] * c[i];
        }
    }

    /** out = a + b c d. */
    public static void addProduct(double[] a, double[] b, double[] c, double[] d, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] + b[i] * c[i] * d[i];
        }
    }

    /** out = a + factor b c d. */
    public static void addProduct(double[] a, double factor, double[] b, double[] c, double[] d, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] + factor * b[i] * c[i] * d[i];
        }
    }

    /** out = a + factor b c. */
    public static void addProduct(double[] a, double factor, double[] b, double[] c, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] + factor * b[i] * c[i];
        }
    }

    /** out = a + (b - c). */
    public static void addDifference(double[] a, double[] b, double[] c, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] + (b[i] - c[i]);
        }
    }

    /** Adds a term to one sum, and its square to another. */
    static void addWithSquare(
            double[] sum, double[] squares, double[] term, double[] sumOut, double[] squaresOut, int n) {
        for (int i = 0; i < n; i++) {
            double t = term[i];
            sumOut[i] = sum[i] + t;
            squaresOut[i] = squares[i] + t * t;
        }
    }

    /** out = (a + b) weight. */
    static void mean(double[] a, double[] b, double weight, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = (a[i] + b[i]) * weight;
        }
    }

    /** out = (a + b) weight - u v. */
    static void covariance(double[] a, double[] b, double weight, double[] u, double[] v, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = (a[i] + b[i]) * weight - u[i] * v[i];
        }
    }
}
