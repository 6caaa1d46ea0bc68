package io.hotspots.report;

import static io.hotspots.report.WrittenStudy.CALIBRATED;
import static io.hotspots.report.WrittenStudy.series;
import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Series;
import io.hotspots.core.Analysis;
import io.hotspots.core.Participant;
import io.hotspots.core.Recipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the outputs say of a whole cohort. */
class CohortOutputTest {
    @TempDir
    Path folder;

    private final Random noise = new Random(1);

    /** Sleep falls with the same day's stress, and nobody changes. */
    private Participant tied(int number) {
        Series stress = series("stress", noise, day -> 0);
        return Participant.of("p" + number, List.of(stress, series("<sleep>", noise, day -> -stress.value(day - 1))));
    }

    private WrittenStudy study(Recipe recipe, int people, IntFunction<Participant> person) throws Exception {
        return WrittenStudy.of(
                Analysis.of(recipe), IntStream.range(0, people).mapToObj(person).toList(), folder);
    }

    @Test
    void aDailyAssociationIsToldAsThatAndNoMore() throws Exception {
        WrittenStudy study = study(CALIBRATED.with("x", "<sleep>"), 10, this::tied);
        String sentence =
                "A rise in stress goes with a fall in <sleep> from day to day; there is no clear sign of a further association over weeks, or that their changes coincide.";
        assertThat(study.text())
                .containsSubsequence(
                        sentence, "Correlation -0.7", "Daily part -0.", "Slow part", "At changes", "Participant p0");
        assertThat(study.rows("associations.csv", "summary")).containsExactly(sentence);
        double[] daily = Stream.of(study.rows("associations.csv", "dailyFrom", "daily", "dailyTo")
                        .get(0)
                        .split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(daily).isSorted();
        assertThat(daily[1]).isBetween(-0.8, -0.6);
        assertThat(study.file("result.json"))
                .contains("\"daily\":{\"estimate\":" + daily[1], "\"methods\":\"Daily values");
        assertThat(study.file("report.html"))
                .contains("&lt;sleep&gt; from day to day", "from 10 participants", "a daily and a slow part")
                .containsOnlyOnce("<div class=\"clear\"")
                .doesNotContain("<b><sleep>");
    }

    @Test
    void aCorrelationThatEverybodySharesIsExplained() throws Exception {
        WrittenStudy study = study(
                CALIBRATED.with("x", "sleep"),
                10,
                number -> Participant.of(
                        "p" + number,
                        List.of(
                                series("stress", noise, day -> day % 7 > 4 ? -3 : 0),
                                series("sleep", noise, day -> day % 7 > 4 ? 3 : 0))));
        assertThat(study.text()).contains("no clear sign", "explained by what everybody shares");
    }

    @Test
    void whereBothArmsFallOneHasLessOfAFall() throws Exception {
        WrittenStudy study = study(
                CALIBRATED.with("group", "arm"),
                8,
                number -> Participant.of(
                                "p" + number,
                                List.of(series("stress", noise, day -> (number < 4 ? -0.08 : -0.03) * day)))
                        .withFacts(Map.of("arm", number < 4 ? "a" : "b")));
        assertThat(study.text()).contains("less of a fall from start to end");
    }

    /** Arm b rises by 0.03 a day more than a, but most of its people are at the site where everybody falls. */
    @Test
    void meansThatIgnoreTheStrataSaySo() throws Exception {
        WrittenStudy study = study(CALIBRATED.with("group", "arm").with("strata", "site"), 18, number -> {
            boolean treated = number < 6 || number == 8 || number == 9;
            double slope = (number < 8 ? -0.1 : 0.1) + (treated ? 0.03 : 0);
            return Participant.of("p" + number, List.of(series("stress", noise, day -> slope * day)))
                    .withFacts(Map.of("arm", treated ? "b" : "a", "site", number < 8 ? "x" : number < 16 ? "y" : "z"));
        });
        assertThat(study.text())
                .containsPattern("start to end: \\+[^:]* in 16 participants, -[0-9.]+ against [0-9.]+ ignoring site");
    }

    @Test
    void weeklyAnswersHaveAVerdictOnTheirAssociation() throws Exception {
        IntFunction<Participant> person = number -> {
            int[] days = IntStream.rangeClosed(1, 160).toArray();
            double[] state =
                    IntStream.of(days).mapToDouble(day -> noise.nextGaussian()).toArray();
            double[] sleep = IntStream.of(days)
                    .mapToDouble(day -> noise.nextGaussian() - state[day - 1])
                    .toArray();
            return Participant.of(
                    "p" + number,
                    List.of(
                            Series.of("stress", days, state).onDays(day -> day % 7 == number % 7),
                            Series.of("sleep", days, sleep)));
        };
        assertThat(study(CALIBRATED.with("x", "sleep"), 10, person).text())
                .containsSubsequence("A rise in stress goes with a fall in sleep on the same day", "Same day -0.");
        assertThat(study(CALIBRATED.with("y", "sleep").with("x", "stress"), 10, person)
                        .text())
                .contains("They do correlate, but that may come from");
    }

    @Test
    void aConstantSelfReportIsNotCompared() throws Exception {
        WrittenStudy study = study(CALIBRATED.with("x", "sleep").with("group", "arm"), 6, number -> {
            Series sleep = series("sleep", noise, day -> 0);
            return Participant.of(
                            "p" + number, List.of(Series.of("stress", sleep.days(), new double[sleep.size()]), sleep))
                    .withFacts(Map.of("arm", number < 3 ? "a" : "b"));
        });
        assertThat(study.text()).contains("Nothing could be compared in stress", "the same for everybody");
    }

    @Test
    void whatWasNotTestedHasNoVerdictAndNoPlaceInTheMethods() throws Exception {
        WrittenStudy study = study(CALIBRATED.with("x", "<sleep>"), 3, this::tied);
        assertThat(study.text()).contains("Too few people").doesNotContain("clear sign");
        assertThat(study.file("report.html"))
                .contains("from 3 participants")
                .doesNotContain("a daily and a slow part", "Holm", "known events", "class=\"figures\"");
    }

    @Test
    void aSecondCalibratedAnalysisHasItsOwnAnswer() throws Exception {
        Path recipe = Files.writeString(folder.resolve("two.yaml"), """
                version: 1
                y: stress
                x: [<sleep>]
                analyses:
                  - {name: usual, preset: calibrated, bootstrap: 20}
                  - {name: strict, preset: calibrated, bootstrap: 20, alpha: 0.01}
                """);
        WrittenStudy study = study(Recipe.read(recipe), 1, this::tied);
        assertThat(study.text())
                .containsSubsequence(
                        "by usual?",
                        "by strict?",
                        "By the analysis usual:",
                        "By the analysis strict:",
                        "Participant p0",
                        "By strict")
                .doesNotContain("comparison");
        assertThat(study.file("report.html"))
                .contains("by strict?", ">strict</button>")
                .doesNotContain("For comparison");
    }

    @Test
    void theWeekAfterAnEventStandsOut() throws Exception {
        WrittenStudy study = study(CALIBRATED, 8, number -> {
            int event = 45 + 4 * number;
            return Participant.of(
                            "p" + number,
                            List.of(series("stress", noise, day -> day >= event && day < event + 7 ? 9 : 0)))
                    .withEvents(List.of(event));
        });
        assertThat(study.text())
                .containsSubsequence(
                        "8 of 8 events in 8 participants have a finding",
                        "where chance gives",
                        "Days 0 to 6 +",
                        "Normal scores rank",
                        "Participant p0",
                        "Known event: day 45");
        assertThat(study.rows("around-events.csv", "unit", "offset", "estimate"))
                .filteredOn(row -> row.matches("week \\S+ [12]\\..*"))
                .singleElement()
                .asString()
                .startsWith("week 0 ");
        assertThat(study.rows("days.csv", "participant", "time", "event"))
                .filteredOn(row -> row.endsWith("true"))
                .hasSize(8)
                .startsWith("p0 45 true");
        assertThat(study.file("report.html"))
                .contains("<title>day 0: +", "\"known event\",\"from\":45.0", "known event, day 45");
    }
}
