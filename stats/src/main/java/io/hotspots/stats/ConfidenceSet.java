package io.hotspots.stats;

import io.hotspots.api.Interval;
import java.util.Arrays;

/**
 * The likelihood confidence set of a change point. Twice the log likelihood ratio of the best place against the true one
 * has the limiting distribution function (1 - exp(-x / 2))^2, so the set holds the places within -2 ln(1 - sqrt(1 - alpha))
 * of the best.
 */
public final class ConfidenceSet {
    private ConfidenceSet() {}

    /** The first and the last place in the set, among the places from..to-1 of a profile of twice the log likelihood. */
    public static Interval of(double[] profile, int from, int to, double alpha) {
        double bar = Arrays.stream(profile, from, to).max().orElseThrow() + 2 * Math.log(1 - Math.sqrt(1 - alpha));
        int first = from;
        int last = to - 1;
        while (profile[first] < bar) {
            first++;
        }
        while (profile[last] < bar) {
            last--;
        }
        return new Interval(first, last);
    }
}
