package io.hotspots.core.internal.suspect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;

/**
 * Finds the runs of one value that a finely varying measure does not give by chance, as from a stuck sensor, or from
 * zeros that were filled in for an absence.
 *
 * <p>Let q be the chance that the value is followed by itself, estimated from the first days of the other runs. A run of
 * L days is stuck if the record's R runs would hardly hold one so long: if R q^(L-1) &lt; 0.002. A run of three weeks is
 * stuck whatever q is, since a record with several absences would otherwise excuse them all.
 */
final class StuckRuns {
    /** The fewest days of a stuck run. Only so many days of each run count towards q. */
    static final int SHORTEST = 4;

    /** A sensor sticks at a reading. A week at a value beyond all readings may be a rough estimate of a true episode. */
    private static final int SHORTEST_BEYOND_RANGE = 10;

    private static final int ALWAYS = 21;
    private static final double CHANCE = 0.002;

    /** A measure varies finely if two of its values are equal with at most this chance. */
    private static final double FINE = 0.25;

    /** The weight, in days, of all values' chance to repeat in the q of one value. */
    private static final int PRIOR_DAYS = 2;

    /** The rows from one up to another, of which so many hold the value, and the rest none. */
    record Repeat(double value, int from, int to, int days) {}

    /** The first days of some runs, on which they could have ended, and those on which they went on. */
    private record Trials(int days, int repeats) {
        static Trials of(Repeat run) {
            return new Trials(Math.min(run.days, SHORTEST - 1), Math.min(run.days, SHORTEST) - 1);
        }

        Trials plus(Trials other) {
            return new Trials(days + other.days, repeats + other.repeats);
        }

        Trials minus(Trials other) {
            return new Trials(days - other.days, repeats - other.repeats);
        }
    }

    private StuckRuns() {}

    /** Whether a run of some value could be stuck. A diary may truly give one answer for weeks. */
    static boolean canStick(double value, ValueCounts counts, MeasureKind kind) {
        boolean diary = kind == MeasureKind.INTAKE || (kind == MeasureKind.RATING && counts.highest() <= 100);
        return !diary
                && !counts.areCoarse()
                && (counts.distinct() > 1 || kind == MeasureKind.VITAL)
                && counts.tieChanceBesides(value) <= FINE;
    }

    /** The stuck runs among the first daily values, of which NaN are passed over. */
    static List<Repeat> among(double[] daily, int days, ValueCounts counts, DoublePredicate canStick) {
        List<Repeat> runs = runs(daily, days);
        Map<Double, Trials> byValue = new HashMap<>();
        runs.forEach(run -> byValue.merge(run.value, Trials.of(run), Trials::plus));
        Trials all = byValue.values().stream().reduce(new Trials(0, 0), Trials::plus);
        List<Repeat> stuck = new ArrayList<>();
        for (Repeat run : runs) {
            boolean beyondRange = run.value == counts.lowest() || run.value == counts.highest();
            if (run.days >= (beyondRange ? SHORTEST_BEYOND_RANGE : SHORTEST) && canStick.test(run.value)) {
                Trials own = requireNonNull(byValue.get(run.value));
                double q = chanceToRepeat(own.minus(Trials.of(run)), all.minus(own));
                if (run.days >= ALWAYS || runs.size() * Math.pow(q, run.days - 1) < CHANCE) {
                    stuck.add(run);
                }
            }
        }
        return stuck;
    }

    private static List<Repeat> runs(double[] daily, int days) {
        List<Repeat> runs = new ArrayList<>();
        for (int from = 0, to; from < days; from = to) {
            int equal = 1;
            for (to = from + 1; to < days && (daily[to] == daily[from] || Double.isNaN(daily[to])); to++) {
                equal += Double.isNaN(daily[to]) ? 0 : 1;
            }
            if (!Double.isNaN(daily[from])) {
                runs.add(new Repeat(daily[from], from, to, equal));
            }
        }
        return runs;
    }

    /** A value repeats at least as often as the others do, whose chance is Laplace's rule of succession. */
    private static double chanceToRepeat(Trials own, Trials others) {
        double any = (others.repeats + 1.0) / (others.days + 2);
        return Math.max(any, (own.repeats + PRIOR_DAYS * any) / (own.days + PRIOR_DAYS));
    }
}
