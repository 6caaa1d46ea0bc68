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

    private static final Recipe QUICK = Recipe.preset("calibrated")
            .with("calibrator", "surrogate:replications=199")
            .with("bootstrap", 100);

    @AfterAll
    static void stop() {
        EXECUTOR.shutdown();
    }

    private static List<Figure> run(String study, Recipe recipe, int replications) throws InterruptedException {
        return Simulation.of(study, recipe, CATALOG, 1).run(replications, EXECUTOR, done -> {});
    }

    private static List<Figure> run(String study, Recipe recipe, int replications, String... scenarios)
            throws InterruptedException {
        return Simulation.of(study, recipe, CATALOG, 1)
                .only(List.of(scenarios))
                .run(replications, EXECUTOR, done -> {});
    }

    private static void assertAtMost(List<Figure> figures, String scenarios, String metric, double bound, int trials) {
        double[] shares = values(figures, scenarios, "calibrated", metric);
        assertThat(Arrays.stream(shares))
                .as("%s %s", scenarios, metric)
                .allMatch(share -> share < bound + margin(bound, trials));
        assertThat(mean(shares))
                .as("%s %s", scenarios, metric)
                .isLessThan(bound + margin(bound, trials * shares.length));
    }

    private static void assertAtLeast(List<Figure> figures, String scenarios, String metric, double bound, int trials) {
        double[] shares = values(figures, scenarios, "calibrated", metric);
        assertThat(mean(shares))
                .as("%s %s", scenarios, metric)
                .isGreaterThan(bound - margin(bound, trials * shares.length));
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
        // The figures of docs/presets.md.
        Map.of("1", 0.69, "2", 0.40, "3", 0.25)
                .forEach((scenario, floor) -> assertThat(mean(values(figures, scenario, "calibrated", "abrupt-power")))
                        .isGreaterThan(floor - margin(floor, 900)));
        Map.of("1", 0.75, "2", 0.44, "3", 0.32).forEach((scenario, floor) -> {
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
        List<Figure> figures =
                run(
                                "hotspots",
                                Recipe.defaults()
                                        .with("preset", "calibrated", "paper")
                                        .with("bootstrap", 100),
                                60)
                        .stream()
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
        int trials = 60;
        List<Figure> figures =
                run("false-alarms", QUICK.with("bootstrap", 1), trials, "*@30", "*@120", "mood@365", "exp-mood@365");
        assertAtMost(figures, "(?!steady-rise|slow|repeats-0.6|only-y|40-days).*", "any-finding", 0.08, trials);
        assertAtMost(figures, "(slow|repeats-0.6).*", "any-finding", 0.10, trials);
        assertAtLeast(figures, "(mood|exp-mood|slider|yes-no|counts|zero).*", "any-finding", 0.03, trials);
        assertAtMost(figures, "steady-rise.*", "any-abrupt-change", 0.08, trials);
        assertAtMost(figures, ".*mood.*", "any-firm-hotspot", 0.02, trials);
        assertAtMost(figures, "(white|only-x).*", "any-concordant-hotspot", 0.03, trials);
        assertAtMost(figures, "(only-y|40-days).*", "any-concordant-hotspot", 0.07, trials);
    }

    @Test
    void aStricterAlphaIsKeptToo() throws Exception {
        int trials = 300;
        List<Figure> figures = run(
                "false-alarms",
                Recipe.preset("calibrated").with("alpha", 0.01).with("bootstrap", 1),
                trials,
                "mood@120",
                "exp-mood@120");
        assertAtMost(figures, ".*", "any-finding", 0.025, trials);
    }

    @Test
    void thePapersThresholdGivesManyFalseAlarms() throws Exception {
        int trials = 80;
        Map<String, Double> shares = Map.of("white-noise@100", 0.17, "ar-0.5@100", 0.79, "only-y@100", 0.94);
        List<Figure> paper = run(
                "false-alarms",
                Recipe.preset("paper").with("windows", 20).with("bootstrap", 1),
                trials,
                shares.keySet().toArray(String[]::new));
        shares.forEach((scenario, share) -> assertThat(values(paper, scenario, "paper 20", "any-threshold-hotspot")[0])
                .isCloseTo(share, within(margin(share, trials))));
    }

    @Test
    void stepsEpisodesAndLines() throws Exception {
        int trials = 100;
        List<Figure> figures = run("steps", QUICK, trials, "*@120");
        Map.of("white-noise.*", 0.90, "likert-mood.*", 0.80, "sd-triples.*", 0.82)
                .forEach((scenario, floor) -> assertAtLeast(figures, scenario, "power", floor, trials));
        Map.of("white-noise.*", 0.82, "likert-mood.*", 0.72, "sd-triples.*", 0.80)
                .forEach((scenario, floor) -> assertAtLeast(figures, scenario, "abrupt-power", floor, trials));
        assertAtLeast(figures, "(?!episode|line).*", "abrupt-coverage", 0.92, trials);
        assertAtMost(figures, "mood-3-sd.*", "extra-finding", 0.15, trials);

        Map.of("white-noise-7", 0.85, "log-normal-7", 0.85, "white-noise-14", 0.80, "mood-10", 0.70, "mood-7", 0.95)
                .forEach((kind, floor) ->
                        assertAtLeast(figures, "episode-" + kind + ".*", "episode-power", floor, trials));
        assertAtLeast(figures, "episode.*", "episode-ends", 0.80, trials);

        assertAtLeast(figures, "line-mood-3.*", "any-finding", 0.75, trials);
        assertAtMost(figures, "line-mood-3.*", "any-abrupt-change", 0.12, trials);
        assertAtMost(figures, "line-mood-2.*", "any-abrupt-change", 0.20, trials);
    }

    @Test
    void hotspotsBesideAFindingInY() throws Exception {
        int trials = 80;
        List<Figure> figures = run("pairs", QUICK, trials, "*@120");
        assertAtLeast(figures, "step-together-white.*", "any-concordant-hotspot", 0.88, trials);
        assertAtLeast(figures, "step-together-mood.*", "any-concordant-hotspot", 0.78, trials);
        assertAtLeast(figures, "episode-together-white.*", "any-episode-hotspot", 0.80, trials);
        assertAtMost(figures, ".*unrelated.*", "any-concordant-hotspot", 0.07, trials);
        assertAtMost(figures, ".*unrelated.*", "any-firm-hotspot", 0.02, trials);
        assertAtMost(figures, ".*later.*", "any-concordant-hotspot", 0.10, trials);
    }
}
