package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Arguments;
import io.hotspots.api.Detection;
import io.hotspots.api.Detector;
import io.hotspots.api.Feature;
import io.hotspots.api.Input;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.api.Term;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a team's own feature is handed, what is kept to draw it, and which columns are self-reports. */
class OwnFeaturesTest {
    private static final Recipe QUICK =
            Data.CALIBRATED.with("calibrator", "surrogate:replications=39").with("bootstrap", 20);

    /** Answers that are 1 or 2 for 60 days, and then 2 or 5. */
    private static double[] answers() {
        double[] noise = Data.noise(1, 120);
        return Data.of(120, t -> noise[t] > 0.6 ? 2 : t < 60 ? 1 : 5);
    }

    /** The circular mean of times of day, from 0 to 24. */
    private static final class Clock implements Feature, Feature.Formula {
        private static final double HOUR = Math.PI / 12;

        @Override
        public String name() {
            return "clock";
        }

        @Override
        public String description() {
            return "The usual time of day.";
        }

        @Override
        public Formula formula(Arguments arguments) {
            return this;
        }

        @Override
        public Offset offset() {
            return Offset.OTHER;
        }

        @Override
        public int addedTerms() {
            return 2;
        }

        @Override
        public void terms(double[][] x, double[][] added, int count) {
            for (int i = 0; i < count; i++) {
                added[0][i] = Math.cos(HOUR * x[0][i]);
                added[1][i] = Math.sin(HOUR * x[0][i]);
            }
        }

        @Override
        public void evaluate(double[][] means, double[] value, double[][] gradient, int count) {
            for (int i = 0; i < count; i++) {
                double size = HOUR * (means[1][i] * means[1][i] + means[2][i] * means[2][i]);
                value[i] = (Math.atan2(means[2][i], means[1][i]) / HOUR + 24) % 24;
                gradient[0][i] = 0;
                gradient[1][i] = -means[2][i] / size;
                gradient[2][i] = means[1][i] / size;
            }
        }
    }

    /** Describes its changes by the largest value, and notes whether its series are dated. */
    private record Highest(Set<Boolean> dated) implements Detector, Detector.Scan {
        @Override
        public String name() {
            return "highest";
        }

        @Override
        public String description() {
            return "The largest value.";
        }

        @Override
        public Scan scan(List<String> series, List<Term> terms, Arguments arguments) {
            return this;
        }

        @Override
        public List<Input> inputs() {
            return List.of(new Input("y", 0));
        }

        @Override
        public double[] curve(List<Series> columns, int window) {
            Series x = columns.get(0);
            dated.add(x.isDated());
            return Data.of(
                    x.size(),
                    t -> t < window || t + window >= x.size()
                            ? 0
                            : Math.abs(mean(x.slice(t + 1, t + 1 + window)) - mean(x.slice(t + 1 - window, t + 1)))
                                    * Math.sqrt(window / 2.0));
        }

        @Override
        public List<Shift> describe(List<Series> before, List<Series> after) {
            dated.add(before.get(0).isDated());
            return List.of(Shift.of("y", "highest", highest(before.get(0)), highest(after.get(0))));
        }

        private static double highest(Series series) {
            return Arrays.stream(series.values()).max().orElseThrow();
        }
    }

    private static double mean(Series series) {
        return Arrays.stream(series.values()).average().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"calibrated, OTHER", "calibrated, IGNORED", "paper, OTHER"})
    void aFeatureToWhichUnitsMatterSeesOnlyThePersonsOwnValues(String preset, Feature.Offset offset) {
        Share share = new Share(offset, new HashSet<>());
        Analysis analysis = Analysis.of(
                QUICK.with("preset", preset).with("windows", 30).with("anchor", "y.share"), Data.CATALOG.with(share));
        share.seen().clear();
        Detection found = Data.only(analysis.analyze(answers())).anchor();
        assertThat(share.seen()).containsExactlyInAnyOrder(1.0, 2.0, 5.0);
        assertThat(Data.days(found)).anyMatch(day -> Math.abs(day - 60) <= 10);
    }

    @Test
    void fewerAnswersADayAreNoChangeInAFeature() {
        Analysis analysis = Analysis.of(
                QUICK.with("anchor", "y.share"), Data.CATALOG.with(new Share(Feature.Offset.OTHER, new HashSet<>())));
        double[] answers = Data.of(120, t -> 8 - Math.floor(t / 15.0));
        long found = IntStream.range(0, 100)
                .filter(seed -> {
                    double[] noise = Data.noise(seed, 120);
                    Participant person = Participant.of(
                                    "p",
                                    List.of(Series.of(
                                            "y", Data.of(120, t -> 3 + 1.5 * noise[t] / Math.sqrt(answers[t])))))
                            .withReadings(List.of(Series.of("y", answers)));
                    return Data.only(analysis.analyze(person)).anchor().pValue().orElseThrow() <= 0.05;
                })
                .count();
        assertThat(found).isLessThanOrEqualTo(8);
    }

    @Test
    void aGradualChangeInAShareStaysBetweenNoneAndAll() {
        Analysis analysis = Analysis.of(
                QUICK.with("anchor", "y.share"), Data.CATALOG.with(new Share(Feature.Offset.OTHER, new HashSet<>())));
        assertThat(IntStream.range(0, 20)
                        .mapToObj(seed -> Data.noise(seed, 200))
                        .flatMap(noise ->
                                Data.only(analysis.analyze(Data.of(200, t -> 2 + t / 50.0 + noise[t])))
                                        .anchor()
                                        .trends()
                                        .stream())
                        .flatMap(trend ->
                                Stream.of(trend.shift().before(), trend.shift().after())))
                .isNotEmpty()
                .allMatch(share -> share >= 0 && share <= 1);
    }

    private static Detection bedtimes(IntToDoubleFunction usual) {
        double[] noise = Data.noise(2, 120);
        return Data.only(Analysis.of(QUICK.with("anchor", "y.clock"), Data.CATALOG.with(new Clock()))
                        .analyze(Data.of(120, t -> (usual.applyAsDouble(t) + 0.5 * noise[t]) % 24)))
                .anchor();
    }

    @Test
    void aBedtimeThatPassesMidnightRises() {
        assertThat(bedtimes(t -> t < 60 ? 23 : 25).changes()).singleElement().satisfies(change -> {
            Shift shift = change.shifts().get(0);
            assertThat(shift.after() - shift.before()).isCloseTo(2, within(0.4));
            assertThat(shift.display().after()).isCloseTo(25, within(0.3));
        });
        assertThat(bedtimes(t -> t < 55 ? 23.9 : t < 65 ? 27 : 24.1).episodes())
                .singleElement()
                .satisfies(episode -> {
                    assertThat(Math.IEEEremainder(episode.shift().display().before(), 24))
                            .isCloseTo(0, within(0.2));
                    assertThat(episode.shift().after() - episode.shift().before())
                            .isCloseTo(3, within(0.6));
                });
    }

    @Test
    void aGradualChangeInACorrelationKeepsToValuesThatItCanTake() {
        Analysis analysis = Data.of(QUICK.with("anchor", "y.autocorrelation"));
        List<ParticipantResult> results = IntStream.range(0, 12)
                .mapToObj(seed -> analysis.analyze(Data.ar(seed, 300, t -> -0.85 + 1.7 * t / 300)))
                .filter(result -> !Data.only(result).anchor().trends().isEmpty())
                .toList();
        assertThat(results).hasSizeGreaterThan(3).allSatisfy(result -> {
            Detection found = Data.only(result).anchor();
            Shift shift = found.trends().get(0).shift();
            assertThat(shift.before()).isBetween(-1.0, shift.after());
            assertThat(shift.after()).isLessThan(1);
            assertThat(result.tracked(found).get(0).levels()).hasSizeGreaterThan(1);
        });
    }

    @Test
    void aUsersTransformThatIsSkippedIsNoted() {
        PluginCatalog catalog = Data.CATALOG.with(new Share(Feature.Offset.OTHER, new HashSet<>()));
        Recipe recipe = QUICK.with("anchor", "y.share");
        assertThat(Analysis.of(recipe, catalog).notes()).isEmpty();
        assertThat(Analysis.of(recipe.withFirstSteps(List.of("log")), catalog).notes())
                .singleElement()
                .asString()
                .contains("log has no effect on y.share");
        assertThat(Data.of(QUICK.with("anchor", "y.autocorrelation+y.autocovariance")
                                .withFirstSteps(List.of("log")))
                        .notes())
                .isEmpty();
    }

    @Test
    void theCourseOfAFeatureIsInTheSeriesOwnUnits() {
        double[] y = answers();
        ParticipantResult result = Analysis.of(
                        QUICK.with("anchor", "y.mean+y.share"),
                        Data.CATALOG.with(new Share(Feature.Offset.OTHER, new HashSet<>())))
                .analyze(y);
        Detection found = Data.only(result).anchor();
        assertThat(result.tracked(found)).extracting(FeatureCourse::feature).containsExactly("share");
        FeatureCourse course = result.tracked(found).get(0);
        Series high = Series.of("high", Data.of(120, t -> y[t] >= 4 ? 1 : 0));
        assertThat(course.running().value(65)).isCloseTo(mean(high.slice(55, 75)), within(1e-12));
        assertThat(course.running().value(119)).isCloseTo(mean(high.slice(100, 120)), within(1e-12));
        assertThat(course.levels()).hasSize(2);
        assertThat(course.level(120).orElseThrow())
                .isCloseTo(mean(high.slice(Data.days(found).get(0), 120)), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDetectorKnowsWhetherDaysAreDatesAndIsDrawnInItsOwnTerms(boolean dated) {
        Highest detector = new Highest(new HashSet<>());
        List<Series> series = List.of(Series.of("y", Data.without(answers(), 10, 10)));
        ParticipantResult result = Analysis.of(
                        QUICK.with("anchor", "highest/y").withFirstSteps(List.of("interpolate")),
                        Data.CATALOG.with(detector))
                .analyze(dated ? Participant.dated("p", series) : Participant.of("p", series));
        assertThat(detector.dated).containsExactly(dated);
        FeatureCourse course = result.tracked(Data.only(result).anchor()).get(0);
        assertThat(course.running().values()).startsWith(2).endsWith(5);
        assertThat(course.level(120)).hasValue(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"calibrated", "paper"})
    void furtherSelfReportsAreNeverPassive(String preset) {
        List<Series> series = Stream.of("sad", "anxious", "tired", "steps")
                .map(name -> Series.of(name, Data.shift(Data.noise(name.hashCode(), 100), 50, 3)))
                .toList();
        Recipe items = QUICK.with("preset", preset)
                .with("windows", 20)
                .with("y", "sad")
                .with("anchor", "y.mean+anxious.mean+tired.mean");
        assertThat(Data.of(items).selfReports()).containsExactly("sad", "anxious", "tired");
        Run alone = Data.only(Data.of(items).analyze(Participant.of("p", series)));
        assertThat(alone.anchor().changes()).isNotEmpty();
        assertThat(alone.measures()).isEmpty();
        assertThat(alone.hotspots()).isEmpty();

        Run paired = Data.only(Data.of(items.with("x", "steps")).analyze(Participant.of("p", series)));
        assertThat(paired.measures()).containsExactly("steps");
        assertThat(paired.passive()).extracting(Detection::series).containsExactly(List.of("steps"));
        assertThat(paired.hotspots()).isNotEmpty();
        assertThat(Data.of(items.with("x", "tired")).selfReports()).containsExactly("sad", "anxious");
    }
}
