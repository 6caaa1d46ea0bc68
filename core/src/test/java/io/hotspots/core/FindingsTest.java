package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Episode;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Trend;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The three kinds of finding of the preset calibrated, and the hotspots that rest on them. */
class FindingsTest {
    private static final Analysis ANALYSIS = Data.of(Data.CALIBRATED);

    private static Detection anchor(double[] y) {
        return Data.only(ANALYSIS.analyze(y)).anchor();
    }

    /** Adds a shift to the days first..last. */
    private static double[] spell(double[] x, int first, int last, double size) {
        return Data.shift(Data.shift(x, first - 1, size), last, -size);
    }

    @Test
    void anEpisodeIsOneFindingWhoseEdgesAreAbruptChanges() {
        Detection found = anchor(spell(Data.noise(1, 120), 41, 49, 6));
        assertThat(found.episodes()).singleElement().satisfies(episode -> {
            assertThat(episode.period()).isEqualTo(new Interval(41, 49));
            assertThat(episode.shift().before()).isCloseTo(0, within(0.3));
            assertThat(episode.shift().after()).isCloseTo(6, within(1.0));
            assertThat(episode.pValue()).isLessThan(0.02);
            assertThat(Data.abrupt(found)).containsExactly(episode.onset(), episode.end());
        });
        assertThat(Data.days(found)).containsExactly(40, 49);
    }

    @Test
    void aSpellOfMoreThanFourWeeksOrWithoutAReturnIsTwoChanges() {
        for (double[] y : List.of(
                spell(Data.noise(1, 120), 41, 75, 6), Data.shift(Data.shift(Data.noise(1, 120), 40, 12), 50, -6))) {
            Detection found = anchor(y);
            assertThat(found.episodes()).isEmpty();
            assertThat(Data.abrupt(found)).hasSize(2);
        }
    }

    @Test
    void twoEpisodesAndAStepAreAllFoundThroughMissingDays() {
        double[] whole = Data.shift(spell(spell(Data.noise(3, 240), 31, 42, 6), 191, 200, -6), 120, 4);
        Detection found = anchor(Data.of(240, t -> t % 7 == 3 ? Double.NaN : whole[t]));
        assertThat(found.episodes())
                .extracting(Episode::period)
                .containsExactly(new Interval(31, 42), new Interval(191, 199));
        assertThat(Data.days(found)).containsExactly(30, 42, 120, 190, 199);
    }

    @Test
    void aCollapseIsFoundThoughSingleDaysAreAsLow() {
        double[] e = Data.noise(4, 120);
        Detection found = anchor(Data.of(
                120, t -> (t >= 60 && t < 68) || t % 37 == 5 ? 100 + 10 * e[t] : 6000 * Math.exp(0.6 * e[t])));
        assertThat(found.episodes()).extracting(Episode::period).containsExactly(new Interval(61, 68));
    }

    /** In a few such series, dating one change moves the slope of its neighbour away from that one's day. */
    @Test
    void aGradualChangeHoldsTheDayOfItsStep() {
        List<Trend> trends = IntStream.range(0, 200)
                .mapToObj(seed -> Data.noise(seed, 240))
                .flatMap(e -> anchor(Data.of(240, t -> 2.5 * Math.sin(t / 25.0) + e[t])).trends().stream())
                .toList();
        assertThat(trends)
                .hasSizeGreaterThan(100)
                .allMatch(trend ->
                        trend.changes().stream().allMatch(step -> trend.period().contains(step.day())));
    }

    @Test
    void aLineIsGradualAndHasItsSlope() {
        double[] e = Data.noise(1, 120);
        Detection found = anchor(Data.of(120, t -> 20 - t / 14.0 + e[t]));
        assertThat(found.changes()).isEmpty();
        assertThat(Drift.in(found)).singleElement().satisfies(drift -> {
            assertThat(drift.perWeek().orElseThrow()).isCloseTo(-0.5, within(0.07));
            assertThat(drift.period().length()).isGreaterThan(100);
            assertThat(drift.pValue().orElseThrow()).isLessThan(0.05);
        });
    }

    @Test
    void aHumpIsNoPairOfSteps() {
        double[] e = Data.noise(1, 365);
        Detection found = anchor(Data.of(365, t -> 5 * Math.sin(t / 116.0) + e[t]));
        assertThat(Data.abrupt(found)).isEmpty();
        assertThat(Drift.in(found))
                .extracting(drift -> drift.perWeek().orElseThrow() > 0)
                .containsExactly(true, false);
    }

    @Test
    void aWeeklyQuestionnaireMayWanderFromWeekToWeek() {
        int[] weeks = IntStream.range(0, 120).map(week -> 7 * week).toArray();
        long alarms = IntStream.range(0, 100)
                .mapToObj(seed -> Participant.of("p", List.of(Series.of("y", weeks, Data.ar(seed, 120, t -> 0.7)))))
                .map(person -> Data.only(ANALYSIS.analyze(person)).anchor())
                .filter(found -> !found.changes().isEmpty() || !found.trends().isEmpty())
                .count();
        assertThat(alarms).isLessThanOrEqualTo(10);
    }

    @Test
    void anEpisodeInBothSeriesIsOneFirmHotspot() {
        Run run = Data.only(
                ANALYSIS.analyze(spell(Data.noise(1, 120), 41, 49, 6), spell(Data.noise(2, 120), 42, 51, -6)));
        assertThat(run.hotspots()).singleElement().satisfies(found -> {
            assertThat(found.hotspot().isEpisode()).isTrue();
            assertThat(found.hotspot().period()).isEqualTo(new Interval(41, 51));
            assertThat(run.concordances(found.hotspot()).get(0).firm()).contains(true);
        });
    }

    @Test
    void aFaintChangeInXIsPromptedOnYsDateAndNowhereElse() {
        double[] y = Data.shift(Data.noise(1, 120), 60, 5);
        Function<Integer, List<Run>> runs = day -> IntStream.range(0, 40)
                .mapToObj(seed -> Data.only(ANALYSIS.analyze(y, Data.shift(Data.noise(100 + seed, 120), day, 0.9))))
                .toList();
        List<Run> together = runs.apply(60);
        assertThat(together)
                .allSatisfy(run -> assertThat(run.responses())
                        .singleElement()
                        .matches(response ->
                                response.shift().moved() == !run.hotspots().isEmpty()));
        assertThat(together.stream()
                        .flatMap(run ->
                                run.hotspots().stream().flatMap(found -> run.concordances(found.hotspot()).stream()))
                        .filter(Concordance::isPrompted))
                .hasSizeGreaterThan(5)
                .allMatch(pair -> pair.firm().equals(Optional.of(false)));
        assertThat(runs.apply(85)).filteredOn(run -> !run.hotspots().isEmpty()).hasSizeLessThan(5);
    }

    @Test
    void aLongFallAfterOneHighDayDoesNotRestOnThatDay() {
        double[] e = Data.noise(1, 98);
        Run run = Data.only(ANALYSIS.analyze(Data.of(98, t -> t == 67 ? 70 : t < 67 ? 16 + 3 * e[t] : 5 + e[t])));
        assertThat(Data.days(run.anchor())).containsExactly(68);
        assertThat(run.anchor().changes().get(0).cautions()).isEmpty();
    }

    @Test
    void answersThatBecomeAllTheSameHaveACaution() {
        Random random = new Random(1);
        Run run = Data.only(ANALYSIS.analyze(Data.of(120, t -> t < 40 ? random.nextInt(4) : 2)));
        assertThat(run.anchor().changes())
                .singleElement()
                .satisfies(change ->
                        assertThat(change.cautions()).singleElement().asString().contains("stopped attending"));
    }

    @Test
    void anotherMethodsChangesStayAndOnlyTheRealOneIsAbrupt() {
        double[] y = Data.shift(Data.ar(1, 120, t -> 0.8), 60, 8);
        for (Recipe recipe : List.of(
                Data.CALIBRATED.with("anchor", "pelt/y").with("preprocess", "none"),
                Data.CALIBRATED.with("calibrator", "fixed:value=1.5"))) {
            Detection plain =
                    Data.only(Data.of(recipe.with("shape", false)).analyze(y)).anchor();
            Detection shaped = Data.only(Data.of(recipe).analyze(y)).anchor();
            assertThat(shaped.changes())
                    .hasSizeGreaterThan(1)
                    .usingRecursiveFieldByFieldElementComparatorIgnoringFields("shape")
                    .isEqualTo(plain.changes());
            assertThat(Data.abrupt(shaped)).extracting(Change::day).containsExactly(60);
        }
    }
}
