package io.hotspots.segmenters.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Parameter;
import io.hotspots.segmenters.internal.Splits.Split;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Double CUSUM binary segmentation: Cho (2016), Electronic Journal of Statistics 10, 2000-2038.
 *
 * <p>A stretch is split where the {@linkplain DoubleCusum double CUSUM} of the {@link Panel} is largest, if that
 * exceeds a bootstrap quantile of its maximum over all rows. The paper's bootstrap fits a factor model to hundreds of
 * series; a few series have no such structure, so {@link NoiseScale} redraws whole days.
 */
public final class Dcbs extends PanelSegmenter {
    private static final Parameter<Double> PHI = Parameter.number(
                    "phi", "0 suits a change in one series, 1 a change in all", 0, 1)
            .withDefault("0.5");

    @Override
    public String name() {
        return "dcbs";
    }

    @Override
    public String description() {
        return "Double CUSUM binary segmentation: finds at once when a change came, and how many series share it.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Panel.CHANGES, Panel.LEVEL, Panel.REPLICATIONS, PHI);
    }

    @Override
    public int fewestRows(Arguments arguments) {
        return 20;
    }

    @Override
    NoiseScale noise(double[][] x) {
        return NoiseScale.ofEach(x);
    }

    @Override
    Splits.Finder finder(Panel panel, Arguments arguments, RandomGenerator random) {
        DoubleCusum statistic = new DoubleCusum(panel.size(), arguments.get(PHI));
        double threshold = panel.thresholds(cusums -> new double[][] {statistic.of(cusums)}, random)[0];
        return (from, to) -> {
            double[] curve = statistic.of(panel.cusums(from, to));
            int k = Cusum.peak(curve, panel.margin());
            return Values.exceeds(curve[k], threshold)
                    ? Optional.of(new Split(from, from + k, to, curve[k]))
                    : Optional.empty();
        };
    }
}
