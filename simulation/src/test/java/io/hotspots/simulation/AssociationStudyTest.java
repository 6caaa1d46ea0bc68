package io.hotspots.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.core.PluginCatalog;
import io.hotspots.core.Recipe;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class AssociationStudyTest {
    private final Studies.Study study = AssociationStudy.of(
            PluginCatalog.fromClassPath(),
            1,
            Recipe.preset("calibrated")
                    .with("shape", false)
                    .with("calibrator", "fixed:value=3.5")
                    .with("smoother", "none")
                    .with("summaries", "correlation-parts"));

    /** A true level of 15% gives so few rejections in about one seed of fifty. */
    @Test
    void unrelatedChangesAreNoLink() {
        Map<String, Double> unrelated = play("unrelated", 120);
        assertThat(unrelated.get("p-at-most-0.05")).isLessThan(0.085);
        assertThat(unrelated.get("shared-week")).isLessThan(0.085);
        assertThat(unrelated.get("expected") / unrelated.get("hotspots")).isBetween(0.88, 1.14);
    }

    @Test
    void aLinkIsFoundByTheFigureThatSuitsIt() {
        assertThat(play("linked-in-10", 20).get("p-at-most-0.05")).isGreaterThan(0.6);
        assertThat(play("faint-steps", 10).get("slow-p-at-most-0.05")).isGreaterThan(0.8);
    }

    /** A test that overlooks the tie rejects nearly all of these cohorts, and one that overlooks the event too. */
    @Test
    void aTieAndAnEventAreNoLink() {
        Map<String, Double> tie = play("tie-0.7-white", 20);
        assertThat(tie.get("daily")).isCloseTo(0.7, within(0.01));
        assertThat(tie.get("p-at-most-0.05")).isLessThan(0.15);
        Map<String, Double> event = play("event", 20);
        assertThat(event.get("shared-week")).isGreaterThan(0.9);
        assertThat(event.get("p-at-most-0.05")).isLessThan(0.15);
    }

    /** Without the strata or the covariate, nearly all of these cohorts would have a daily part. */
    @Test
    void teamsAndAConfounderAreNoAssociationWhereTheyAreNamed() {
        assertThat(play("trial-teams", 8).get("daily-p-at-most-0.05")).isLessThan(0.4);
        Map<String, Double> confounded = play("trial-confounded", 8);
        assertThat(confounded.get("daily-p-at-most-0.05")).isLessThan(0.4);
        assertThat(confounded.get("index-usable")).isGreaterThan(0.8);
    }

    /** Plays replications that have no large cohort. */
    private Map<String, Double> play(String name, int cohorts) {
        Scenario scenario = study.scenarios().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow();
        Tallies tallies = new Tallies(study.name(), scenario);
        for (int replication = 0; replication < 5 * cohorts; replication += 5) {
            study.contenders().get(0).play(scenario, scenario.draw(1, replication), replication, tallies);
        }
        return tallies.figures().stream()
                .collect(Collectors.toMap(figure -> figure.key().metric(), Figure::value));
    }
}
