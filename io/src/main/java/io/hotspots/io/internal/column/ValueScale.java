package io.hotspots.io.internal.column;

import java.util.Arrays;

/** What everyone's values show of a variable's scale. One person's -1 or 99 is judged against it. */
public final class ValueScale {
    private static final double[] USUAL_CODES = {
        -99_999, -9999, -999, -998, -888, -777, -99, -98, -97, -88, -77, -66, -9, -8, -7, -1, 77, 88, 97, 98, 99, 99.9,
        255, 777, 888, 997, 998, 999, 999.9, 7777, 8888, 9998, 9999, 65_535, 99_999, 999_999
    };
    private static final int SEVERAL = 3;

    private boolean zero;
    private boolean negative;
    private long nearHundred;
    private double highest = Double.NEGATIVE_INFINITY;

    public void add(double value) {
        zero |= value == 0;
        boolean telling =
                value < 0 ? !negative : value > highest || (nearHundred < SEVERAL && value > 60 && value <= 120);
        if (telling && !isUsualCode(value)) {
            negative |= value < 0;
            nearHundred += value > 60 && value <= 120 ? 1 : 0;
            highest = Math.max(highest, value);
        }
    }

    /** Whether small negative numbers belong to the scale: there are other ones, or it is as short as -1 to 3. */
    public boolean isSigned() {
        return negative || (zero && highest <= 3);
    }

    /** Whether numbers such as 88 and 99 belong to the scale. */
    public boolean reachesHundred() {
        return nearHundred >= SEVERAL;
    }

    public double highest() {
        return highest;
    }

    /** Whether a number is one that studies use for "no answer". */
    public static boolean isUsualCode(double value) {
        return (value < 0 || value >= 77) && Arrays.binarySearch(USUAL_CODES, value) >= 0;
    }
}
