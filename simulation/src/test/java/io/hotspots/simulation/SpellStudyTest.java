package io.hotspots.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.core.PluginCatalog;
import io.hotspots.core.Recipe;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SpellStudyTest {
    /** The findings play no part in the spells, so a fixed threshold saves their time. */
    private static final Recipe QUICK = Recipe.preset("paper")
            .with("windows", 20)
            .with("calibrator", "fixed:value=9")
            .with("smoother", "course");

    @Test
    void plantedPeriodsAreFoundAndNoiseHasNoSpell() throws InterruptedException {
        Map<String, Double> figures = Simulation.of("spells", QUICK, PluginCatalog.fromClassPath(), 1)
                .only(List.of("white-noise", "*-tailed", "*-skewed", "*-yes-no", "*-typos", "mood*", "measure-mood"))
                .run(300, ForkJoinPool.commonPool(), done -> {})
                .stream()
                .collect(Collectors.toMap(
                        figure -> figure.key().scenario() + " " + figure.key().metric(), Figure::value));
        for (String kind : List.of("", "-heavy-tailed", "-skewed", "-yes-no", "-typos")) {
            assertThat(figures.get("white-noise" + kind + " any-spell"))
                    .as(kind)
                    .isLessThanOrEqualTo(0.02);
        }
        assertThat(figures.get("mood any-spell")).isBetween(0.3, 0.6);
        assertThat(figures.get("mood spells-on-wrong-side")).isLessThanOrEqualTo(0.02);
        assertThat(figures.get("mood-4-times-10-days-3-sd found")).isGreaterThanOrEqualTo(0.95);
        // The aim of 0.88, less two standard errors of 300 replications.
        assertThat(figures.get("mood-14-days-2-sd found")).isGreaterThanOrEqualTo(0.84);
        assertThat(figures.get("measure-mood measure-differs")).isBetween(0.02, 0.08);
    }
}
