package io.hotspots.io.internal.join;

import io.hotspots.core.Suspect;
import io.hotspots.io.internal.column.ValueScale;
import io.hotspots.io.internal.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Finds numbers that studies use for "no answer", such as 999 and -1, where they do not fit the other values. */
public final class SuspectCodes {

    private static final int REPEATED = 3;

    private SuspectCodes() {}

    static List<Suspect> in(SuspectSearch evidence, double[] sorted) {
        List<Suspect> suspects = new ArrayList<>();
        double[] rest = null;
        for (int first = 0, end = 1; end <= sorted.length; end++) {
            if (end < sorted.length && sorted[end] == sorted[first]) {
                continue;
            }
            double code = sorted[first];
            if (ValueScale.isUsualCode(code)) {
                rest = rest != null
                        ? rest
                        : DoubleStream.of(sorted)
                                .filter(value -> !ValueScale.isUsualCode(value))
                                .toArray();
                if (standsOut(code, end - first, rest, evidence.variable().scale)) {
                    suspects.add(warning(evidence, code));
                }
            }
            first = end;
        }
        return suspects;
    }

    private static boolean standsOut(double code, int count, double[] rest, ValueScale scale) {
        if (code < 0) {
            return code > -10 ? !scale.isSigned() : rest.length == 0 || rest[0] > code / 2 || isSpike(count, rest);
        } else if (code < 100 && scale.reachesHundred()) {
            return false;
        }
        if (rest.length == 0 && Double.isInfinite(scale.highest())) {
            return code >= 777;
        }
        double highest = rest.length > 0 ? rest[rest.length - 1] : scale.highest();
        // Counts have long tails, so a single value must lie further out than one that recurs.
        return code >= (count < REPEATED ? 3 : 1.5) * highest || (code >= 777 && isSpike(count, rest));
    }

    /** Whether a value recurs far more than any other but zero, as 9999 may among step counts. */
    private static boolean isSpike(int count, double[] rest) {
        int most = 1;
        for (int i = 1, run = 1; i < rest.length; i++) {
            run = rest[i] == rest[i - 1] && rest[i] != 0 ? run + 1 : 1;
            most = Math.max(most, run);
        }
        return count >= REPEATED * most;
    }

    private static Suspect warning(SuspectSearch evidence, double code) {
        List<Reading> readings = evidence.where(reading -> reading.value() == code);
        String text = Phrases.number(code);
        return evidence.suspect(
                readings,
                "holds " + text + " on " + evidence.when(readings)
                        + ", which was read as a value; if it marks missing ones, give --missing " + text + ", or "
                        + evidence.variable().missingFlag(text) + " for this column alone.");
    }
}
