package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Arguments;
import io.hotspots.api.Course;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.SettingException;
import io.hotspots.api.Smoother;
import io.hotspots.api.Spell;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CourseStageTest {
    private static final int DAYS = 100;
    private static final Interval PERIOD = new Interval(41, 50);
    private static final double[] Y = Data.of(DAYS, t -> (PERIOD.contains(t + 1) ? 7 : 3) + t % 2);
    private static final double[] X = Data.of(DAYS, t -> (PERIOD.contains(t + 1) ? 5 : 8) + t % 2);

    private record Outside(Function<Series, Course> code) implements Smoother {
        @Override
        public String name() {
            return "outside";
        }

        @Override
        public String description() {
            return "Does as the test says.";
        }

        @Override
        public Course smooth(Series series, Arguments arguments) {
            return code.apply(series);
        }
    }

    /** The values as their own level. */
    private static Course withSpells(Series series, Spell... spells) {
        return new Course(series, series, series, List.of(spells));
    }

    private static Spell high(Interval period) {
        return new Spell(period, Spell.Direction.HIGH, 0.95);
    }

    private static ParticipantResult analyze(Function<Series, Course> smoother, double[] y, double[] x) {
        return Analysis.of(Data.PLAIN.with("smoother", "outside"), Data.CATALOG.with(new Outside(smoother)))
                .analyze(y, x);
    }

    private static SeriesSpell onlySpell(double[] y, double[] x) {
        ParticipantResult result = analyze(
                series -> series.name().equals("y") ? withSpells(series, high(PERIOD)) : withSpells(series), y, x);
        assertThat(result.courses()).map(course -> course.data().name()).containsExactly("y", "x");
        return result.course("y").orElseThrow().spells().stream()
                .filter(spell -> spell.period().contains(45))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aSpellGetsItsMeansAndThoseOfEachMeasure() {
        SeriesSpell spell = onlySpell(Y, X);
        assertThat(spell.usual()).isEqualTo(4);
        assertThat(spell.during()).isEqualTo(7.5);
        assertThat(spell.measures()).singleElement().satisfies(measure -> {
            assertThat(measure.usual()).isEqualTo(8.5);
            assertThat(measure.during()).isEqualTo(5.5);
            assertThat(measure.p()).isLessThan(0.01);
        });
    }

    @Test
    void aTypingErrorDecidesNoMean() {
        double[] y = Y.clone();
        double[] x = X.clone();
        y[44] = -700;
        x[45] = 590;
        SeriesSpell spell = onlySpell(y, x);
        assertThat(spell.during()).isCloseTo(7.5, within(0.11));
        assertThat(spell.measures().get(0).during()).isCloseTo(5.5, within(0.11));
    }

    @Test
    void aMeasureWithoutAValueInTheSpellIsLeftOut() {
        assertThat(onlySpell(Y, Data.without(X, 41, 50)).measures()).isEmpty();
    }

    @Test
    void aSpellThatItsDaysContradictIsNotTold() {
        ParticipantResult result = analyze(series -> withSpells(series, high(PERIOD)), Y, X);
        assertThat(result.course("y").orElseThrow().spells()).hasSize(1);
        assertThat(result.course("x").orElseThrow().spells()).isEmpty();
    }

    static Stream<Function<Series, Course>> faults() {
        return Stream.of(
                series -> null,
                series -> {
                    throw new IllegalStateException("boom");
                },
                series -> withSpells(series.slice(1, series.size())),
                series -> withSpells(series.withValues(Data.of(DAYS, t -> Double.NaN))),
                series -> new Course(series, series, series.withValues(new double[DAYS]), List.of()),
                series -> withSpells(series, high(new Interval(90, 600))),
                series -> withSpells(series, high(PERIOD), high(PERIOD)),
                series -> withSpells(series, new Spell(PERIOD, Spell.Direction.HIGH, Double.NaN)));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultySmootherIsNamed(Function<Series, Course> fault) {
        ParticipantResult result = analyze(fault, Y, X);
        assertThat(result.status()).isEqualTo(ParticipantResult.Status.FAILED);
        assertThat(result.reason().orElseThrow()).startsWith("plugin 'outside'");
    }

    @Test
    void onlyCalibratedHasACourseAndItAltersNoFinding() {
        double[] y = Data.shift(Data.noise(1, DAYS), 60, 3);
        ParticipantResult with = Data.of(Data.CALIBRATED).analyze(y);
        ParticipantResult without =
                Data.of(Data.CALIBRATED.with("smoother", "none")).analyze(y);
        assertThat(with.course("y").orElseThrow().spells()).hasSize(1);
        assertThat(without.courses()).isEmpty();
        assertThat(Data.of(Data.CALIBRATED).methods("calibrated"))
                .anyMatch(sentence -> sentence.contains("Kalman smoother"));
        assertThat(Data.only(with).anchor().changes())
                .isNotEmpty()
                .isEqualTo(Data.only(without).anchor().changes());
        assertThat(Data.of(Data.PLAIN).analyze(y).courses()).isEmpty();
    }

    @Test
    void twoAnalysesCannotHaveTwoSmoothers() {
        Recipe recipe =
                Recipe.parse("version: 1\nanalyses:\n- preset: calibrated\n- {preset: paper, smoother: outside}");
        assertThatThrownBy(() -> Analysis.of(recipe, Data.CATALOG.with(new Outside(CourseStageTest::withSpells))))
                .isInstanceOf(SettingException.class)
                .hasMessageContaining("course and outside");
    }
}
