package io.hotspots.segmenters.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Parameter;
import io.hotspots.segmenters.internal.Splits.Split;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Sparsified binary segmentation: Cho and Fryzlewicz (2015), JRSS B 77, 475-507.
 *
 * <p>Each sequence j of the {@link Panel} gets its own threshold, a bootstrap quantile of its largest CUSUM. A stretch
 * is split where {@code sum of C(j) over the j with C(j) > threshold(j)} is largest, so that quiet sequences add no
 * noise. That sum must be positive, and no larger, for a margin on either side of the change. As the sum is not taken
 * within a margin of the stretch's ends, a segment is at least two margins long: 20 days in a record of 100.
 *
 * <p>The scales and the bootstrap need the noise without the steps. A first run of the same search finds those, with
 * thresholds so small that it errs towards too many: each series' median CUSUM. That run scales a series by its
 * differences from day to day, which a step hardly inflates.
 */
public final class Sbs extends PanelSegmenter {
    @Override
    public String name() {
        return "sbs";
    }

    @Override
    public String description() {
        return "Sparsified binary segmentation: adds up the CUSUMs of those series that pass their own threshold.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Panel.CHANGES, Panel.LEVEL, Panel.REPLICATIONS);
    }

    @Override
    public int fewestRows(Arguments arguments) {
        return 34;
    }

    @Override
    NoiseScale noise(double[][] x) {
        int days = x[0].length;
        double[] scales = Arrays.stream(x).mapToDouble(Sbs::dailyScale).toArray();
        double[] medians = Arrays.stream(cusums(x, scales, 0, days))
                .mapToDouble(cusum -> Arrays.stream(cusum, 1, days).sorted().toArray()[(days - 1) / 2])
                .toArray();
        int margin = Panel.margin(days);
        Splits.Finder first =
                (from, to) -> split(sparsified(cusums(x, scales, from, to), medians, margin), from, margin);
        return NoiseScale.ofAll(x, Splits.tree(days, Panel.depth(days), first));
    }

    @Override
    Splits.Finder finder(Panel panel, Arguments arguments, RandomGenerator random) {
        double[] thresholds = panel.thresholds(cusums -> cusums, random);
        return (from, to) ->
                split(sparsified(panel.cusums(from, to), thresholds, panel.margin()), from, panel.margin());
    }

    /** The standard deviation of white noise whose differences are as large as those of x. */
    private static double dailyScale(double[] x) {
        double[] differences = new double[x.length - 1];
        Arrays.setAll(differences, t -> x[t + 1] - x[t]);
        return Values.rootMeanSquare(differences, 0, differences.length) / Math.sqrt(2);
    }

    private static double[][] cusums(double[][] x, double[] scales, int from, int to) {
        Cusum cusum = new Cusum(from, to);
        double[][] cusums = new double[x.length][];
        Arrays.setAll(cusums, j -> cusum.of(x[j], scales[j]));
        return cusums;
    }

    private static double[] sparsified(double[][] cusums, double[] thresholds, int margin) {
        double[] sum = new double[cusums[0].length];
        for (int j = 0; j < cusums.length; j++) {
            for (int k = margin + 1; k < sum.length - margin; k++) {
                sum[k] += Values.exceeds(cusums[j][k], thresholds[j]) ? cusums[j][k] : 0;
            }
        }
        return sum;
    }

    private static Optional<Split> split(double[] sum, int from, int margin) {
        int best = 0;
        for (int k = margin + 1; k < sum.length - margin; k++) {
            double value = sum[k];
            if (Values.exceeds(value, sum[best])
                    && Arrays.stream(sum, k - margin + 1, k + margin + 1)
                            .allMatch(near -> near > 0 && !Values.exceeds(near, value))) {
                best = k;
            }
        }
        return best == 0 ? Optional.empty() : Optional.of(new Split(from, from + best, from + sum.length, sum[best]));
    }
}
