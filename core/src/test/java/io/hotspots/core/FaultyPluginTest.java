package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Arguments;
import io.hotspots.api.Detector;
import io.hotspots.api.Feature;
import io.hotspots.api.Hotspot;
import io.hotspots.api.HotspotRule;
import io.hotspots.api.Input;
import io.hotspots.api.Interval;
import io.hotspots.api.Preprocessor;
import io.hotspots.api.Series;
import io.hotspots.api.Term;
import io.hotspots.api.ThresholdCalibrator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A faulty plugin is named, and fails the participant concerned. */
class FaultyPluginTest {
    /** All five kinds of plugin at once, with one fault. */
    private record Faulty(String fault)
            implements Feature,
                    Feature.Formula,
                    Detector,
                    Detector.Scan,
                    ThresholdCalibrator,
                    HotspotRule,
                    Preprocessor {
        @Override
        public String name() {
            return "faulty";
        }

        @Override
        public String description() {
            return "Misbehaves.";
        }

        private double[] output(int length) {
            if (fault.equals("throws")) {
                throw new IllegalStateException("boom");
            }
            return fault.equals("short")
                    ? new double[length - 1]
                    : DoubleStream.generate(() -> Double.NaN).limit(length).toArray();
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
        public void evaluate(double[][] means, double[] value, double[][] gradient, int count) {
            System.arraycopy(output(count), 0, value, 0, count);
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
            return output(columns.get(0).size());
        }

        @Override
        public Calibration calibrate(ThresholdCalibrator.Context context, Arguments arguments) {
            return () -> output(1)[0];
        }

        @Override
        public List<Hotspot> find(Evidence evidence, Arguments arguments) {
            return output(1).length == 0 ? null : List.of(Hotspot.of(new Interval(500, 600)));
        }

        @Override
        public Series apply(Series series, Preprocessor.Context context, Arguments arguments) {
            return Series.of("y", output(series.size()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "anchor=y.mean+y.faulty",
                "anchor=faulty/y",
                "calibrator=faulty",
                "rules=faulty",
                "preprocess=faulty"
            })
    void isNamed(String setting) {
        String[] pair = setting.split("=", 2);
        for (String fault : List.of("throws", "nan", "short")) {
            ParticipantResult result = Analysis.of(
                            Data.PLAIN.with(pair[0], pair[1]), Data.CATALOG.with(new Faulty(fault)))
                    .analyze(Data.noise(1, 100), Data.noise(2, 100));
            assertThat(result.status()).as(fault).isEqualTo(ParticipantResult.Status.FAILED);
            assertThat(result.reason().orElseThrow()).startsWith("plugin 'faulty'");
            assertThat(Data.of(Data.PLAIN).analyze(Data.noise(1, 100)).status()).isEqualTo(ParticipantResult.Status.OK);
        }
    }
}
