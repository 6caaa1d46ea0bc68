package io.hotspots.core.internal.coincidence;

import io.hotspots.core.internal.coincidence.PairedChanges.YChange;
import io.hotspots.stats.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Tests whether Y and X change together more often than chance. The statistic is the sum, over people and days, of X's
 * profile times Y's within the lag. X's profile is taken without what its daily tie to Y would add, since noise that the
 * two share gives them faint changes on the same days. Each episode in Y that prompted one in X adds a fixed weight, and
 * under chance does so as often as a look at other dates of that X would.
 *
 * <p>Under chance, each person keeps how much their X changes and borrows when it does from the cohort, on whichever
 * clock and at whichever pace brings Y and X together most. That fixes the mean of the person's part. Its scatter is that of the circular
 * shifts of their own X, scaled to that mean. Shifts alone would overlook that people's changes gather at the same
 * times, and swapping people's X that some people change more, or more clearly, in everything.
 */
public final class CoincidenceStatistic {
    private static final int DRAWS = 4999;

    /** The most shifts of one record. They are evenly spaced, so that the work grows only as the record does. */
    private static final int SHIFTS = 128;

    /**
     * The relative error of the mean under chance. A borrowed timing is a model, whose error does not shrink as the cohort
     * grows. This much is nothing beside the scatter of 30 people, but keeps thousands from taking that error for a link.
     */
    private static final double TIMING_ERROR = 0.02;

    private final List<PairedChanges> people;
    private final int lag;

    /** The mean of each person's part of the statistic under chance, and the clock that gave it. */
    private final double[] means;

    private final int clock;

    /** The statistic without the prompted episodes. */
    private final double overlap;

    public CoincidenceStatistic(List<PairedChanges> people, int lag) {
        this.people = people;
        this.lag = lag;
        List<ChangeProfile> xs = people.stream().map(PairedChanges::x).toList();
        List<CohortTiming> timings = Stream.of(CohortTiming.Pace.values())
                .map(pace -> new CohortTiming(pace, xs))
                .toList();
        double[][] candidates = new double[timings.size() * CohortTiming.CLOCKS.size()][xs.size()];
        double all = xs.stream().mapToDouble(ChangeProfile::total).sum();
        double sum = 0;
        for (int i = 0; i < xs.size(); i++) {
            ChangeProfile x = xs.get(i);
            double[] near = people.get(i).y().near(x.span(), lag);
            sum += Vectors.dot(near, people.get(i).untied().weights());
            // People lend in proportion to their totals in X, and so in part to themselves.
            double own = x.total() > 0 ? x.total() / all : 0;
            double seen = Vectors.dot(near, x.weights());
            int candidate = 0;
            for (CohortTiming timing : timings) {
                for (double[] shares : timing.lentTo(i)) {
                    candidates[candidate++][i] = (1 - own) * x.total() * Vectors.dot(near, shares) + own * seen;
                }
            }
        }
        overlap = sum;
        means = Collections.max(List.of(candidates), Comparator.comparingDouble(Vectors::sum));
        clock = List.of(candidates).indexOf(means) % CohortTiming.CLOCKS.size();
    }

    /** The statistic: a count of pairs in which faint changes weigh little. */
    public double weighted() {
        return overlap
                + looks().filter(YChange::prompted).mapToDouble(YChange::worth).sum();
    }

    /** Its mean under chance. */
    public double weightedExpected() {
        return Vectors.sum(means)
                + looks().mapToDouble(look -> look.worth() * look.prompting()).sum();
    }

    private Stream<YChange> looks() {
        return people.stream().flatMap(person -> person.yChanges().stream()).filter(change -> change.worth() > 0);
    }

    /** The Monte Carlo p-value of the strata's summed statistics: (1 + the draws that are as large) / (1 + the draws). */
    public static double p(List<CoincidenceStatistic> strata, RandomGenerator random) {
        double[] drawn = new double[DRAWS];
        strata.forEach(stratum -> stratum.addDraws(drawn, random));
        // Rounding must not part equal sums.
        double level =
                strata.stream().mapToDouble(CoincidenceStatistic::weighted).sum() * (1 - 1e-9);
        return (1.0 + Arrays.stream(drawn).filter(sum -> sum >= level).count()) / (1 + DRAWS);
    }

    private void addDraws(double[] drawn, RandomGenerator random) {
        for (int i = 0; i < people.size(); i++) {
            double[] shifted = shifted(people.get(i));
            double mean = Vectors.sum(shifted) / shifted.length;
            double scale = mean > 0 ? means[i] / mean : 0;
            for (int draw = 0; draw < DRAWS; draw++) {
                drawn[draw] += scale * shifted[random.nextInt(shifted.length)];
            }
        }
        for (YChange look : looks().toList()) {
            for (int draw = 0; draw < DRAWS; draw++) {
                drawn[draw] += random.nextDouble() < look.prompting() ? look.worth() : 0;
            }
        }
        Vectors.add(drawn, TIMING_ERROR * Vectors.sum(means), Vectors.of(DRAWS, draw -> random.nextGaussian()));
    }

    /** A person's part of the statistic at each shift of X, the first being none. */
    private double[] shifted(PairedChanges person) {
        double[] near = person.y().near(person.x().span(), lag);
        double[] x = person.x().weights();
        double[] parts = new double[Math.min(SHIFTS, x.length)];
        Arrays.setAll(parts, shift -> part(near, x, (int) ((long) shift * x.length / parts.length)));
        return parts;
    }

    private static double part(double[] near, double[] x, int shift) {
        int unwrapped = x.length - shift;
        return Vectors.dot(x, 0, near, shift, unwrapped) + Vectors.dot(x, unwrapped, near, 0, shift);
    }

    /**
     * How many changes in Y would have a partner by chance: the sum of min(1, q + c). Each of the changes
     * that the person's X has adds to q the share of the others' timing that lies within reach, on the same clock as the
     * test. A look at X on those dates prompts a finding with the chance c.
     */
    public double expected() {
        List<ChangeProfile> changes = people.stream()
                .map(person -> person.x()
                        .withOnly(person.xChanges().stream()
                                .map(PairedChanges.XChange::onset)
                                .toList()))
                .toList();
        CohortTiming timing = new CohortTiming(CohortTiming.Pace.DAYS, changes);
        double expected = 0;
        for (int i = 0; i < people.size(); i++) {
            PairedChanges person = people.get(i);
            RunningSum shares =
                    new RunningSum(person.x().span().first(), timing.lentTo(i).get(clock));
            for (YChange target : person.yChanges()) {
                double q = person.xChanges().stream()
                        .flatMapToInt(change -> target.partnerDays(change.length()))
                        .mapToDouble(day -> shares.over(day, day))
                        .sum();
                expected += Math.min(1, q + target.prompting());
            }
        }
        return expected;
    }
}
