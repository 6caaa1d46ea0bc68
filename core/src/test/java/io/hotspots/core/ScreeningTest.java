package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hotspots.api.Series;
import io.hotspots.core.internal.suspect.DayReadings;
import io.hotspots.core.suspect.Suspect;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Values that are no readings are set aside, in an analysis and day by day, and true episodes are not. */
class ScreeningTest {
    private static final int DAYS = 120;
    private static final Recipe WATCHING = Recipe.defaults().with("horizon", 10).with("alpha", 0.01);
    private static final Monitoring MONITORING = Monitoring.of(WATCHING);

    /** A record in which some days, from a row on, have values of another kind. */
    record Case(String name, ToDoubleFunction<Random> usual, int from, int days, ToDoubleFunction<Random> unusual) {
        double[] values(int seed) {
            Random random = new Random(seed);
            return IntStream.range(0, DAYS)
                    .mapToDouble(row -> (row >= from && row < from + days ? unusual : usual).applyAsDouble(random))
                    .toArray();
        }

        @Override
        public String toString() {
            return days + " days of " + name + " near " + unusual.applyAsDouble(new Random(1));
        }
    }

    private static ToDoubleFunction<Random> whole(double mean, double sd, int least, int most) {
        return random -> Math.max(least, Math.min(most, Math.rint(mean + sd * random.nextGaussian())));
    }

    private static final ToDoubleFunction<Random> ANSWERS = whole(3, 1, 1, 5);
    private static final ToDoubleFunction<Random> STEPS = whole(8000, 2000, 2000, 20_000);

    private static double load(Random random) {
        return random.nextInt(3) == 0 ? 0 : 10 * (20 + random.nextInt(60));
    }

    static Stream<Case> traps() {
        return Stream.of(
                new Case("stress", ANSWERS, 66, 7, random -> 999),
                new Case("stress", ANSWERS, 66, 7, random -> 9),
                new Case("energy", whole(4, 1.3, 1, 7), 66, 7, random -> 9),
                new Case("energy", ANSWERS, 66, 5, random -> -2),
                new Case("sleep_quality", ANSWERS, 66, 7, random -> 9),
                new Case("headache", random -> random.nextInt(2), 66, 4, random -> 8),
                new Case("steps", STEPS, 66, 7, random -> 0),
                new Case("steps", STEPS, 0, 40, random -> 0),
                new Case("resting_hr", whole(60, 3, 40, 90), 70, 25, random -> 67),
                new Case("conductance", Random::nextGaussian, 70, 12, random -> 6.5),
                new Case("daily_load", ScreeningTest::load, 0, 50, random -> 0),
                new Case("daily_load", ScreeningTest::load, 60, 30, random -> 0));
    }

    static Stream<Case> episodes() {
        return Stream.of(
                new Case("stress", whole(2, 0.8, 0, 10), 66, 7, random -> 8 + random.nextInt(3)),
                new Case("energy", whole(2, 0.8, 0, 10), 66, 7, random -> 10),
                new Case("energy", whole(1.3, 0.5, 1, 2), 66, 7, random -> 5),
                new Case("steps", STEPS, 66, 7, whole(400, 100, 100, 700)),
                new Case("steps", STEPS, 66, 7, random -> 400),
                new Case("energy", whole(2, 1, 1, 4), 66, 35, random -> 7),
                new Case("sleep", whole(7, 0.7, 4, 9), 66, 7, random -> 12),
                new Case("pain", whole(55, 10, 0, 100), 66, 35, random -> 0),
                new Case("cigarettes", whole(18, 3, 5, 40), 66, 54, random -> 0));
    }

    private static Participant screened(Series series, Object... keep) {
        return Screening.of(Recipe.defaults().with("keep", keep), List.of(series.name()))
                .apply(Participant.of("p", List.of(series)));
    }

    private static List<Alarm> alarms(String name, double[] values) {
        Watch watch = MONITORING.watch(name);
        return IntStream.range(0, values.length)
                .boxed()
                .flatMap(row -> watch.add(row + 1, values[row]).stream())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("traps")
    void aTrapIsSetAsideAndRaisesNoAlarm(Case trap) {
        int alarmed = 0;
        for (int seed = 0; seed < 20; seed++) {
            double[] values = trap.values(seed);
            Series series = Series.of(trap.name, values);
            Series inUse = screened(series).series(trap.name);
            assertThat(inUse.onDays(day -> day > trap.from && day <= trap.from + trap.days)
                            .size())
                    .isZero();
            // A true value beside a stuck run may equal it.
            assertThat(inUse.size()).isGreaterThanOrEqualTo(DAYS - trap.days - 6);
            assertThat(screened(series, "all").series(trap.name)).isEqualTo(series);
            alarmed += alarms(trap.name, values).isEmpty() ? 0 : 1;
        }
        assertThat(alarmed).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @MethodSource("episodes")
    void aTrueEpisodeSurvives(Case episode) {
        int caught = 0;
        for (int seed = 0; seed < 20; seed++) {
            double[] values = episode.values(seed);
            assertThat(screened(Series.of(episode.name, values)).suspects()).isEmpty();
            caught +=
                    alarms(episode.name, values).stream().anyMatch(alarm -> Math.abs(alarm.onset() - 67) <= 3) ? 1 : 0;
        }
        assertThat(caught).isGreaterThanOrEqualTo(17);
    }

    @Test
    void arraysAreScreenedLikeFiles() {
        double[] y = new Case("y", ANSWERS, 66, 7, random -> 999).values(1);
        double[] x = new Case("x", STEPS, 66, 7, random -> 0).values(2);
        ParticipantResult result = Data.of(Recipe.defaults()).analyze(y, x);
        assertThat(result.runs().get(0).anchor().changes()).isEmpty();
        assertThat(result.participant().suspects())
                .extracting(Suspect::kind)
                .containsExactly(Suspect.Kind.CODE, Suspect.Kind.ZERO);
        assertThat(result.data()).hasSize(2).allSatisfy(days -> {
            assertThat(days.setAside().days()).containsExactly(67, 68, 69, 70, 71, 72, 73);
            assertThat(days.missing() + days.filled().size()).isZero();
        });
        assertThat(Data.of(Recipe.defaults().with("keep", "999,0"))
                        .analyze(y, x)
                        .runs()
                        .get(0)
                        .hotspots())
                .hasSize(1);
    }

    @Test
    void aCodeAmongADaysAnswersCostsOnlyThatAnswer() {
        int[] days = IntStream.range(0, 60).map(i -> i / 3).toArray();
        double[] answers = IntStream.range(0, 60)
                .mapToDouble(i -> i == 31 ? 99 : 1 + i % 3)
                .toArray();
        double[] means = IntStream.range(0, 20)
                .mapToDouble(day -> day == 10 ? 103 / 3.0 : 2)
                .toArray();
        Participant person = Screening.of(Recipe.defaults(), List.of("mood"))
                .apply(Participant.of(
                                "p",
                                List.of(Series.of("mood", IntStream.range(0, 20).toArray(), means)))
                        .withDayReadings(List.of(new DayReadings(
                                "mood",
                                days,
                                answers,
                                day -> Arrays.stream(day).average().orElseThrow(),
                                false,
                                List.of()))));
        assertThat(person.series("mood").values()).hasSize(20).containsOnly(2);
        assertThat(person.suspects()).singleElement().extracting(Suspect::days).isEqualTo(List.of(10));
    }

    @Test
    void aColumnHoldsForTheValuesThatFollowIt() {
        double[] values = new Case("", ANSWERS, 10, 3, random -> 999).values(1);
        values[50] = -1;
        values[60] = 99;
        Series series = Series.of("a,b", values);
        assertThat(screened(series, "a,b=999.0,-1").suspects())
                .singleElement()
                .extracting(Suspect::warning)
                .asString()
                .contains("99 on day 61", "--keep '`a,b`=99'");
        assertThat(screened(series, "`a,b`=99", "other=999,-1").suspects()).hasSize(2);
        assertThat(screened(series, "code").suspects()).isEmpty();
        assertThatThrownBy(() -> screened(series, "none")).hasMessageContaining("--keep takes numbers");
        assertThatThrownBy(() -> Analysis.of(Recipe.defaults().with("keep", "stpes=0")))
                .hasMessageContaining("'stpes', which is not in use");
    }

    @Test
    void aCodeHidesNoAlarmAfterIt() {
        double[] values = new Case("stress", whole(30, 8, 0, 100), 76, 44, whole(56, 8, 0, 100)).values(3);
        Arrays.fill(values, 58, 62, Double.NaN);
        List<Alarm> withBlanks = alarms("stress", values);
        Arrays.fill(values, 58, 62, 999);
        assertThat(alarms("stress", values)).hasSize(1).isEqualTo(withBlanks);
    }

    @Test
    void anAlarmStandsWhenItsValuesLaterProveSuspect() {
        // Two neighbouring values are an episode, until one of them turns out to be far the commonest.
        double[] values = new Case("steps", whole(3000, 300, 0, 5000), 60, 60, random -> 9999).values(1);
        values[59] = 9000;
        values[61] = 9100;
        values[63] = 9200;
        Replay replay = Monitoring.of(WATCHING.with("y", "steps"))
                .replay(Participant.of("p", List.of(Series.of("steps", values))));
        assertThat(replay.alarms()).isEqualTo(alarms("steps", Arrays.copyOf(values, 66)));
        assertThat(replay.warnings(replay.alarms().get(0)))
                .singleElement()
                .asString()
                .contains("proved suspect", "9999");
    }
}
