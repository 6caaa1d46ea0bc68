package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Arguments;
import io.hotspots.api.Feature;
import io.hotspots.api.Monitor;
import io.hotspots.api.Series;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Directions, and features other than the mean and the variance. */
class MonitoredFeaturesTest {
    /** A short horizon makes the limits cheap to simulate. */
    private static final Recipe QUICK = Recipe.defaults().with("horizon", 3).with("alpha", 0.002);

    private static final Monitoring INERTIA = Monitoring.of(QUICK.with("feature", "autocorrelation"));

    private static Series series(String name, IntToDoubleFunction value) {
        return Series.of(name, IntStream.range(0, 130).mapToDouble(value).toArray());
    }

    private static Series noise(String name, long seed, IntToDoubleFunction mean, IntToDoubleFunction sd) {
        Random random = new Random(seed);
        return series(name, t -> mean.applyAsDouble(t) + sd.applyAsDouble(t) * random.nextGaussian());
    }

    private static Series stepping(double step) {
        return noise("y", 1, t -> t < 70 ? 0 : step, t -> 1);
    }

    /** Days that alternate for ten weeks, and then follow each other closely. */
    private static Series slowing() {
        Random random = new Random(1);
        double[] state = {0};
        return series("y", t -> {
            double phi = t < 70 ? -0.4 : 0.8;
            state[0] = phi * state[0] + Math.sqrt(1 - phi * phi) * random.nextGaussian();
            return 1e6 + state[0];
        });
    }

    private static List<Alarm> alarms(Monitoring monitoring, Series... series) {
        Replay replay = monitoring.replay(Participant.of("p", List.of(series)));
        assertThat(replay.failures()).isEmpty();
        return replay.alarms();
    }

    @Test
    void aDirectionLowersTheLimitAndIgnoresTheOtherWay() {
        Recipe recipe = QUICK.with("alpha", 0.02).with("horizon", 10);
        Monitoring down = Monitoring.of(recipe.with("direction", "up", "y=down"));
        Alarm oneWay = alarms(down, stepping(-4)).get(0);
        Alarm either = alarms(Monitoring.of(recipe), stepping(-4)).get(0);
        assertThat(oneWay.onset()).isEqualTo(71);
        assertThat(oneWay.limits().value(0)).isLessThan(either.limits().value(0));
        assertThat(alarms(down, stepping(4))).isEmpty();
        assertThat(down.direction("x")).isEqualTo(Monitor.Direction.UP);
    }

    @Test
    void onlyTheNamedOneOfMeanAndVarianceRaisesAlarms() {
        Series wider = noise("y", 2, t -> 0, t -> t < 70 ? 1 : 6);
        Monitoring spread = Monitoring.of(QUICK.with("feature", "variance"));
        Alarm alarm = alarms(spread, wider).get(0);
        assertThat(alarm.aspect()).isEqualTo(Monitor.Aspect.VARIANCE);
        assertThat(alarm.onset()).isCloseTo(71, within(2));
        assertThat(alarms(spread, stepping(8))).isEmpty();
        assertThat(alarms(Monitoring.of(QUICK.with("feature", "mean")), wider))
                .noneMatch(one -> one.aspect() == Monitor.Aspect.VARIANCE);
    }

    @Test
    void anAlarmInAutocorrelationNamesItAndLaterDaysDoNotMoveIt() {
        Series y = slowing();
        Alarm alarm = alarms(INERTIA, y).get(0);
        assertThat(alarm.aspect()).isEqualTo(Monitor.Aspect.OTHER);
        assertThat(alarm.shift().feature()).isEqualTo("autocorrelation");
        assertThat(alarm.shift().before()).isCloseTo(-0.4, within(0.2));
        assertThat(alarm.shift().after()).isGreaterThan(0.2);
        assertThat(alarm.running().day(alarm.running().size() - 1)).isEqualTo(alarm.day());
        assertThat(alarms(INERTIA, y.onDays(day -> day <= alarm.day()))).containsExactly(alarm);
        assertThat(alarms(INERTIA, y.onDays(day -> day < alarm.day()))).isEmpty();
    }

    @Test
    void neitherAStepInTheLevelNorEqualAnswersPassForAutocorrelation() {
        assertThat(alarms(INERTIA, stepping(5))).isEmpty();
        assertThat(alarms(INERTIA, series("y", t -> 3))).isEmpty();
    }

    @Test
    void aFeatureOfTwoSeriesIsWatchedOnEachMeasure() {
        Series y = stepping(0);
        Series x = noise("x", 3, t -> t < 70 ? 0 : 2 * y.value(t), t -> t < 70 ? 1 : 0.5)
                .onDays(day -> day % 9 != 0);
        assertThat(alarms(Monitoring.of(QUICK.with("x", "x").with("feature", "correlation")), y, x))
                .first()
                .satisfies(alarm -> {
                    assertThat(alarm.series()).isEqualTo("x");
                    assertThat(alarm.shift().series()).isEqualTo("y~x");
                    assertThat(alarm.shift().after() - alarm.shift().before()).isGreaterThan(0.5);
                });
    }

    @Test
    void aFeatureThatNeedsUnitsIsWatchedAsAColumnOfItsDailyValues() {
        Series answers = noise("y", 4, t -> t < 70 ? 2.8 : 6, t -> 1);
        Series high = series("y", t -> answers.value(t) >= 4 ? 1 : 0);
        Alarm asColumn =
                alarms(Monitoring.of(QUICK.with("feature", "mean")), high).get(0);
        Alarm alarm = alarms(
                        Monitoring.of(
                                QUICK.with("feature", "share"),
                                PluginCatalog.fromClassPath()
                                        .with(new Share(Feature.Offset.OTHER, ConcurrentHashMap.newKeySet()))),
                        answers)
                .get(0);
        assertThat(alarm.statistics()).isEqualTo(asColumn.statistics());
        assertThat(alarm.limits()).isEqualTo(asColumn.limits());
        assertThat(alarm.shift().feature()).isEqualTo("share");
        assertThat(alarm.shift().before()).isCloseTo(asColumn.before().mean(), within(1e-12));
    }

    @Test
    void aMonitorsOwnFeatureIsToldAndHeldToTheDirection() {
        Series y = series("y", t -> t == 100 ? 1e6 + 0.125 : slowing().value(t));
        PluginCatalog catalog = PluginCatalog.fromClassPath().with(new Naming("autocorrelation", y.value(100)));
        Recipe recipe = QUICK.with("monitor", "naming");
        assertThat(alarms(Monitoring.of(recipe, catalog), y)).singleElement().satisfies(alarm -> {
            assertThat(alarm.shift().display().label()).isEqualTo("autocorrelation at lag 1");
            assertThat(alarm.shift().after()).isGreaterThan(alarm.shift().before() + 0.5);
        });
        assertThat(alarms(Monitoring.of(recipe.with("direction", "down"), catalog), y))
                .isEmpty();
        assertThat(Monitoring.of(recipe.with("feature", "autocorrelation:lag=1"), catalog)
                        .notes())
                .isEmpty();
        assertThatThrownBy(() -> Monitoring.of(recipe.with("feature", "mean"), catalog))
                .hasMessageContaining("cannot watch mean");
    }

    @Test
    void aMeanThatHardlyMovedIsNotSaidToHave() {
        Series y = series("y", t -> t == 100 ? 1.25 : t % 3);
        PluginCatalog catalog = PluginCatalog.fromClassPath().with(new Naming("mean", 1.25));
        assertThat(alarms(Monitoring.of(QUICK.with("monitor", "naming"), catalog), y)
                        .get(0)
                        .shift()
                        .moved())
                .isFalse();
    }

    @Test
    void faultySettingsAreRefusedWithTheirCure() {
        assertThatThrownBy(() -> Monitoring.of(QUICK.with("direction", "steps=down")))
                .hasMessageContaining("add it to --x");
        assertThatThrownBy(() -> Monitoring.of(QUICK.with("direction", "worse")))
                .hasMessageContaining("up, down or both");
        assertThatThrownBy(() -> Monitoring.of(QUICK.with("direction", "up", "down")))
                .hasMessageContaining("keep one");
        assertThatThrownBy(() -> Monitoring.of(QUICK.with("feature", "autocorelation")))
                .hasMessageContaining("Did you mean");
        assertThatThrownBy(() -> Monitoring.of(QUICK.with("feature", "correlation")))
                .hasMessageContaining("--x");
        assertThat(Monitoring.of(QUICK.with("feature", "autocorrelation").with("monitor", "ewma"))
                        .notes())
                .singleElement()
                .asString()
                .contains("'ewma' plays no part");
    }

    /** Names a feature, with its onset 30 days back, on meeting one value. */
    private record Naming(String feature, double trigger) implements Monitor {
        @Override
        public String name() {
            return "naming";
        }

        @Override
        public String description() {
            return "Names a feature.";
        }

        @Override
        public List<String> features(Arguments arguments) {
            return List.of(feature);
        }

        @Override
        public Chart start(double[] baseline, Arguments arguments) {
            return value -> value == trigger ? new Signal(1, feature, 30) : new Signal(0, feature, 1);
        }
    }
}
