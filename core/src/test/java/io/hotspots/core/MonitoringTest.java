package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Arguments;
import io.hotspots.api.Monitor;
import io.hotspots.api.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MonitoringTest {
    /** A short horizon makes the limits cheap to simulate, and alarms common. */
    private static final Recipe QUICK = Recipe.defaults()
            .with("x", "x")
            .with("baseline", 14)
            .with("horizon", 5)
            .with("alpha", 0.02);

    private static final Monitoring GLR = Monitoring.of(QUICK);
    private static final Monitoring EWMA = Monitoring.of(QUICK.with("monitor", "ewma"));

    /** Answers and skewed counts with gaps, which both step on days 50 and 140. */
    private static Participant person(long seed) {
        Random random = new Random(seed);
        double[] y = new double[160];
        double[] x = new double[y.length];
        for (int t = 0; t < y.length; t++) {
            double level = t >= 50 && t < 140 ? 4 : 0;
            y[t] = random.nextDouble() < 0.2 ? Double.NaN : Math.rint(level + random.nextGaussian());
            x[t] = random.nextDouble() < 0.1 ? Double.NaN : Math.exp((level + random.nextGaussian()) / 2);
        }
        return Participant.of("p" + seed, List.of(Series.of("y", y), Series.of("x", x)));
    }

    /** A series that repeats 3, 4, 2, and from a day on adds 10. */
    private static Series stepping(String name, int onset) {
        return Series.of(
                name,
                IntStream.rangeClosed(1, 80)
                        .mapToDouble(day -> 2 + day % 3 + (day >= onset ? 10 : 0))
                        .toArray());
    }

    @Property(tries = 8, seed = "1")
    void everyPrefixGivesTheAlarmsOfTheWholeUpToThatDay(@ForAll long seed, @ForAll boolean average) {
        Monitoring monitoring = average ? EWMA : GLR;
        Participant person = person(seed);
        Replay whole = monitoring.replay(person);
        assertThat(whole.alarms()).isNotEmpty();
        for (int last : IntStream.rangeClosed(0, 160).toArray()) {
            Replay early = monitoring.replay(Participant.of(
                    person.id(),
                    Stream.of("y", "x")
                            .map(name -> person.series(name).onDays(day -> day <= last))
                            .toList()));
            assertThat(early.alarms())
                    .isEqualTo(whole.alarms().stream()
                            .filter(alarm -> alarm.day() <= last)
                            .toList());
            assertThat(early.hotspots())
                    .isEqualTo(whole.hotspots().stream()
                            .filter(pair -> pair.day() <= last)
                            .toList());
        }
    }

    @Test
    void aPersonsAlarmsDoNotDependOnWhoElseIsWatched() throws InterruptedException {
        Recipe recipe = QUICK.with("monitor", "ewma");
        List<Participant> cohort =
                LongStream.range(0, 4).mapToObj(MonitoringTest::person).toList();
        List<Replay> together = new ArrayList<>();
        ExecutorService executor = Executors.newFixedThreadPool(3);
        try {
            Monitoring.of(recipe).replay(cohort, executor, together::add);
        } finally {
            executor.shutdownNow();
        }
        assertThat(together).extracting(Replay::participant).isEqualTo(cohort);
        for (Replay replay : together) {
            assertThat(replay.alarms())
                    .isNotEmpty()
                    .isEqualTo(
                            Monitoring.of(recipe).replay(replay.participant()).alarms());
        }
    }

    @Test
    void falseAlarmsInMoodAreRareAndStepsAreCaught() {
        Monitoring monitoring = Monitoring.of(Recipe.defaults());
        Random random = new Random(1);
        int raised = 0;
        int caught = 0;
        for (int replication = 0; replication < 400; replication++) {
            double slow = random.nextGaussian();
            Watch calm = monitoring.watch("y");
            Watch stepped = monitoring.watch("y");
            boolean alarm = false;
            boolean found = false;
            for (int day = 1; day <= 128; day++) {
                slow = 0.8 * slow + 0.6 * random.nextGaussian();
                double mood = Math.sqrt(0.45) * slow + Math.sqrt(0.55) * random.nextGaussian();
                alarm = alarm || calm.add(day, mood).isPresent();
                found |=
                        day <= 91 && stepped.add(day, mood + (day > 70 ? 2 : 0)).isPresent() && day > 70;
            }
            raised += alarm ? 1 : 0;
            caught += found ? 1 : 0;
        }
        assertThat(raised / 400.0).isBetween(0.04, 0.13);
        assertThat(caught / 400.0).isGreaterThan(0.55);
    }

    @Test
    void anAlarmDescribesBothSidesAndRestartsTheBaselineFromItsOnset() {
        Watch watch = GLR.watch("y");
        Series values = stepping("y", 31);
        Alarm alarm = IntStream.range(0, values.size())
                .mapToObj(row -> watch.add(values.day(row), values.value(row)))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
        assertThat(alarm.onset()).isEqualTo(31);
        assertThat(alarm.day()).isBetween(33, 38);
        assertThat(alarm.aspect()).isEqualTo(Monitor.Aspect.MEAN);
        assertThat(alarm.before().days()).isEqualTo(30);
        assertThat(alarm.before().mean()).isEqualTo(3);
        assertThat(alarm.before().variance()).isCloseTo(2 / 3.0, within(1e-12));
        assertThat(alarm.since().mean()).isCloseTo(13, within(0.3));
        assertThat(watch.baselineLeft()).isEqualTo(14 - (alarm.day() - 30));
        assertThatThrownBy(() -> watch.add(alarm.day(), 1)).hasMessageContaining("must ascend");
        assertThatThrownBy(() -> watch.add(99, Double.POSITIVE_INFINITY)).hasMessageContaining("rescale");
    }

    @Test
    void aRiseAfterALongSlowFallIsDescribedAsARise() {
        Random random = new Random(1);
        double[] values = IntStream.range(0, 1020)
                .mapToDouble(t -> -0.01 * t + (t < 1000 ? 0 : 4) + random.nextGaussian())
                .toArray();
        Alarm last = GLR.replay(Participant.of("p", List.of(Series.of("y", values)))).alarms().stream()
                .filter(alarm -> alarm.day() > 1000)
                .findFirst()
                .orElseThrow();
        assertThat(last.since().mean() - last.before().mean()).isCloseTo(4, within(1.5));
        assertThat(last.before().days()).isLessThanOrEqualTo(56);
    }

    private static double[] noisy(long seed, int days, IntToDoubleFunction level) {
        Random random = new Random(seed);
        return IntStream.range(0, days)
                .mapToDouble(t -> level.applyAsDouble(t) + random.nextGaussian())
                .toArray();
    }

    private static List<Alarm> alarms(Monitoring monitoring, double[] values) {
        return monitoring
                .replay(Participant.of("p", List.of(Series.of("y", values))))
                .alarms();
    }

    @Test
    void aWildDayDecidesNeitherDirectionNorSizeAndIsNamed() {
        Monitoring rises = Monitoring.of(QUICK.with("direction", "up"));
        for (double typo : new double[] {420, -420}) {
            for (int row : new int[] {5, 50}) {
                double[] values = noisy(row, 80, t -> t < 70 ? 0 : 5);
                values[row] = typo;
                Replay replay = rises.replay(Participant.of("p", List.of(Series.of("y", values))));
                Alarm alarm = replay.alarms().get(replay.alarms().size() - 1);
                assertThat(alarm.onset()).isEqualTo(71);
                assertThat(alarm.shift().after() - alarm.shift().before()).isCloseTo(5, within(1.5));
                assertThat(replay.warnings(alarm)).hasSize(row == 50 ? 1 : 0).allMatch(text -> text.contains("day 51"));
            }
        }
    }

    @Test
    void aWeeklyRhythmHidesNoStepAndDoesNotSizeIt() {
        int caught = 0;
        for (int seed = 0; seed < 20; seed++) {
            List<Alarm> alarms = alarms(GLR, noisy(seed, 84, t -> (t % 7 < 2 ? 8 : 0) + (t < 70 ? 0 : 3)));
            caught += alarms.stream()
                            .anyMatch(alarm -> alarm.withoutRhythm()
                                    && Math.abs(alarm.onset() - 71) <= 2
                                    && Math.abs(alarm.shift().after()
                                                    - alarm.shift().before()
                                                    - 3)
                                            < 1.3)
                    ? 1
                    : 0;
        }
        assertThat(caught).isGreaterThanOrEqualTo(16);
    }

    @Test
    void aReversedScaleHasTheSameAlarms() {
        double[] values = Arrays.stream(noisy(1, 120, t -> t < 70 ? 0 : -3))
                .map(z -> Math.exp(z / 2))
                .toArray();
        Function<Alarm, List<?>> told = alarm -> List.of(alarm.day(), alarm.onset(), alarm.limits());
        assertThat(alarms(GLR, Arrays.stream(values).map(value -> 50 - value).toArray()).stream()
                        .map(told))
                .isNotEmpty()
                .isEqualTo(alarms(GLR, values).stream().map(told).toList());
    }

    @Test
    void aPersonsAlphaIsSharedAmongTheirSeries() {
        Recipe five = Recipe.defaults().with("x", "a", "b", "c", "d", "e");
        Monitoring person = Monitoring.of(five);
        assertThat(person.watched().stream().map(person::alpha)).containsExactly(0.05, 0.01, 0.01, 0.01, 0.01, 0.01);
        assertThat(Monitoring.of(five.with("alpha-per", "series")).alpha("a")).isEqualTo(0.1);
        assertThat(Monitoring.of(Recipe.defaults()).alpha("y")).isEqualTo(0.1);

        Replay replay = Monitoring.of(QUICK.with("x", "a", "b"))
                .replay(Participant.of("p", List.of(stepping("y", 50), stepping("a", 50))));
        assertThat(replay.alarms().get(1).limits().value(0))
                .isGreaterThan(replay.alarms().get(0).limits().value(0));
    }

    @Test
    void equalAnswersRaiseNothingUntilTheyMoveForGood() {
        double[] values = new double[90];
        values[30] = 1;
        Arrays.fill(values, 60, 90, -1);
        assertThat(GLR.replay(Participant.of("p", List.of(Series.of("y", values))))
                        .alarms())
                .extracting(Alarm::onset)
                .containsExactly(61);
    }

    @Test
    void onsetsWithinTheLagAreAHotspot() {
        Replay near = GLR.replay(Participant.of("p", List.of(stepping("y", 50), stepping("x", 43))));
        assertThat(near.hotspots())
                .singleElement()
                .satisfies(pair -> assertThat(pair.day()).isEqualTo(pair.y().day()));
        Replay far = GLR.replay(Participant.of("p", List.of(stepping("y", 50), stepping("x", 42))));
        assertThat(far.alarms()).hasSize(2);
        assertThat(far.hotspots()).isEmpty();
    }

    @Test
    void anAlarmNamesWhatMovedWhateverTheMonitorSays() {
        for (Monitor.Aspect named : Monitor.Aspect.values()) {
            Monitor stubborn = new Monitor() {
                @Override
                public String name() {
                    return "stubborn";
                }

                @Override
                public String description() {
                    return "Raises an alarm on meeting 1009, and always names the same aspect.";
                }

                @Override
                public Chart start(double[] baseline, Arguments arguments) {
                    return value -> new Signal(value == 1009 ? 1 : 0, named, 2);
                }
            };
            Monitoring monitoring = Monitoring.of(
                    QUICK.with("monitor", "stubborn"),
                    PluginCatalog.fromClassPath().with(stubborn));
            for (int first : new int[] {1007, 991}) {
                Watch watch = monitoring.watch("y");
                IntStream.range(0, 20).forEach(day -> watch.add(day, 999 + day % 3));
                watch.add(20, first);
                assertThat(watch.add(21, 1009).orElseThrow().aspect())
                        .isEqualTo(first > 1000 ? Monitor.Aspect.MEAN : Monitor.Aspect.VARIANCE);
            }
        }
    }

    @Test
    void aFaultyMonitorFailsOnlyItsSeries() {
        Monitor faulty = new Monitor() {
            @Override
            public String name() {
                return "faulty";
            }

            @Override
            public String description() {
                return "Reaches too far back on meeting 13.";
            }

            @Override
            public Chart start(double[] baseline, Arguments arguments) {
                return value -> new Signal(0, Aspect.MEAN, value == 13 ? 1000 : 1);
            }
        };
        Replay replay = Monitoring.of(
                        QUICK.with("monitor", "faulty"),
                        PluginCatalog.fromClassPath().with(faulty))
                .replay(Participant.of("p", List.of(stepping("y", 50), stepping("x", 99))));
        assertThat(replay.failures().get("y")).hasMessageContaining("plugin 'faulty'");
        assertThat(replay.baselineLeft()).containsOnlyKeys("x");
    }

    @Test
    void theSavedRecipeSaysTheSameAndUnusedKeysAreNoted() {
        assertThat(Monitoring.of(Recipe.parse(EWMA.toYaml())).resolved())
                .isEqualTo(EWMA.resolved())
                .containsEntry("monitor", "ewma:lambda=0.1")
                .containsEntry("alpha", 0.02);
        assertThat(EWMA.notes()).isEmpty();
        assertThat(Monitoring.of(QUICK.with("preprocess", "x=log")).notes())
                .singleElement()
                .asString()
                .contains("play no part");
    }
}
