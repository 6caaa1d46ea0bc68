import io.hotspots.api.*;
import java.util.*;

/** A plugin of each kind that release 0.2.0 added. Neither draws at random. */
public final class Theirs {
    /** One change, where the mean differs most, if it differs by a standard deviation. */
    public static final class Split implements Segmenter {
        public String name() { return "split"; }
        public String description() { return "Their segmenter."; }
        public Optional<String> caution() { return Optional.of("split finds one change at most."); }
        public int fewestRows(Arguments arguments) { return 30; }

        public int[] changes(List<Series> series, Context context, Arguments arguments) {
            double[] x = series.get(0).values();
            int n = x.length;
            int margin = context.shared("margin", random -> 10);
            double mean = Arrays.stream(x).average().orElseThrow();
            double sd = Math.sqrt(Arrays.stream(x).map(v -> (v - mean) * (v - mean)).sum() / n);
            double sum = 0;
            double most = 0;
            int best = -1;
            for (int row = 0; row < n - margin; row++) {
                sum += x[row] - mean;
                if (row >= margin && Math.abs(sum) > most + 1e-6) {
                    most = Math.abs(sum);
                    best = row;
                }
            }
            return best >= 0 && most * n / (best + 1) / (n - best - 1) > sd ? new int[] {best} : new int[0];
        }
    }

    /** The mean of the last week against the baseline's, in standard deviations. */
    public static final class Week implements Monitor {
        public String name() { return "week"; }
        public String description() { return "Their monitor."; }

        public Chart start(double[] baseline, Arguments arguments) {
            double mean = Arrays.stream(baseline).average().orElseThrow();
            double sd = Math.sqrt(Arrays.stream(baseline).map(v -> (v - mean) * (v - mean)).sum() / baseline.length);
            double[] week = new double[7];
            int[] seen = {0};
            return value -> {
                week[seen[0]++ % 7] = sd == 0 ? 0 : (value - mean) / sd;
                double sum = 0;
                for (double day : week) {
                    sum += day;
                }
                return new Signal(Math.abs(sum) / 7, Aspect.MEAN, Math.min(7, seen[0]));
            };
        }
    }
}
