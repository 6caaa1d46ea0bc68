package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.hotspots.api.Detection;
import io.hotspots.api.Series;
import io.hotspots.core.Analysis;
import io.hotspots.core.Association;
import io.hotspots.core.Participant;
import io.hotspots.core.Recipe;
import io.hotspots.core.Run;
import io.hotspots.core.internal.coincidence.ChangeProfile;
import io.hotspots.core.internal.coincidence.CoincidenceStatistic;
import io.hotspots.core.internal.coincidence.DailyTie;
import io.hotspots.core.internal.coincidence.PairedChanges;
import io.hotspots.core.internal.panel.CorrelationParts;
import io.hotspots.core.internal.panel.PairedScores;
import io.hotspots.io.CohortFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The level of the cohort's three figures on real series. It is skipped where the optional data is absent. */
class RandomPairingsTest {
    private static final Path DATA = Path.of("../../shared/data");
    private static final int PAIRINGS = 200;
    private static final int LAG = 7;

    /** A series is searched on its own rows, so one search of it serves every pairing. */
    private record Person(
            Series y, Series x, boolean dated, Detection anchor, ChangeProfile profile, List<Detection> passive) {}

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
        assertLevel(players);
    }

    @Test
    void anotherPersonsWalkingIsSeldomLinkedWithFeelingActive() {
        assertLevel(people(Recipe.preset("calibrated"), "active", "totalDistance", DATA.resolve("dcnet/daily.csv")));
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
                    person.isDated(),
                    run.anchor(),
                    ChangeProfile.of(List.of(run.anchor())),
                    run.passive()));
        }
        return people;
    }

    /** A true level of 15% passes in about one seed of five hundred. */
    private static void assertLevel(List<Person> people) {
        Random random = new Random(1);
        double[][] p = new double[3][PAIRINGS];
        for (int pairing = 0; pairing < PAIRINGS; pairing++) {
            Collections.shuffle(people, random);
            List<PairedChanges> changes = new ArrayList<>();
            List<PairedScores> scores = new ArrayList<>();
            for (int i = 0; i < people.size(); i++) {
                Person own = people.get(i);
                Person other = people.get((i + 1) % people.size());
                double tie = DailyTie.share(List.of(own.y), other.x);
                changes.add(PairedChanges.of(own.anchor, own.profile, other.passive, LAG, tie, change -> 0));
                PairedScores.of(own.y, other.x, own.dated).ifPresent(scores::add);
            }
            CorrelationParts parts = CorrelationParts.of(scores, Association.FEWEST_PARTICIPANTS);
            p[0][pairing] = parts.daily().orElseThrow().p();
            p[1][pairing] = parts.slow().orElseThrow().p();
            p[2][pairing] = new CoincidenceStatistic(changes, LAG).p(new SplittableRandom(pairing));
        }
        for (double[] figure : p) {
            assertThat(DoubleStream.of(figure).filter(one -> one <= 0.05).count())
                    .isLessThanOrEqualTo(PAIRINGS * 8 / 100);
            // A test that never rejects would hold its level too.
            assertThat(DoubleStream.of(figure).average().orElseThrow()).isBetween(0.35, 0.7);
        }
    }
}
