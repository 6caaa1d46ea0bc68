package io.hotspots.io.internal.join;

import io.hotspots.api.Series;
import io.hotspots.core.Suspect;
import io.hotspots.io.internal.column.ValueScale;
import io.hotspots.io.internal.options.Aggregate;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the zeros that a device writes when it has no reading. A rest day's training load is a true zero, and its
 * distribution is much like that of steps with unworn days, so the variable's name counts as well as its values.
 */
final class SuspectZeros {
    /** What no living person's whole day has none of. */
    private static final Pattern NEVER_ZERO = Pattern.compile(
            ".*(step|heart|pulse|bpm|rmssd|sdnn|spo2|oxygen|sedentary|calories|kcal|weight|temperature|glucose|asleep|inbed"
                    + "|sleep(dur|score|hour|min|time|eff)|(stress|overall|readiness|recovery)score|totalsleep|hourssle).*|(resting|avg|mean)?r?hrv?|sleep");

    /** What people do on some days and not on others. */
    private static final Pattern OFTEN_ZERO = Pattern.compile(
            ".*(load|rpe|train|exercis|workout|session|active|activity|cardio|peak|vigorous|mvpa|zone|nap|drink|alcohol|cig|dose|awake).*");

    private static final int FEWEST_OTHERS = 10;

    private SuspectZeros() {}

    static Optional<Suspect> in(SuspectSearch evidence, double[] sorted) {
        String name = Names.key(evidence.variable().name);
        if (sorted[0] > 0
                || Arrays.binarySearch(sorted, 0.0) < 0
                || OFTEN_ZERO.matcher(name).matches()) {
            return Optional.empty();
        }
        Series daily = evidence.daily();
        List<Reading> zeros;
        boolean neverZero = NEVER_ZERO.matcher(name).matches();
        // On a slider from 0 to 100, a 0 is an answer. A device of unknown name shows itself by days of them in a row.
        if (!neverZero
                && !Vocabulary.PASSIVE.has(name)
                && sorted[sorted.length - 1] <= 100
                && (Vocabulary.SELF_REPORT.has(name)
                        || IntStream.range(2, daily.size())
                                .noneMatch(row -> daily.value(row) == 0
                                        && daily.value(row - 1) == 0
                                        && daily.value(row - 2) == 0))) {
            return Optional.empty();
        }
        // Among a day's many readings, a few zeros are dropouts, but each night's are true.
        boolean few = sorted[sorted.length / 5] > 0;
        if (few
                && daily.size() < sorted.length
                && evidence.variable().aggregate != Aggregate.SUM
                && liesApart(sorted, false)) {
            zeros = evidence.where(reading -> reading.value() == 0);
        } else if ((neverZero || !comeAndGo(daily))
                && liesApart(DoubleStream.of(daily.values()).sorted().toArray(), neverZero)) {
            // An hour without steps is true; a whole day is not.
            zeros = evidence.where(reading -> daily.value(daily.rowOf(reading.day())) == 0);
        } else {
            zeros = List.of();
        }
        return zeros.isEmpty()
                ? Optional.empty()
                : Optional.of(evidence.suspect(
                        zeros,
                        "is 0 on " + evidence.when(zeros)
                                + ", far from its other values; if 0 means no reading, as from a device that was not worn, give "
                                + evidence.variable().missingFlag("0") + "."));
    }

    /** A variable whose zeros may be true, but which is 0 on all the suspect days of another, beyond chance. */
    static Optional<Suspect> alongside(SuspectSearch evidence, List<Suspect> others) {
        Series daily = evidence.daily();
        if (others.isEmpty() || others.stream().anyMatch(other -> other.series().equals(daily.name()))) {
            return Optional.empty();
        }
        double share =
                DoubleStream.of(daily.values()).filter(value -> value == 0).count() / (double) daily.size();
        for (Suspect other : others) {
            Set<Integer> days = Set.copyOf(other.days());
            List<Reading> shared = evidence.where(reading -> days.contains(reading.day()));
            if (shared.stream().allMatch(reading -> reading.value() == 0)
                    && Math.pow(share, daily.onDays(days::contains).size()) < 0.01) {
                return Optional.of(evidence.suspect(
                        shared,
                        "is 0 on " + evidence.when(shared) + ", just when " + other.series()
                                + " is; if the device was not worn, empty those cells, or give "
                                + evidence.variable().missingFlag("0") + " if it has no true zeros."));
            }
        }
        return Optional.empty();
    }

    /** Whether zeros turn up about every week, as days of rest do. */
    private static boolean comeAndGo(Series daily) {
        return 8
                        * IntStream.range(1, daily.size())
                                .filter(row -> daily.value(row) == 0 && daily.value(row - 1) != 0)
                                .count()
                > daily.size();
    }

    /** Whether the other values keep well clear of zero. A short scale of whole numbers, as of an item or a count, never does. */
    private static boolean liesApart(double[] sorted, boolean neverZero) {
        double[] others = DoubleStream.of(sorted)
                .filter(value -> value != 0 && !(value < 0 && ValueScale.isUsualCode(value)))
                .toArray();
        if (others.length < FEWEST_OTHERS || others[0] < 0) {
            return false;
        }
        double low = others[others.length / 20];
        double median = others[others.length / 2];
        double spread = others[others.length * 3 / 4] - others[others.length / 4];
        boolean whole = DoubleStream.of(others).allMatch(value -> value == Math.rint(value));
        if (neverZero) {
            return median >= 100 || (low >= median / 4 && median > (whole ? 5 : 3));
        }
        boolean graded =
                median > 10 || (!whole && DoubleStream.of(others).distinct().count() > 2L * FEWEST_OTHERS);
        return graded && others[0] >= median / 4 && low >= median / 2 && median >= 3 * spread;
    }
}
