package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Series;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EventCourseTest {
    private static final int DAYS = 150;
    private static final Analysis ANALYSIS = Data.of(Data.CALIBRATED
                    .with("shape", false)
                    .with("calibrator", "fixed:value=4")
                    .with("smoother", "none")
                    .with("y", "steps"))
            .withoutIntervals();

    private static Participant person(int i, IntToDoubleFunction signal, Integer... events) {
        double[] noise = Data.noise(i, DAYS);
        return Participant.of(
                        "p" + i,
                        List.of(Series.of("steps", Data.of(DAYS, t -> noise[t] + signal.applyAsDouble(t + 1)))))
                .withEvents(List.of(events));
    }

    private static IntToDoubleFunction lowWeeksFrom(int... onsets) {
        return day -> IntStream.of(onsets).anyMatch(onset -> day >= onset && day < onset + 7) ? -1 : 0;
    }

    private static List<EventCourse> courses(int size, IntFunction<Participant> people) {
        CohortStage stage = CohortStage.of(ANALYSIS);
        IntStream.range(0, size).mapToObj(people).map(ANALYSIS::analyze).forEach(stage::add);
        return stage.finish().events();
    }

    private static double[] weeks(EventCourse course) {
        return course.weeks().stream()
                .mapToDouble(week -> week.estimate().orElseThrow())
                .toArray();
    }

    @Test
    void aLowWeekShowsInItsOwnWeekAndDays() {
        EventCourse course =
                courses(60, i -> person(i, lowWeeksFrom(50 + i), 50 + i)).get(0);
        assertThat(course.weeks()).extracting(EventCourse.Point::offset).containsExactly(-7, 0, 7, 14);
        assertThat(weeks(course)).containsExactly(new double[] {0, -1, 0, 0}, within(0.15));
        assertThat(course.days())
                .filteredOn(day -> day.estimate().orElseThrow() < -0.5)
                .extracting(EventCourse.Point::offset)
                .containsExactly(0, 1, 2, 3, 4, 5, 6);
        assertThat(course.cautions()).isEmpty();
    }

    @Test
    void aSteepLineIsNoEffect() {
        EventCourse course =
                courses(30, i -> person(i, day -> 0.5 * day, 110 + i % 10)).get(0);
        assertThat(course.weeks()).allMatch(week -> week.p().orElseThrow() > 0.005);
        assertThat(weeks(course)).containsExactly(new double[] {0, 0, 0, 0}, within(0.25));
    }

    @Test
    void oneEventStaysOutOfTheWeeksAndTheBaselineOfAnother() {
        for (int apart : new int[] {7, 25}) {
            EventCourse course = courses(60, i -> person(i, lowWeeksFrom(60, 60 + apart), 60, 60 + apart))
                    .get(0);
            assertThat(List.of(course.participants(), course.events())).containsExactly(60, 120);
            assertThat(weeks(course)).containsExactly(new double[] {0, -0.96, 0, 0}, within(0.13));
        }
    }

    @Test
    void whatIsMergedCrowdedOrLeftOutIsTold() {
        List<Integer[]> events = List.of(
                new Integer[] {70, 71, 72}, new Integer[] {3}, new Integer[] {Integer.MAX_VALUE}, new Integer[] {
                    1, 22, 48
                });
        EventCourse course = courses(4, i -> person(i, day -> 0, events.get(i))).get(0);
        assertThat(course.events()).isEqualTo(5);
        assertThat(course.weeks().get(1).participants()).isEqualTo(2);
        assertThat(course.weeks().get(1).p()).isEmpty();
        assertThat(String.join("\n", course.cautions()))
                .contains("baseline of 2 events", "counts leave out 1 event", "figures leave out 2 events", "in a row");
        assertThat(courses(2, i -> person(i, day -> 0))).isEmpty();
    }

    @Test
    void aStraightTrendIsNoEffectAndALastingStepIsNoTrend() {
        EventCourse sloped =
                courses(60, i -> person(i, day -> day / 40.0, 50 + i)).get(0);
        assertThat(units(sloped)).containsExactly(new double[] {0, 0, 0, 0}, within(0.15));
        assertThat(weeks(sloped)).containsExactly(new double[] {0, 0, 0, 0}, within(0.15));
        EventCourse stepped = courses(60, i -> person(i, day -> (day >= 50 + i ? 2 : 0) - day / 40.0, 50 + i))
                .get(0);
        assertThat(units(stepped)).containsExactly(new double[] {0, 2, 2, 2}, within(0.15));
    }

    @Test
    void aCurvedCourseIsTold() {
        assertThat(courses(40, i -> person(i, day -> 4 * Math.exp(-day / 20.0), 45 + i % 10))
                        .get(0)
                        .cautions())
                .anyMatch(text -> text.contains("falling beyond its straight trend"));
    }

    /** Ranks cannot tell a large effect from a huge one. */
    @Test
    void theDatasUnitsKeepAnEffectsSizeButNotATypingError() {
        for (int size : new int[] {3, 100}) {
            IntToDoubleFunction signal =
                    day -> day == 40 ? 5000 : size * lowWeeksFrom(70).applyAsDouble(day);
            assertThat(units(courses(30, i -> person(i, signal, 70)).get(0)))
                    .containsExactly(new double[] {0, -size, 0, 0}, within(0.3));
        }
    }

    private static double[] units(EventCourse course) {
        return course.weeksInUnits().stream()
                .mapToDouble(week -> week.estimate().orElseThrow())
                .toArray();
    }

    @Test
    void anEventOnAStepIsFoundAndChanceIsTheShareOfDaysBesideIt() {
        EventCourse course =
                courses(2, i -> person(i, day -> day >= 70 ? 9 : 0, 77 + i)).get(0);
        assertThat(course.found()).isEqualTo(1);
        assertThat(course.expected()).isCloseTo(2 * 15.0 / DAYS, within(1e-9));
    }

    @Test
    void randomDaysShowNothing() {
        RandomGenerator random = new SplittableRandom(1);
        int rejected = 0;
        int found = 0;
        double expected = 0;
        for (int cohort = 0; cohort < 100; cohort++) {
            int first = 8 * cohort;
            EventCourse course = courses(8, i -> {
                        double[] values = Data.shift(Data.ar(first + i, DAYS, t -> 0.6), 40 + 9 * i, i % 2 * 8 - 4);
                        return Participant.of("p" + i, List.of(Series.of("steps", values)))
                                .withEvents(random.ints(2, 1, DAYS + 1).boxed().toList());
                    })
                    .get(0);
            rejected += (int) course.weeks().stream()
                    .filter(week -> week.p().orElse(1) <= 0.05)
                    .count();
            found += course.found();
            expected += course.expected();
        }
        assertThat(rejected).isBetween(4, 32);
        assertThat(found / expected).isCloseTo(1, within(0.2));
    }
}
