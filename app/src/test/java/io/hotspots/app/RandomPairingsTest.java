package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.hotspots.api.Detection;
import io.hotspots.core.Analysis;
import io.hotspots.core.Participant;
import io.hotspots.core.Recipe;
import io.hotspots.core.Run;
import io.hotspots.core.internal.cohort.ChangeProfile;
import io.hotspots.core.internal.cohort.CoincidenceStatistic;
import io.hotspots.core.internal.cohort.PairedChanges;
import io.hotspots.io.CohortFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The level of the cohort's test on real series. It is skipped where the optional data is absent. */
class RandomPairingsTest {
    private static final Path DATA = Path.of("../../shared/data/soccermon");
    private static final int PAIRINGS = 200;
    private static final int LAG = 7;

    private record Player(Detection stress, ChangeProfile profile, List<Detection> sleep) {
        PairedChanges withSleepOf(Player other) {
            return PairedChanges.of(stress, profile, other.sleep, LAG, 0, change -> 0);
        }
    }

    /** A series is searched on its own rows, so one search of it serves every pairing. */
    private static List<Player> players() {
        Analysis analysis = Analysis.of(Recipe.preset("calibrated")
                        .with("shape", false)
                        .with("layout", "wide")
                        .with("y", "stress")
                        .with("x", "sleep_duration"))
                .withoutIntervals();
        List<Player> players = new ArrayList<>();
        for (Participant person :
                CohortFiles.read(analysis, DATA.resolve("stress.csv"), DATA.resolve("sleep_duration.csv"))) {
            Run run = analysis.analyze(person).runs().get(0);
            players.add(new Player(run.anchor(), ChangeProfile.of(List.of(run.anchor())), run.passive()));
        }
        return players;
    }

    @Test
    void anotherPlayersSleepIsSeldomLinkedWithStress() {
        assumeTrue(
                Files.isDirectory(DATA),
                "the optional test data is not at " + DATA.toAbsolutePath().normalize());
        List<Player> players = players();
        assertThat(players).hasSize(50);
        Random random = new Random(1);
        double[] p = new double[PAIRINGS];
        for (int pairing = 0; pairing < PAIRINGS; pairing++) {
            Collections.shuffle(players, random);
            List<PairedChanges> couples = IntStream.range(0, players.size())
                    .mapToObj(i -> players.get(i).withSleepOf(players.get((i + 1) % players.size())))
                    .toList();
            p[pairing] = new CoincidenceStatistic(couples, LAG).p(new SplittableRandom(pairing));
        }
        assertThat(DoubleStream.of(p).filter(one -> one <= 0.05).count()).isLessThanOrEqualTo(PAIRINGS * 8 / 100);
        // A test that never rejects would hold its level too.
        assertThat(DoubleStream.of(p).average().orElseThrow()).isBetween(0.35, 0.7);
    }
}
