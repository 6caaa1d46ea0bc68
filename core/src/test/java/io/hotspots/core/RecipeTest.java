package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hotspots.api.SettingException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecipeTest {
    private static List<Object> values(Recipe recipe, String key) {
        return recipe.resolved().stream().map(analysis -> analysis.get(key)).toList();
    }

    @Test
    void calibratedRunsUnlessAnotherPresetIsNamed() {
        assertThat(values(Recipe.defaults().with("windows", 10), "name")).containsExactly("calibrated");
        assertThat(values(Recipe.defaults().with("rules", "ci"), "name")).containsExactly("calibrated");
        assertThat(values(Recipe.preset("paper").with("rules", "ci"), "name")).containsExactly("paper");
        Recipe both = Recipe.parse("{version: 1, preset: [calibrated, paper], alpha: 0.1}");
        assertThat(values(both, "name")).containsExactly("calibrated", "paper");
        assertThat(both.resolved())
                .isEqualTo(Recipe.defaults()
                        .with("preset", "calibrated", "paper")
                        .with("alpha", 0.1)
                        .resolved());
        assertThat(values(Recipe.preset("calibrated").with("rules", "ci"), "anchor"))
                .containsExactly("likelihood/y");
    }

    @Test
    void laterSettingsOverrideTheFile() {
        Recipe file = Recipe.parse(
                "{version: 1, alpha: 0.1, analyses: [{preset: calibrated, windows: 15}, {name: mine, alpha: 0.2}]}");
        assertThat(values(file, "alpha")).containsExactly(0.1, 0.2);
        assertThat(values(file.with("alpha", 0.01), "alpha")).containsExactly(0.01, 0.01);
        assertThat(values(file.with("preset", "calibrated"), "windows")).containsExactly(List.of(15L));
        assertThat(values(Recipe.parse("{version: 1, preset: calibrated}").with("preset", "paper"), "calibrator"))
                .containsExactly("random-walk");
    }

    @Test
    void theResolvedRecipeReadsBackTheSame() {
        Recipe recipe = Recipe.defaults()
                .with("y", "no")
                .with("x", "007", "null", "a: b #c", "schlaf\u00e4", "1e3")
                .with("alpha", "0.0001")
                .with("missing", "-99");
        Recipe again = Recipe.parse(recipe.toYaml());
        assertThat(again.resolved()).isEqualTo(recipe.resolved());
        assertThat(again.toYaml()).isEqualTo(recipe.toYaml());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "version: 1;y: a;windwos: [20] | line 3: unknown key 'windwos'. Did you mean 'windows'?",
                "version: 1;analyses:;  - preset: paper;    seed: 4 | line 4: unknown key 'seed'",
                "version: 1;;alpha: 2 | line 3: alpha must be a number from 0.0001 to 0.5",
                "novel: 1;version: 2 | line 2: this release reads version 1",
                "y: a | add the line 'version: 1'",
                "version: 1;y: a;y: b | line 3: the key 'y' appears twice",
                "version: 1;x: [a | not valid YAML",
                "version: 1;calibrator: fixed | fixed needs the parameter value",
                "version: 1;anchor: y.varience | unknown feature 'varience'. Did you mean 'variance'?",
                "version: 1;anchor: likelihood/y.mean | write likelihood/y",
                "version: 1;rules: concordant:lags=3 | Did you mean 'lag'?",
                "version: 1;anchor: y.autocovariance:lag=0 | lag must be a whole number from 1 to 1000",
                "version: 1;preprocess: stepz=log | unknown target of preprocessing 'stepz'",
                "version: 1;windows: 3 | window must be 5 or more for likelihood/y",
                "version: 1;analyses: [{preset: calibrated}, {alpha: 0.1}] | same name"
            })
    void faultsNameTheirPlaceAndCure(String lines, String message) {
        assertThatThrownBy(() -> Data.of(Recipe.parse(lines.replace(';', '\n'))))
                .isInstanceOf(SettingException.class)
                .hasMessageContaining(message);
    }
}
