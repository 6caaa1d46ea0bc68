package io.hotspots.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hotspots.api.Arguments;
import io.hotspots.api.Detection;
import io.hotspots.api.Detector;
import io.hotspots.api.Feature;
import io.hotspots.api.Hotspot;
import io.hotspots.api.HotspotRule;
import io.hotspots.api.Input;
import io.hotspots.api.Interval;
import io.hotspots.api.Plugin;
import io.hotspots.api.Preprocessor;
import io.hotspots.api.Series;
import io.hotspots.api.Term;
import io.hotspots.api.ThresholdCalibrator;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each check of each contract passes on a sound plugin, and fails on one that is broken in its way. */
class BrokenPluginsTest {
    private static final AtomicInteger CALLS = new AtomicInteger();

    @ParameterizedTest
    @CsvSource({"unasked, isHandedItsUnits", "numb, isHandedItsUnits"})
    void featureWithUnits(String fault, String check) throws Exception {
        expect(fault, check, flaw -> new FeatureContract() {
            @Override
            protected Feature plugin() {
                return new FlawedShare(flaw);
            }

            @Override
            protected List<Double> valuesInOwnUnits() {
                return List.of(1.0, 2.0, 3.0, 4.0, 5.0);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "name, declaresItself", "stateful, isDeterministic", "flat, isFiniteOnFlatAndShortInput",
        "gradient, gradientIsTheDerivative", "offset, respondsToOffsetAsDeclared", "units, ignoresUnits"
    })
    void feature(String fault, String check) throws Exception {
        expect(fault, check, flaw -> new FeatureContract() {
            @Override
            protected Feature plugin() {
                return new FlawedFeature(flaw);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "stateful, isDeterministic",
        "flat, findsNothingInFlatInput",
        "length, handlesShortInput",
        "days, readsDaysOnlyAsDeclared",
        "units, ignoresUnitsAndOffset",
        "local, partsOfTheCurveAgreeWithTheWhole"
    })
    void detector(String fault, String check) throws Exception {
        expect(fault, check, flaw -> new DetectorContract() {
            @Override
            protected Detector plugin() {
                return new FlawedDetector(flaw);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "stateful, isDeterministic",
        "flat, handlesFlatAndShortInput",
        "units, ignoresUnitsAndOffset",
        "alpha, isMonotone"
    })
    void calibrator(String fault, String check) throws Exception {
        expect(fault, check, flaw -> new CalibratorContract() {
            @Override
            protected ThresholdCalibrator plugin() {
                return new FlawedCalibrator(flaw);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "stateful, isDeterministic",
        "flat, findsNothingInFlatInput",
        "short, handlesShortInput",
        "units, ignoresUnits"
    })
    void rule(String fault, String check) throws Exception {
        expect(fault, check, flaw -> new RuleContract() {
            @Override
            protected HotspotRule plugin() {
                return new FlawedRule(flaw);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "stateful, isDeterministic",
        "flat, keepsFlatInputFlat",
        "short, handlesShortInput",
        "units, ignoresUnits",
        "kind, isOfItsKind"
    })
    void preprocessor(String fault, String check) throws Exception {
        expect(fault, check, flaw -> new PreprocessorContract() {
            @Override
            protected Preprocessor plugin() {
                return new FlawedPreprocessor(flaw);
            }
        });
    }

    private static void expect(String fault, String check, Function<String, PluginContract<?>> contract)
            throws Exception {
        Method method = contract.apply("").getClass().getMethod(check);
        method.invoke(contract.apply(""));
        assertThatThrownBy(() -> method.invoke(contract.apply(fault)))
                .isInstanceOf(InvocationTargetException.class)
                .cause()
                .isInstanceOfAny(AssertionError.class, IndexOutOfBoundsException.class);
    }

    private abstract static class Flawed implements Plugin {
        private final String fault;

        Flawed(String fault) {
            this.fault = fault;
        }

        boolean has(String flaw) {
            return fault.equals(flaw);
        }

        int drift() {
            return has("stateful") ? CALLS.incrementAndGet() : 0;
        }

        @Override
        public String name() {
            return has("name") ? "My Plugin" : "flawed";
        }

        @Override
        public String description() {
            return "Sound, but for one flaw.";
        }
    }

    private static final class FlawedFeature extends Flawed implements Feature, Feature.Formula {
        FlawedFeature(String fault) {
            super(fault);
        }

        @Override
        public Formula formula(Arguments arguments) {
            return this;
        }

        @Override
        public Offset offset() {
            return has("offset") ? Offset.IGNORED : Offset.FOLLOWED;
        }

        @Override
        public void evaluate(double[][] means, double[] value, double[][] gradient, int count) {
            for (int i = 0; i < count; i++) {
                double m = means[0][i];
                value[i] = has("flat") ? m * m / m : has("units") ? m + m * m : m + drift();
                gradient[0][i] = has("gradient") ? 2 : has("units") ? 1 + 2 * m : 1;
            }
        }
    }

    /** The share of jumps of two points or more. */
    private static final class FlawedShare extends Flawed implements Feature, Feature.Formula {
        FlawedShare(String fault) {
            super(fault);
        }

        @Override
        public Formula formula(Arguments arguments) {
            return this;
        }

        @Override
        public Offset offset() {
            return Offset.IGNORED;
        }

        @Override
        public boolean needsUnits() {
            return !has("unasked");
        }

        @Override
        public List<Integer> lags() {
            return List.of(0, 1);
        }

        @Override
        public int addedTerms() {
            return 1;
        }

        @Override
        public void terms(double[][] x, double[][] added, int count) {
            for (int i = 0; i < count; i++) {
                added[0][i] = Math.abs(x[0][i] - x[1][i]) >= (has("numb") ? 20 : 2) ? 1 : 0;
            }
        }

        @Override
        public void evaluate(double[][] means, double[] value, double[][] gradient, int count) {
            for (int i = 0; i < count; i++) {
                value[i] = means[2][i];
                gradient[0][i] = 0;
                gradient[1][i] = 0;
                gradient[2][i] = 1;
            }
        }
    }

    private static final class FlawedDetector extends Flawed implements Detector, Detector.Scan {
        FlawedDetector(String fault) {
            super(fault);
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
        public boolean readsDays() {
            return false;
        }

        @Override
        public boolean isLocal() {
            return has("local");
        }

        @Override
        public double[] curve(List<Series> columns, int window) {
            double[] x = columns.get(0).values();
            DoubleSummaryStatistics all = Arrays.stream(x).summaryStatistics();
            double range = has("days") ? columns.get(0).day(2) : has("units") ? 1 : all.getMax() - all.getMin();
            return Arrays.stream(x)
                    .skip(has("length") ? 1 : 0)
                    .map(value -> range == 0 && !has("flat") ? 0 : (value - all.getMin()) / range + drift())
                    .toArray();
        }
    }

    private static final class FlawedCalibrator extends Flawed implements ThresholdCalibrator {
        FlawedCalibrator(String fault) {
            super(fault);
        }

        @Override
        public Calibration calibrate(ThresholdCalibrator.Context context, Arguments arguments) {
            Series series = context.series().get(0);
            double level = has("flat") && series.isConstant()
                    ? Double.NaN
                    : has("units") ? series.value(0) : has("alpha") ? context.alpha() : 1 / context.alpha() + drift();
            return () -> level;
        }
    }

    private static final class FlawedRule extends Flawed implements HotspotRule {
        FlawedRule(String fault) {
            super(fault);
        }

        @Override
        public List<Hotspot> find(Evidence evidence, Arguments arguments) {
            Detection source = has("short") ? evidence.cross().get(0) : evidence.anchor();
            return has("flat")
                    ? List.of(Hotspot.of(new Interval(1, 2)))
                    : source.changes().stream()
                            .filter(change ->
                                    !has("units") || change.shifts().get(0).after() > 1)
                            .map(change -> Hotspot.of(new Interval(change.day(), change.day() + drift())))
                            .toList();
        }
    }

    private static final class FlawedPreprocessor extends Flawed implements Preprocessor {
        FlawedPreprocessor(String fault) {
            super(fault);
        }

        @Override
        public Kind kind() {
            return has("kind") ? Kind.RANK_TRANSFORM : Kind.TRANSFORM;
        }

        @Override
        public Series apply(Series series, Preprocessor.Context context, Arguments arguments) {
            double origin = series.value(has("short") ? 5 : 0);
            return series.withValues(Arrays.stream(series.values())
                    .map(value -> has("units")
                            ? Math.log1p(value)
                            : value
                                    - origin
                                    + drift()
                                    + (has("flat") ? context.random().nextDouble() : 0))
                    .toArray());
        }
    }
}
