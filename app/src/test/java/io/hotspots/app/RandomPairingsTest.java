package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.hotspots.api.Arguments;
import io.hotspots.api.Detection;
import io.hotspots.api.Series;
import io.hotspots.api.Summary;
import io.hotspots.core.Analysis;
import io.hotspots.core.Participant;
import io.hotspots.core.PluginCatalog;
import io.hotspots.core.Recipe;
import io.hotspots.core.Run;
import io.hotspots.core.internal.coincidence.ChangeProfile;
import io.hotspots.core.internal.coincidence.CoincidenceStatistic;
import io.hotspots.core.internal.coincidence.DailyTie;
import io.hotspots.core.internal.coincidence.PairedChanges;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.summary.StudyAnswers;
import io.hotspots.core.internal.summary.StudyDesign;
import io.hotspots.core.internal.summary.SummaryStage;
import io.hotspots.io.CohortFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The level of the cohort's three figures on real series. It is skipped where the optional data is absent. */
class RandomPairingsTest {
    private static final Path DATA = Path.of("../../shared/data");
    private static final int LAG = 7;

    /** A series is searched on its own rows, so one search of it serves every pairing. */
    private record Person(Series y, Series x, Detection anchor, ChangeProfile profile, List<Detection> passive) {}

    @BeforeEach
    void requireData() {
        assumeTrue(
                Files.isDirectory(DATA),
                "the optional test data is not at " + DATA.toAbsolutePath().normalize());
    }

    @Test
    void anotherPlayersSleepIsSeldomLinkedWithStress() {
        List<Person> players = people(
                Recipe.preset("calibrated").with("layout", "wide"),
                "stress",
                "sleep_duration",
                DATA.resolve("soccermon/stress.csv"),
                DATA.resolve("soccermon/sleep_duration.csv"));
        assertThat(players).hasSize(50);
        assertLevel(players, 200);
    }

    @Test
    void anotherPersonsWalkingIsSeldomLinkedWithFeelingActive() {
        assertLevel(
                people(Recipe.preset("calibrated"), "active", "totalDistance", DATA.resolve("dcnet/daily.csv")), 500);
    }

    private static List<Person> people(Recipe recipe, String y, String x, Path... files) {
        Analysis analysis = Analysis.of(recipe.with("shape", false).with("y", y).with("x", x))
                .withoutIntervals();
        List<Person> people = new ArrayList<>();
        for (Participant person : CohortFiles.read(analysis, files)) {
            Run run = analysis.analyze(person).runs().get(0);
            people.add(new Person(
                    person.series(y),
                    person.series(x),
                    run.anchor(),
                    ChangeProfile.of(List.of(run.anchor())),
                    run.passive()));
        }
        return people;
    }

    /** A true level of 15% passes 200 pairings in about one seed of five hundred. */
    private static void assertLevel(List<Person> people, int pairings) {
        Random random = new Random(1);
        Summary split = (Summary) PluginCatalog.fromClassPath().list().stream()
                .map(PluginCatalog.Listing::plugin)
                .filter(plugin -> plugin.name().equals("correlation-parts"))
                .findFirst()
                .orElseThrow();
        StudyDesign design = new StudyDesign(
                people.get(0).y.name(),
                List.of(people.get(0).x.name()),
                List.of(new Bound<>(split, split.name(), Arguments.of(split, Map.of()))),
                List.of(),
                List.of(),
                Optional.empty());
        double[][] p = new double[3][pairings];
        for (int pairing = 0; pairing < pairings; pairing++) {
            Collections.shuffle(people, random);
            List<PairedChanges> changes = new ArrayList<>();
            SummaryStage summaries = new SummaryStage(design);
            for (int i = 0; i < people.size(); i++) {
                Person own = people.get(i);
                Person other = people.get((i + 1) % people.size());
                double tie = DailyTie.share(List.of(own.y), other.x);
                changes.add(PairedChanges.of(own.anchor, own.profile, other.passive, LAG, tie, change -> 0));
                summaries
                        .prepare(
                                new StudyAnswers.Person("p" + i, Map.of()),
                                new Summary.Person(own.y, List.of(other.x), List.of(), Optional.empty()),
                                List.of())
                        .run();
            }
            List<StudyAnswers.Mean> parts = summaries.finish().means();
            p[0][pairing] = parts.get(0).test().orElseThrow().adjustedP();
            p[1][pairing] = parts.get(1).test().orElseThrow().adjustedP();
            p[2][pairing] = CoincidenceStatistic.p(
                    List.of(new CoincidenceStatistic(changes, LAG)), new SplittableRandom(pairing));
        }
        for (double[] figure : p) {
            assertThat(DoubleStream.of(figure).filter(one -> one <= 0.05).count())
                    .isLessThanOrEqualTo(pairings * 8L / 100);
            // A test that never rejects would hold its level too.
            assertThat(DoubleStream.of(figure).average().orElseThrow()).isBetween(0.35, 0.7);
        }
    }
}
