package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Arguments;
import io.hotspots.api.Monitor;
import io.hotspots.api.Series;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CaughtEventsTest {
    private static final Monitoring MONITORING = Monitoring.of(
            Recipe.defaults()
                    .with("keep", 9)
                    .with("x", "x")
                    .with("monitor", "on-nine")
                    .with("horizon", 1),
            PluginCatalog.fromClassPath().with(new OnNine()));

    /** Of 300 days, Y has alarms on days 100 and 290 and a gap from 150 to 199. X has an alarm on day 60, and ends on 80. */
    private static Replay replay(Integer... events) {
        return MONITORING.replay(Participant.of(
                        "p",
                        List.of(
                                series("y", 100, 290).onDays(day -> day < 150 || day >= 200),
                                series("x", 60, 60).onDays(day -> day <= 80)))
                .withEvents(List.of(events)));
    }

    private static Series series(String name, int first, int second) {
        return Series.of(
                name,
                IntStream.rangeClosed(1, 300)
                        .mapToDouble(day -> day == first || day == second ? 9 : day % 3)
                        .toArray());
    }

    @Test
    void theWindowRunsFromTheLagBeforeToTwoWeeksAfter() {
        assertThat(replay(85, 107).events().all())
                .extracting(event -> event.delay().orElse(99))
                .containsExactly(99, -7);
        assertThat(replay(86, 108).events().all())
                .extracting(event -> event.delay().orElse(99))
                .containsExactly(14, 99);
    }

    @Test
    void anEventInANewBaselineIsMissedAndOneWithoutValuesIsNotWatched() {
        CaughtEvents events = replay(5, 110, 170, 400).events();
        assertThat(events.all())
                .filteredOn(event -> event.chance().isPresent())
                .extracting(CaughtEvents.Event::day)
                .containsExactly(110);
        assertThat(events.caught()).isZero();
        assertThat(events.medianDelay()).isEmpty();
    }

    @Test
    void daysInARowAreOneEventAndWhatLiesOutsideTheWindowsIsCountedOnce() {
        Replay replay = replay(55, 56, 57, 98);
        CaughtEvents any = replay.events();
        assertThat(List.of(any.watched(), any.caught(), any.otherAlarms())).containsExactly(2, 2, 1);
        assertThat(any.medianDelay()).hasValue(3.5);
        // Days 29 to 47, 70 to 90, 128 to 149 and 200 to 290.
        assertThat(any.watchedDays()).isEqualTo(19 + 21 + 22 + 91);
        CaughtEvents x = replay.events("x");
        assertThat(List.of(x.watched(), x.caught(), x.otherAlarms())).containsExactly(1, 1, 0);
        assertThat(replay.alarms()).isEqualTo(replay().alarms());
    }

    @Test
    void overEveryDayThatAnEventCouldTakeAsManyAreCaughtAsExpected() {
        CaughtEvents all = CaughtEvents.sum(IntStream.rangeClosed(1, 300)
                .mapToObj(day -> replay(day).events())
                .toList());
        assertThat(all.caught()).isEqualTo(22 + 22 + 22);
        assertThat(all.watched()).isLessThan(280);
        assertThat(all.expected()).isCloseTo(all.caught(), within(1e-9));
    }

    private static final class OnNine implements Monitor {
        @Override
        public String name() {
            return "on-nine";
        }

        @Override
        public String description() {
            return "Raises an alarm on meeting 9.";
        }

        @Override
        public Chart start(double[] baseline, Arguments arguments) {
            return value -> new Signal(value == 9 ? 1 : 0, Aspect.MEAN, 1);
        }
    }
}
