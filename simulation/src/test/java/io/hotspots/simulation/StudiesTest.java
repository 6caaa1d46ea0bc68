package io.hotspots.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.core.PluginCatalog;
import io.hotspots.core.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/**
 * Quick, seeded versions of the studies. Each bound is the full study's, widened by three standard errors of the
 * quick one's estimate.
 */
class StudiesTest {
    private static final PluginCatalog CATALOG = PluginCatalog.fromClassPath();
    private static final ExecutorService EXECUTOR = Executors.newFixedThreadPool(2);

    @AfterAll
    static void stop() {
        EXECUTOR.shutdown();
    }

    private static List<Figure> run(String study, Recipe recipe, int replications) throws InterruptedException {
        return Simulation.of(study, recipe, CATALOG, 1).run(replications, EXECUTOR, done -> {});
    }

    private static double[] values(List<Figure> figures, String scenario, String method, String metric) {
        double[] values = figures.stream()
                .filter(f -> f.key().scenario().matches(scenario)
                        && (f.key().method() + " " + f.key().window()).startsWith(method)
                        && f.key().metric().equals(metric))
                .mapToDouble(Figure::value)
                .toArray();
        assertThat(values).as("%s %s %s", scenario, method, metric).isNotEmpty();
        return values;
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double margin(double share, int trials) {
        return 3 * Math.sqrt(share * (1 - share) / trials);
    }

    /** The squared standardised differences from the reference must average about 1. */
    private static void assertMatchesReference(
            String study, List<Figure> figures, int replications, int referenceReplications) throws IOException {
        Map<Figure.Key, Figure> ours = figures.stream().collect(Collectors.toMap(Figure::key, figure -> figure));
        double[] squares = Files.readAllLines(Path.of("src/test/resources/reference/studies.csv")).stream()
                .map(line -> line.split(","))
                .filter(cells -> cells[0].equals(study))
                .mapToDouble(cells -> {
                    Figure figure =
                            ours.get(new Figure.Key(cells[0], cells[1], cells[2], cells[3], cells[4], cells[5]));
                    double expected = Double.parseDouble(cells[6]);
                    double variance = cells[5].startsWith("length")
                            ? Math.pow(figure.error().orElseThrow(), 2)
                            : (expected * (1 - expected) + 0.005) / replications;
                    return Math.pow(figure.value() - expected, 2)
                            / (variance * (1 + (double) replications / referenceReplications));
                })
                .toArray();
        assertThat(squares).hasSizeGreaterThanOrEqualTo(64);
        assertThat(mean(squares)).isLessThan(2);
    }

    @Test
    void univariate() throws Exception {
        List<Figure> figures = run("univariate", null, 150);
        assertMatchesReference("univariate", figures, 150, 2000);
        Map.of("1", 0.70, "2", 0.43, "3", 0.28)
                .forEach((scenario, floor) -> assertThat(mean(values(figures, scenario, "calibrated", "abrupt-power")))
                        .isGreaterThan(floor - margin(floor, 900)));
        Map.of("1", 0.79, "2", 0.56, "3", 0.44).forEach((scenario, floor) -> {
            assertThat(mean(values(figures, scenario, "calibrated", "power")))
                    .isGreaterThan(floor - margin(floor, 900));
            assertThat(mean(values(figures, scenario, "calibrated", "precision")))
                    .isGreaterThan(0.8 - margin(0.8, 900));
            assertThat(mean(values(figures, scenario, "calibrated", "coverage")))
                    .isGreaterThan(0.92);
            assertThat(mean(values(figures, scenario, "pelt", "power"))).isGreaterThan(0.38 - margin(0.38, 900));
        });
        assertThat(figures).filteredOn(figure -> figure.printed().isPresent()).hasSize(7 * 12 * 3);
        assertThat(figures).noneMatch(Figure::isQuoted);
    }

    @Test
    void bivariate() throws Exception {
        Recipe biMosum = Recipe.preset("paper")
                .with("name", "bi-mosum")
                .with("bootstrap", 1)
                .with("rules", "threshold");
        assertMatchesReference("bivariate", run("bivariate", biMosum, 150), 150, 2000);
    }

    @Test
    void hotspots() throws Exception {
        List<Figure> figures = run("hotspots", Recipe.defaults().with("bootstrap", 100), 60).stream()
                .map(f -> new Figure(
                        new Figure.Key(
                                "hotspots",
                                f.key().scenario(),
                                f.key().method().replaceFirst(".*/", ""),
                                f.key().window(),
                                f.key().signal(),
                                f.key().metric()),
                        f.value(),
                        f.error(),
                        f.printed()))
                .toList();
        assertMatchesReference("hotspots", figures, 60, 400);
        assertThat(values(figures, "1@5", "concordant", "hit-rate")[0]).isGreaterThan(0.77 - margin(0.77, 60));
    }

    @Test
    void falseAlarms() throws Exception {
        int trials = 80;
        List<Figure> calibrated = run(
                "false-alarms",
                Recipe.preset("calibrated")
                        .with("calibrator", "surrogate:replications=39")
                        .with("bootstrap", 1),
                trials);
        // Changes of either shape keep alpha only on the noise that the surrogates assume.
        double[] alarms = values(
                calibrated, "(white|log|ar-|likert-[eap]|missing-30(-ar.*)?@|only-x).*", "calibrated", "any-change");
        assertThat(Arrays.stream(alarms)).allMatch(share -> share < 0.07 + margin(0.07, trials));
        assertThat(mean(alarms)).isBetween(0.03, 0.07);
        double[] abrupt = values(calibrated, "(?!exp|slider|yes|counts|zero).*", "calibrated", "any-abrupt-change");
        assertThat(Arrays.stream(abrupt)).hasSize(66).allMatch(share -> share < 0.08 + margin(0.08, trials));
        assertThat(mean(values(
                        calibrated,
                        "(.*mood|slow|ar2|garch|long|repeats|steady).*",
                        "calibrated",
                        "any-abrupt-change")))
                .isLessThan(0.06);
        assertThat(mean(values(calibrated, "mood@(120|365)", "calibrated", "any-change")))
                .isGreaterThan(0.15);
        assertThat(mean(values(calibrated, ".*mood.*", "calibrated", "any-firm-hotspot")))
                .isLessThan(0.02);
        assertThat(mean(values(calibrated, "(white|only).*", "calibrated", "any-concordant-hotspot")))
                .isLessThan(0.03);
        assertThat(mean(values(calibrated, "40-days.*", "calibrated", "any-concordant-hotspot")))
                .isLessThan(0.06 + margin(0.06, 3 * trials));

        List<Figure> paper =
                run("false-alarms", Recipe.preset("paper").with("windows", 20).with("bootstrap", 1), trials);
        Map.of("white-noise@100", 0.17, "ar-0.5@100", 0.79, "only-y@100", 0.94)
                .forEach(
                        (scenario, share) -> assertThat(values(paper, scenario, "paper 20", "any-threshold-hotspot")[0])
                                .isCloseTo(share, within(margin(share, trials))));
    }

    @Test
    void steps() throws Exception {
        int trials = 100;
        List<Figure> figures = run(
                "steps",
                Recipe.preset("calibrated")
                        .with("calibrator", "surrogate:replications=99")
                        .with("bootstrap", 100),
                trials);
        Map.of("white-noise.*", 0.88, "likert-mood.*", 0.75, "sd-triples.*", 0.80)
                .forEach((scenario, floor) -> {
                    assertThat(mean(values(figures, scenario, "calibrated", "abrupt-power")))
                            .isGreaterThan(floor - margin(floor, 2 * trials));
                    assertThat(mean(values(figures, scenario, "calibrated", "abrupt-coverage")))
                            .isGreaterThan(0.92 - margin(0.92, trials));
                });
    }
}
