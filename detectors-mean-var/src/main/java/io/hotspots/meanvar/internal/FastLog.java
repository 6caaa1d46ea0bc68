package io.hotspots.meanvar.internal;

/**
 * The natural logarithm of a positive, normal double, to about 1e-15. Unlike {@link Math#log}, it is inlined, so the
 * logarithms of successive rows overlap in the processor.
 */
final class FastLog {
    private static final int TABLE_BITS = 8;
    private static final int FRACTION_BITS = 52;
    private static final double LN_2 = Math.log(2);

    /** For each leading part c of a mantissa: 1/c, then ln c. */
    private static final double[] TABLE = new double[2 << TABLE_BITS];

    static {
        for (int i = 0; i < 1 << TABLE_BITS; i++) {
            double c = 1 + (double) i / (1 << TABLE_BITS);
            TABLE[2 * i] = 1 / c;
            TABLE[2 * i + 1] = StrictMath.log(c);
        }
    }

    private FastLog() {}

    static double of(double x) {
        long bits = Double.doubleToRawLongBits(x);
        int entry = 2 * ((int) (bits >>> (FRACTION_BITS - TABLE_BITS)) & ((1 << TABLE_BITS) - 1));
        double mantissa = Double.longBitsToDouble((bits & ((1L << FRACTION_BITS) - 1)) | (1023L << FRACTION_BITS));
        double r = mantissa * TABLE[entry] - 1;
        double r2 = r * r;
        double series = r + r2 * (r * (1.0 / 3) - 0.5) + r2 * r2 * (r * 0.2 - 0.25);
        return ((int) (bits >>> FRACTION_BITS) - 1023) * LN_2 + TABLE[entry + 1] + series;
    }
}
