package io.hotspots.meanvar.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Arguments;
import io.hotspots.api.Course;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Smoother;
import io.hotspots.api.Spell;
import io.hotspots.meanvar.internal.course.CourseSmoother;
import io.hotspots.stats.Vectors;
import io.hotspots.testkit.SmootherContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CourseSmootherTest extends SmootherContract {
    private final SplittableRandom random = new SplittableRandom(1);

    @Override
    protected Smoother plugin() {
        return new CourseSmoother();
    }

    private Course course(Series series) {
        return plugin().smooth(series, Arguments.of(plugin(), Map.of()));
    }

    private Series noisy(int days, IntToDoubleFunction level) {
        return Series.of("y", Vectors.of(days, t -> level.applyAsDouble(t + 1) + random.nextGaussian()));
    }

    private static List<String[]> reference(String file, String id) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/course", file)).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[0].equals(id))
                .toList();
    }

    /** The reference values come from dense matrices. */
    @ParameterizedTest
    @ValueSource(strings = {"white", "recurring", "gaps", "sharp", "wild", "weekly"})
    void agreesWithTheReference(String id) throws IOException {
        List<String[]> rows = reference("course.csv", id);
        Course course = course(Series.of(
                "y",
                rows.stream().mapToInt(row -> Integer.parseInt(row[1])).toArray(),
                rows.stream().mapToDouble(row -> Double.parseDouble(row[2])).toArray()));
        assertThat(course.level().values())
                .containsExactly(
                        rows.stream()
                                .mapToDouble(row -> Double.parseDouble(row[3]))
                                .toArray(),
                        within(1e-6));
        List<String[]> spells = reference("course-spells.csv", id);
        assertThat(course.spells())
                .map(spell -> spell.period().first() + "," + spell.period().last() + "," + spell.direction())
                .isEqualTo(spells.stream()
                        .map(row -> row[1] + "," + row[2] + "," + row[3])
                        .toList());
        assertThat(course.spells().stream().mapToDouble(Spell::probability).toArray())
                .containsExactly(
                        spells.stream()
                                .mapToDouble(row -> Double.parseDouble(row[4]))
                                .toArray(),
                        within(1e-6));
    }

    @Test
    void theBandHoldsAWanderingLevelOnAbout95PercentOfDays() {
        int held = 0;
        for (int replication = 0; replication < 100; replication++) {
            double[] level = new double[200];
            level[0] = random.nextGaussian();
            for (int t = 1; t < level.length; t++) {
                level[t] = 0.9 * level[t - 1] + Math.sqrt(1 - 0.81) * random.nextGaussian();
            }
            Course course = course(noisy(level.length, day -> level[day - 1]));
            for (int t = 0; t < level.length; t++) {
                held += course.lower().value(t) <= level[t]
                                && level[t] <= course.upper().value(t)
                        ? 1
                        : 0;
            }
        }
        assertThat(held / 20_000.0).isBetween(0.92, 0.97);
    }

    @Test
    void aWeeklyRhythmIsNeitherASpellNorHidesOne() {
        IntToDoubleFunction workdays = day -> day % 7 < 4 ? 8 : 0;
        assertThat(course(noisy(140, workdays).dated(true)).spells()).isEmpty();
        Interval raised = new Interval(60, 80);
        assertThat(course(noisy(140, day -> workdays.applyAsDouble(day) + (raised.contains(day) ? 3 : 0))
                                .dated(true))
                        .spells())
                .singleElement()
                .satisfies(spell -> {
                    assertThat(spell.period().first()).isCloseTo(raised.first(), within(3));
                    assertThat(spell.period().last()).isCloseTo(raised.last(), within(3));
                });
    }

    @Test
    void aWeekInThreeYearsIsNotTakenForTypingErrors() {
        Course course = course(noisy(1095, day -> day > 500 && day <= 507 ? 12 : 0));
        assertThat(course.spells())
                .singleElement()
                .matches(spell -> spell.period().contains(504));
        assertThat(course.level().value(503)).isGreaterThan(8);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 35, 19})
    void typingErrorsDoNotMoveTheLevel(int every) {
        Course course = course(noisy(120, day -> day % every == 0 ? 50 * day : 7));
        assertThat(course.spells()).isEmpty();
        assertThat(Arrays.stream(course.level().values())).allMatch(level -> Math.abs(level - 7) < 0.5);
    }

    @Test
    void yesOrNoKeepsItsBandOnTheScale() {
        Course course = course(Series.of("y", Vectors.of(120, t -> t >= 40 && t < 60 ? 1 : 0)));
        assertThat(course.spells())
                .singleElement()
                .matches(spell -> spell.period().contains(50));
        assertThat(Arrays.stream(course.lower().values())).allMatch(value -> value >= 0);
        assertThat(Arrays.stream(course.upper().values())).allMatch(value -> value <= 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e200})
    void extremeUnitsGiveTheSameSpells(double unit) {
        Series series = noisy(120, day -> day > 40 && day <= 60 ? 4 : 0);
        assertThat(course(series.withValues(Vectors.of(120, t -> unit * series.value(t))))
                        .spells())
                .isNotEmpty()
                .map(Spell::period)
                .isEqualTo(course(series).spells().stream().map(Spell::period).toList());
    }
}
