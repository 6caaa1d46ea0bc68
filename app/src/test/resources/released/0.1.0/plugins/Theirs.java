import io.hotspots.api.*;
import java.util.*;

/** A plugin of each kind that release 0.1.0 had. Two have names that later releases use too. None draws at random. */
public final class Theirs {
    /** Not an autocorrelation at all, so that ours cannot pass for it: the mean square. */
    public static final class MeanSquare implements Feature, Feature.Formula {
        public String name() { return "autocorrelation"; }
        public String description() { return "Their feature."; }
        public Formula formula(Arguments arguments) { return this; }
        public Offset offset() { return Offset.OTHER; }
        public int addedTerms() { return 1; }

        public void terms(double[][] x, double[][] added, int count) {
            for (int i = 0; i < count; i++) {
                added[0][i] = x[0][i] * x[0][i];
            }
        }

        public void evaluate(double[][] means, double[] value, double[][] gradient, int count) {
            for (int i = 0; i < count; i++) {
                value[i] = means[1][i];
                gradient[0][i] = 0;
                gradient[1][i] = 1;
            }
        }
    }

    public static final class Signs implements Detector {
        public String name() { return "pelt"; }
        public String description() { return "Their detector."; }

        public Scan scan(List<String> series, List<Term> terms, Arguments arguments) {
            return new Scan() {
                public List<Input> inputs() { return List.of(new Input(series.get(0), 0)); }

                public double[] curve(List<Series> columns, int g) {
                    double[] x = columns.get(0).values();
                    double[] d = new double[x.length];
                    for (int k = g; k <= x.length - g; k++) {
                        double balance = 0;
                        for (int lag = 0; lag < g; lag++) {
                            balance += Math.signum(x[k + lag] - x[k - 1 - lag]);
                        }
                        d[k - 1] = Math.abs(balance) / Math.sqrt(g);
                    }
                    return d;
                }
            };
        }
    }

    public static final class Level implements ThresholdCalibrator {
        private static final Parameter<Integer> AT = Parameter.integer("at", "the threshold", 1, 9).withDefault("5");

        public String name() { return "level"; }
        public String description() { return "Their calibrator."; }
        public List<Parameter<?>> parameters() { return List.of(AT); }

        public Calibration calibrate(Context context, Arguments arguments) {
            int at = arguments.get(AT);
            return () -> at;
        }
    }

    public static final class Together implements HotspotRule {
        public String name() { return "together"; }
        public String description() { return "Their rule, which needs the passive findings."; }

        public List<Hotspot> find(Evidence evidence, Arguments arguments) {
            Detection y = evidence.anchor();
            List<Detection> xs = evidence.passive();
            return y.runs(day -> y.exceeds(day) && xs.stream().anyMatch(x -> x.exceeds(day)))
                    .stream().map(Hotspot::of).toList();
        }
    }

    public static final class Rest implements Preprocessor {
        public String name() { return "rest"; }
        public String description() { return "Their preprocessor, which sets aside one day in ten."; }
        public Kind kind() { return Kind.REPAIR; }

        public Series apply(Series series, Context context, Arguments arguments) {
            return series.onDays(day -> day % 10 != 0);
        }
    }
}
