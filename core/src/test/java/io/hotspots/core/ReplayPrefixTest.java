package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever later days reveal about codes, stuck sensors or a rhythm, no alarm is withdrawn or altered. */
class ReplayPrefixTest {
    private static final int DAYS = 130;
    private static final List<String> COLUMNS = List.of("mood", "steps", "pulse");
    private static final Monitoring MONITORING = Monitoring.of(Recipe.defaults()
            .with("y", "mood")
            .with("x", "steps", "pulse")
            .with("index", "steps=-0.4", "pulse=0.3")
            .with("baseline", 14)
            .with("horizon", 3)
            .with("alpha", 0.05));

    /** Three series that step on days 50 and 100, with gaps, a weekend, and a run of something odd in each. */
    private static Participant person(int seed) {
        Random random = new Random(seed);
        double[][] values = new double[3][DAYS];
        for (int t = 0; t < DAYS; t++) {
            double level = t >= 50 && t < 100 ? 3 : 0;
            values[0][t] = Math.max(1, Math.min(7, Math.rint(2 + level + random.nextGaussian())));
            values[1][t] = Math.rint(9000 + 1000 * (random.nextGaussian() - level + (t % 7 < 2 ? 4 : 0)));
            values[2][t] = Math.rint(60 + 3 * (random.nextGaussian() + level));
        }
        double[] odd = {9, 0, 66};
        for (int i = 0; i < values.length; i++) {
            int from = random.nextInt(DAYS - 15);
            Arrays.fill(values[i], from, from + 1 + random.nextInt(14), odd[i]);
            for (int gap = 0; gap < 12; gap++) {
                values[i][random.nextInt(DAYS)] = Double.NaN;
            }
        }
        return Participant.of(
                "p",
                Stream.of(0, 1, 2)
                        .map(i -> Series.of(COLUMNS.get(i), values[i]))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void eachMorningShowsTheAlarmsThatWereKnownByThen(int seed) {
        Participant person = person(seed);
        Replay whole = MONITORING.replay(person);
        assertThat(whole.alarms()).extracting(Alarm::series).contains("index", "steps");
        for (int morning = 1; morning <= DAYS; morning++) {
            int last = morning;
            Replay early = MONITORING.replay(Participant.of(
                    "p",
                    COLUMNS.stream()
                            .map(name -> person.series(name).onDays(day -> day <= last))
                            .toList()));
            assertThat(early.alarms())
                    .isEqualTo(whole.alarms().stream()
                            .filter(alarm -> whole.knownOn(alarm) <= last)
                            .toList());
        }
    }
}
