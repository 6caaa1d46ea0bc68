package io.hotspots.monitors.internal;

import java.util.stream.IntStream;

/**
 * The numbers of latest rows after which a step is sought: each up to two weeks, and then ever fewer up to two months.
 * An older step fits nearly as well a day or two off, and reaches one of these ages within days.
 */
final class StepAges {
    static final int[] DAYS = IntStream.iterate(
                    1, days -> days <= 70, days -> days < 14 ? days + 1 : days + 1 + days / 7)
            .toArray();

    static final int COUNT = DAYS.length;
    static final int OLDEST = DAYS[COUNT - 1];

    /** A step of over three weeks counts for less, which leaves most of alpha to those that are news. */
    private static final double[] WEIGHTS =
            IntStream.of(DAYS).mapToDouble(days -> days > 21 ? 0.76 : 1).toArray();

    /** The rows that must come before a step. */
    private static final int FEWEST_BEFORE = 8;

    private StepAges() {}

    static double weight(int index) {
        return WEIGHTS[index];
    }

    /** How many of the ages leave enough of so many rows before the step. */
    static int within(int rows) {
        int count = COUNT;
        while (DAYS[count - 1] > rows - FEWEST_BEFORE) {
            count--;
        }
        return count;
    }
}
