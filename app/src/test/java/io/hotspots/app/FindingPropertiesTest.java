package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Episode;
import io.hotspots.api.Series;
import io.hotspots.api.Trend;
import io.hotspots.core.Analysis;
import io.hotspots.core.Participant;
import io.hotspots.core.Recipe;
import io.hotspots.core.Response;
import io.hotspots.core.Run;
import io.hotspots.io.CohortFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds for the findings of any series: random ones of many kinds, and the optional real studies. */
class FindingPropertiesTest {
    private static final Analysis ANALYSIS =
            Analysis.of(Recipe.defaults().with("y", "y").with("x", "x").with("keep", "all"));
    private static final int DAYS = 120;

    /** Wandering with perhaps a step, an episode, a slope, a weekly rhythm and gaps, on a fine, coarse or skewed scale. */
    private static double[] diary(Random random) {
        double step = random.nextInt(3) * 2 * random.nextGaussian();
        double episode = random.nextInt(2) * 4 * random.nextGaussian();
        double slope = random.nextInt(2) * random.nextGaussian() / 40;
        double weekend = random.nextInt(4) == 0 ? 2 : 0;
        int at = 30 + random.nextInt(60);
        int from = 10 + random.nextInt(90);
        int gap = random.nextInt(3) == 0 ? random.nextInt(100) : DAYS;
        List<DoubleUnaryOperator> scales = List.of(
                z -> z, z -> Math.rint(Math.max(1, Math.min(10, 5 + z))), z -> z > 0 ? 1 : 0, z -> Math.exp(z / 3));
        DoubleUnaryOperator scale = scales.get(random.nextInt(scales.size()));
        double[] values = new double[DAYS];
        double state = 0;
        for (int t = 0; t < DAYS; t++) {
            state = 0.8 * state + 0.4 * random.nextGaussian();
            double level = (t >= at ? step : 0)
                    + (t >= from && t < from + 10 ? episode : 0)
                    + slope * t
                    + (t % 7 > 4 ? weekend : 0);
            values[t] = t >= gap && t < gap + 12
                    ? Double.NaN
                    : scale.applyAsDouble(level + state + 0.75 * random.nextGaussian());
        }
        return values;
    }

    private static Run run(double[] y, double[] x) {
        int[] days = IntStream.range(20_000, 20_000 + DAYS).toArray();
        return ANALYSIS.analyze(Participant.dated("p", List.of(Series.of("y", days, y), Series.of("x", days, x))))
                .runs()
                .get(0);
    }

    private static List<?> dates(Detection found) {
        return List.of(
                found.pValue(),
                found.changes().stream().map(Change::interval).toList(),
                found.episodes().stream().map(Episode::period).toList(),
                found.trends().stream().map(Trend::period).toList());
    }

    @Test
    void theWordsHoldAndTheCodingChangesNothing() {
        Random random = new Random(1);
        int findings = 0;
        for (int i = 0; i < 60; i++) {
            double[] y = diary(random);
            double[] x = diary(random);
            Run run = run(y, x);
            FindingWords.holdIn(run, 0.05);
            Run recoded = run(
                    Arrays.stream(y).map(value -> 11 - value).toArray(),
                    Arrays.stream(x).map(value -> 60 * value + 1).toArray());
            assertThat(dates(recoded.anchor())).isEqualTo(dates(run.anchor()));
            assertThat(dates(recoded.passive().get(0)))
                    .isEqualTo(dates(run.passive().get(0)));
            findings += run.anchor().changes().size();
        }
        assertThat(findings).isGreaterThan(30);
    }

    @Test
    void aStepToOneValueIsOnItsDay() {
        Random random = new Random(3);
        for (int i = 0; i < 20; i++) {
            int last = 30 + 3 * i;
            double[] drinks = IntStream.range(0, DAYS)
                    .mapToDouble(t -> t < last ? Math.max(1, Math.rint(8 + 2 * random.nextGaussian())) : 0)
                    .toArray();
            assertThat(run(drinks, drinks).anchor().changes())
                    .anyMatch(change -> Math.abs(change.day() - (19_999 + last)) <= 1);
        }
    }

    @Test
    void aMeasureIsDescribedOnTheDaysOfTheSelfReportsFinding() {
        Random random = new Random(2);
        double[] y = IntStream.range(0, DAYS)
                .mapToDouble(t -> (t < 40 ? 0 : t < 80 ? 6 : 12) + random.nextGaussian())
                .toArray();
        double[] x = random.doubles(DAYS).toArray();
        Response first = run(y, x).responses().get(0);
        assertThat(first.shift().after())
                .isCloseTo(Arrays.stream(x, 40, 80).average().orElseThrow(), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "illness/daily.csv, heart_rate, steps",
        "dcnet/daily.csv, active, interested",
        "soccermon, stress, daily_load"
    })
    void theWordsHoldInRealStudies(String file, String y, String x) {
        Path data = Path.of("../../shared/data", file);
        assumeTrue(Files.exists(data), "the optional test data is absent");
        Recipe recipe = Recipe.defaults().with("y", y).with("x", x);
        Analysis analysis = Analysis.of(Files.isDirectory(data) ? recipe.with("layout", "wide") : recipe);
        CohortFiles.read(analysis, data)
                .forEach(person -> analysis.analyze(person).runs().forEach(run -> FindingWords.holdIn(run, 0.05)));
    }
}
