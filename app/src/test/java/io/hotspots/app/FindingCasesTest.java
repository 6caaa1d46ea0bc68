package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Shape;
import io.hotspots.api.Shift;
import io.hotspots.core.Analysis;
import io.hotspots.core.Recipe;
import io.hotspots.core.Run;
import io.hotspots.io.CohortFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Series whose charts leave no doubt about what the findings should say. */
class FindingCasesTest {
    private static final int APRIL_13 = (int) LocalDate.of(2025, 4, 13).toEpochDay();

    private static List<Run> runs(String file, String y, Object... xs) {
        Analysis analysis = Analysis.of(Recipe.defaults().with("y", y).with("x", xs));
        List<Run> runs = new ArrayList<>();
        CohortFiles.read(analysis, Path.of("src/test/resources/findings", file + ".csv"))
                .forEach(person -> runs.add(analysis.analyze(person).runs().get(0)));
        return runs;
    }

    private static List<Detection> found(String file, String y) {
        return runs(file, y).stream().map(Run::anchor).toList();
    }

    private static List<Change> abrupt(Detection found) {
        return found.changes().stream()
                .filter(change -> change.shape().equals(Optional.of(Shape.ABRUPT))
                        && found.episode(change).isEmpty())
                .toList();
    }

    private static double size(Shift shift) {
        return shift.after() - shift.before();
    }

    @Test
    void oneMistypedNightLeavesAnEpisodeOfShortSleep() {
        Run run = runs("wild-episode", "stress", "sleep_hours").get(0);
        assertThat(run.passive().get(0).episodes())
                .singleElement()
                .satisfies(episode -> assertThat(size(episode.shift())).isCloseTo(-2, within(0.3)));
        assertThat(run.cautions(run.hotspots().get(0).hotspot()))
                .singleElement()
                .asString()
                .contains("59", "2024-03-07");
    }

    @Test
    void oneWildValueDoesNotTurnAFallIntoARise() {
        List<Detection> people = found("wild-slope", "stress");
        assertThat(people.get(0).trends()).singleElement().satisfies(trend -> {
            assertThat(size(trend.shift())).isBetween(-20.0, -12.0);
            assertThat(
                            trend.changes().isEmpty()
                                    ? trend.cautions()
                                    : trend.changes().get(0).cautions())
                    .anyMatch(caution -> caution.contains("5000"));
        });
        assertThat(abrupt(people.get(1)))
                .singleElement()
                .satisfies(change -> assertThat(size(change.shifts().get(0))).isCloseTo(-15, within(1.0)));
    }

    @Test
    void aZeroTwoYearsLaterIsNoCautionOnAStep() {
        assertThat(abrupt(found("far-caution", "steps").get(0)))
                .singleElement()
                .satisfies(change -> assertThat(change.cautions()).isEmpty());
    }

    @Test
    void aRecodedScaleHasTheSameEpisodes() {
        List<Detection> plain = found("recoded", "stress");
        for (String coding : List.of("from0", "reversed")) {
            List<Detection> recoded = found("recoded", coding);
            for (int i = 0; i < plain.size(); i++) {
                assertThat(recoded.get(i).episodes()).hasSize(1);
                assertThat(recoded.get(i).pValue()).isEqualTo(plain.get(i).pValue());
                assertThat(size(recoded.get(i).episodes().get(0).shift()) * (coding.equals("reversed") ? -1 : 1))
                        .isCloseTo(size(plain.get(i).episodes().get(0).shift()), within(1e-9));
            }
        }
    }

    @Test
    void aStepInYesOrNoIsOneAbruptChange() {
        assertThat(found("yes-no-step", "headache"))
                .filteredOn(one -> one.changes().size() == 1
                        && one.trends().isEmpty()
                        && abrupt(one).size() == 1
                        && abrupt(one).get(0).interval().contains(one.curve().day(49)))
                .hasSizeGreaterThanOrEqualTo(8);
    }

    @Test
    void aStepUnderAWeeklyRhythmIsAbruptAndHasItsSize() {
        assertThat(found("weekly-rhythm", "y"))
                .allSatisfy(one -> assertThat(abrupt(one)).singleElement().satisfies(change -> {
                    assertThat(change.day()).isCloseTo(APRIL_13, within(3));
                    assertThat(size(change.shifts().get(0))).isCloseTo(1.6, within(0.4));
                }));
    }

    @Test
    void aJumpOnASlopeHasItsOwnSize() {
        assertThat(found("step-on-slope", "y")).allSatisfy(one -> {
            assertThat(one.episodes()).isEmpty();
            assertThat(abrupt(one)).singleElement().satisfies(change -> {
                assertThat(change.day()).isEqualTo(APRIL_13);
                assertThat(size(change.shifts().get(0))).isCloseTo(-5, within(1.0));
            });
        });
    }

    @Test
    void measuresThatAreSearchedTogetherAreEachToldUnderAFinding() {
        Analysis analysis = Analysis.of(Recipe.defaults()
                .with("y", "step")
                .with("x", "a", "b", "c", "d", "e")
                .with("cross", "a.mean+b.mean+c.mean+d.mean+e.mean"));
        Run run = analysis.analyze(CohortFiles.read(analysis, Path.of("src/test/resources/findings/five-measures.csv"))
                        .iterator()
                        .next())
                .runs()
                .get(0);
        assertThat(run.responses().stream()
                        .map(response -> response.shift().series())
                        .distinct())
                .containsExactly("a", "b", "c", "d", "e");
    }

    /** The example's README says what was planted in whom. */
    @Test
    void theExampleStudyShowsWhatWasPlantedAndNothingElse() {
        Analysis analysis = Analysis.of(Recipe.defaults().with("y", "stress"));
        Map<String, List<String>> byKind = new TreeMap<>();
        CohortFiles.read(analysis, Path.of(Call.STUDY)).forEach(person -> {
            Detection found = analysis.analyze(person).runs().get(0).anchor();
            String kinds = "abrupt".repeat(abrupt(found).size())
                    + "episode".repeat(found.episodes().size())
                    + "gradual".repeat(found.trends().size());
            byKind.computeIfAbsent(kinds, unused -> new ArrayList<>()).add(person.id());
        });
        assertThat(byKind)
                .containsOnlyKeys("", "abrupt", "episode", "gradual")
                .containsEntry("abrupt", List.of("p02", "p08", "p14", "p20"))
                .containsEntry("episode", List.of("p01", "p05", "p07", "p11", "p13", "p17", "p19", "p23"))
                .containsEntry("gradual", List.of("p03", "p09", "p15", "p21"));
    }

    @Test
    void realChartsAreToldAsTheyLook() {
        Path data = Path.of("../../shared/data");
        assumeTrue(Files.isDirectory(data), "the optional test data is absent");
        Map<String, Run> ill = byId(
                data.resolve("illness/daily.csv"),
                Recipe.defaults().with("y", "heart_rate").with("x", "steps"),
                "p47",
                "p07",
                "p17");
        assertThat(ill.get("p47").hotspots())
                .singleElement()
                .matches(found -> found.hotspot().isEpisode());
        assertThat(abrupt(ill.get("p07").anchor())).singleElement().matches(change -> Math.abs(change.day() - 80) <= 5);
        assertThat(ill.get("p17").anchor().trends())
                .noneMatch(trend -> trend.shift().feature().equals("variance"));
        assertThat(byId(data.resolve("dcnet/daily.csv"), Recipe.defaults().with("y", "active"), "4")
                        .get("4")
                        .anchor()
                        .episodes())
                .singleElement()
                .matches(episode -> episode.period().length() == 10);
    }

    private static Map<String, Run> byId(Path file, Recipe recipe, String... ids) {
        Analysis analysis = Analysis.of(recipe);
        Map<String, Run> runs = new TreeMap<>();
        CohortFiles.read(analysis, file).forEach(person -> {
            if (List.of(ids).contains(person.id())) {
                runs.put(person.id(), analysis.analyze(person).runs().get(0));
            }
        });
        return runs;
    }

    @Test
    void theSeasonsAreGradual() {
        Detection seasons = found("seasons", "stress").get(0);
        assertThat(abrupt(seasons)).isEmpty();
        assertThat(seasons.trends()).hasSizeBetween(9, 11);
    }

    @Test
    void threeDaysOfNoiseDoNotBorrowThePValueOfRealSteps() {
        Detection found = found("borrowed-p", "stress").get(0);
        assertThat(found.pValue().orElseThrow()).isLessThan(0.002);
        assertThat(found.changes())
                .filteredOn(change -> change.day() > found.curve().day(100))
                .allMatch(change -> change.pValue().orElseThrow() > 0.01);
    }

    @Test
    void oneEpisodeIsTheOnlyFindingAmongZerosAndInAShortRecord() {
        for (String file : List.of("endless-interval", "short-record")) {
            Detection found = found(file, "stress").get(0);
            assertThat(found.episodes()).hasSize(1);
            assertThat(found.changes()).hasSize(2);
            assertThat(found.trends()).isEmpty();
        }
    }
}
