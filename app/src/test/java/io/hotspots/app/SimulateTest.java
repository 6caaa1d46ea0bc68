package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateTest {
    @TempDir
    Path folder;

    @Test
    void csvHasTheReferenceColumnsWhateverTheThreads() {
        String csv = Call.of("simulate univariate --replications 12 --format csv --threads 1")
                .succeeds()
                .out();
        assertThat(csv)
                .startsWith("study,scenario,method,window,case,metric,value,")
                .containsPattern("\nunivariate,2,joint-mosum,40,3,power,0.\\d+,0.\\d+,0.226,measured\n")
                .containsPattern("\nunivariate,2,stepr,,3,power,0.\\d+,0.\\d+,0.436,measured\n")
                .doesNotContain("quoted")
                .isEqualTo(Call.of("simulate univariate --replications 12 --format csv --threads 2")
                        .out());
    }

    @Test
    void theIllustrationsAreDataFilesWithHotspots() {
        assertThat(Call.of("simulate illustration --replications 2 --out", folder)
                        .succeeds()
                        .out())
                .contains("hit-rate");
        for (String name : List.of("mean", "variance")) {
            assertThat(Call.of("analyze", folder.resolve("illustration-" + name + ".csv"), "--y y --x x --preset paper")
                            .succeeds()
                            .out())
                    .contains("Hotspot with x (rule threshold");
        }
    }

    @Test
    void aTeamMeasuresItsOwnRecipe() {
        assertThat(Call.of(
                                "simulate custom --scenario ../examples/autocorrelation-scenario.yaml --config ../examples/autocovariance-recipe.yaml",
                                "--replications 20 --format csv")
                        .succeeds()
                        .out())
                .containsPattern("custom,autocorrelation,autocovariance,100,,power,(1.0|0.9)")
                .contains("custom,autocorrelation-null,autocovariance,100,,any-change,");
    }

    @Test
    void faultsAreRefused() throws IOException {
        Call.of("simulate univarate").isRefused("Did you mean 'univariate'?");
        Call.of("simulate steps --only mood-3-sd@12").isRefused("Did you mean 'mood-3-sd@120'?");
        Call.of("simulate hotspots --replications 99999999").isRefused("from 1 to 1000000");
        Path scenario =
                Files.writeString(folder.resolve("s.yaml"), "version: 1\ny:\n  regimes:\n    - {until: 30, maen: 1}\n");
        Call.of("simulate custom --scenario", scenario).isRefused("s.yaml, line 4", "Did you mean 'mean'?");
        Files.writeString(scenario, "version: 1\ny:\n  regimes:\n    - {until: 15}\n");
        Call.of("simulate custom --scenario", scenario).isRefused("too few days");
    }
}
