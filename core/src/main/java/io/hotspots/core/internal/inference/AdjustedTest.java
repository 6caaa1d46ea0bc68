package io.hotspots.core.internal.inference;

import java.util.LinkedHashMap;
import java.util.Map;

/** One of a family of tests, with its p-value after Holm's adjustment for them all. */
public record AdjustedTest(StudentTest test, double adjustedP) {
    /** The level at which a cohort's figure counts as clear. */
    public static final double LEVEL = 0.05;

    /** Adjusts a family, and keeps its order. */
    public static <K> Map<K, AdjustedTest> family(Map<K, StudentTest> tests) {
        double[] all = tests.values().stream().mapToDouble(StudentTest::p).toArray();
        Map<K, AdjustedTest> adjusted = new LinkedHashMap<>();
        tests.forEach((key, test) -> adjusted.put(key, new AdjustedTest(test, Holm.adjust(test.p(), all))));
        return adjusted;
    }

    public boolean isClear() {
        return adjustedP <= LEVEL;
    }
}
