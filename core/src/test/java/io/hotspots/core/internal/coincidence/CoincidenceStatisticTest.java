package io.hotspots.core.internal.coincidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.internal.inference.Holm;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoincidenceStatisticTest {
    private static final int[] DAYS = IntStream.rangeClosed(1, 120).toArray();

    private static double[] profile(double threshold, IntToDoubleFunction curve) {
        Series series = Series.of("d", Arrays.stream(DAYS).mapToDouble(curve).toArray());
        return ChangeProfile.of(List.of(Detection.of("d", List.of("y"), series, threshold, List.of())))
                .weights();
    }

    private static Detection changeOn(int[] days, int day) {
        Change change = new Change(day, 1, new Interval(day, day), OptionalDouble.empty(), List.of());
        return Detection.withoutCurve("s", List.of("y"), days, List.of(change));
    }

    private static PairedChanges couple(Detection y, Detection x) {
        return PairedChanges.of(y, ChangeProfile.of(List.of(y)), List.of(x), 7, 0, change -> 0);
    }

    /** Changes are commonest in mid-record. */
    private static Detection midRecord(RandomGenerator random) {
        return changeOn(DAYS, 20 + random.nextInt(41) + random.nextInt(41));
    }

    @Test
    void holmMultipliesByTheTestsLeftAndKeepsTheOrder() {
        double[] family = {0.04, 0.01, 0.03, 0.6};
        assertThat(Arrays.stream(family).map(p -> Holm.adjust(p, family)).toArray())
                .containsExactly(new double[] {0.09, 0.04, 0.09, 0.6}, within(1e-12));
    }

    @Test
    void aProfileIgnoresTheScaleAndACertainChangeWeighsOne() {
        IntToDoubleFunction hill = day -> 6 * Math.exp(-Math.abs(day - 60) / 10.0);
        assertThat(profile(4000, day -> 1000 * hill.applyAsDouble(day)))
                .containsExactly(profile(4, hill), within(1e-9));
        assertThat(Arrays.stream(profile(4, hill), 39, 80).sum()).isCloseTo(1, within(0.05));
        for (double certain : new double[] {1e12, Double.MAX_VALUE}) {
            double[] weights = profile(4, day -> day == 30 || day == 90 ? certain : day == 31 ? 1e3 : 0);
            assertThat(List.of(weights[29], weights[89], Arrays.stream(weights).sum()))
                    .containsExactly(1.0, 1.0, 2.0);
        }
    }

    @Test
    void aChangeOnAGapMayLieAnywhereInIt() {
        int[] days = Arrays.stream(DAYS).filter(day -> day <= 50 || day >= 70).toArray();
        PairedChanges couple = couple(changeOn(days, 50), changeOn(DAYS, 76));
        assertThat(couple.yChanges())
                .containsExactly(new PairedChanges.YChange(50, List.of(new Interval(43, 76)), 0, 1, false, 0));
        assertThat(couple.y().weights()[60]).isCloseTo(0.8 / 20, within(0.001));
    }

    @Test
    void changesThatGatherInMidRecordAreNeitherALinkNorASharedWeek() {
        RandomGenerator random = new SplittableRandom(1);
        int rejected = 0;
        int told = 0;
        double seen = 0;
        double expected = 0;
        for (int cohort = 0; cohort < 100; cohort++) {
            List<Detection> ys =
                    IntStream.range(0, 30).mapToObj(i -> midRecord(random)).toList();
            List<PairedChanges> people =
                    ys.stream().map(y -> couple(y, midRecord(random))).toList();
            CoincidenceStatistic test = new CoincidenceStatistic(people, 7);
            rejected += CoincidenceStatistic.p(List.of(test), random) <= 0.05 ? 1 : 0;
            seen += people.stream().mapToInt(PairedChanges::hits).sum();
            expected += test.expected();
            SharedWeekScan scan = new SharedWeekScan();
            ys.forEach(scan::add);
            told += scan.weeks(0.05).isEmpty() ? 0 : 1;
        }
        assertThat(rejected).isLessThanOrEqualTo(8);
        assertThat(told).isLessThanOrEqualTo(5);
        assertThat(expected / seen).isCloseTo(1, within(0.1));
    }

    /** A short record then has all its changes near its middle, where those of Y and X meet often. */
    @Test
    void changesThatKeepClearOfTheEndsAreNoLinkInRecordsOfManyLengths() {
        RandomGenerator random = new SplittableRandom(1);
        List<PairedChanges> people = IntStream.range(0, 12_000)
                .mapToObj(i -> {
                    int[] days =
                            IntStream.rangeClosed(1, random.nextInt(50, 200)).toArray();
                    return couple(
                            changeOn(days, random.nextInt(20, days.length - 20)),
                            changeOn(days, random.nextInt(20, days.length - 20)));
                })
                .toList();
        CoincidenceStatistic test = new CoincidenceStatistic(people, 7);
        assertThat(test.weighted() / test.weightedExpected()).isCloseTo(1, within(0.04));
        assertThat(people.stream().mapToInt(PairedChanges::hits).sum() / test.expected())
                .isCloseTo(1, within(0.04));
    }

    @Test
    void aSharedWeekLiesWithinTheRecords() {
        SharedWeekScan scan = new SharedWeekScan();
        IntStream.range(0, 20).forEach(i -> scan.add(changeOn(DAYS, 2 + i % 2)));
        assertThat(scan.weeks(0.05))
                .singleElement()
                .matches(week -> week.days().first() >= 1 && week.days().contains(3));
    }

    @Test
    void aHolidayWithoutAnswersIsNoSharedWeek() {
        int[] days = Arrays.stream(DAYS).filter(day -> day <= 50 || day >= 80).toArray();
        SharedWeekScan holiday = new SharedWeekScan();
        SharedWeekScan event = new SharedWeekScan();
        for (int i = 0; i < 20; i++) {
            holiday.add(changeOn(days, 50));
            event.add(changeOn(DAYS, 50));
        }
        assertThat(holiday.weeks(0.05)).isEmpty();
        assertThat(event.weeks(0.05))
                .singleElement()
                .matches(week -> week.days().contains(50));
    }
}
