package io.hotspots.core.internal.calibrate;

import io.hotspots.api.Arguments;
import io.hotspots.api.Parameter;
import io.hotspots.api.SettingException;
import io.hotspots.api.ThresholdCalibrator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/**
 * Calibrates by running the whole pipeline on series without changes that look like the person's own: the same values,
 * with the same day-to-day dependence.
 */
public final class Surrogate implements ThresholdCalibrator {
    private static final Parameter<Integer> REPLICATIONS =
            Parameter.integer("replications", "surrogate series", 19, 1_000_000).withDefault("1000");

    @Override
    public String name() {
        return "surrogate";
    }

    @Override
    public String description() {
        return "The threshold and p-values from reorderings of the person's own values, for any detector.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(REPLICATIONS);
    }

    @Override
    public Calibration calibrate(Context context, Arguments arguments) {
        int replications = arguments.get(REPLICATIONS);
        int rank = (int) Math.ceil((1 - context.alpha()) * (replications + 1) - 1e-9);
        if (rank > replications) {
            throw new SettingException(
                    replications + " surrogates are too few for this alpha; use surrogate:replications="
                            + (int) Math.ceil(10 / context.alpha()));
        }
        List<NullModel> models = context.series().stream()
                .map(series -> NullModel.fit(series, context))
                .toList();
        Optional<String> key =
                context.rankKey().filter(unused -> models.stream().allMatch(NullModel::hasFewTies));
        if (key.isEmpty()) {
            return new Empirical(maxima(context, models, replications, context.random()), rank);
        }
        List<NullModel> ranks = models.stream().map(NullModel::withoutTies).toList();
        String shared = key.get() + " " + replications + " "
                + models.stream().map(NullModel::coefficient).toList();
        return new Empirical(context.shared(shared, random -> maxima(context, ranks, replications, random)), rank);
    }

    private static double[] maxima(Context context, List<NullModel> models, int replications, RandomGenerator random) {
        double[] maxima = new double[replications];
        for (int b = 0; b < replications; b++) {
            List<double[]> surrogates = new ArrayList<>(models.size());
            for (NullModel model : models) {
                surrogates.add(model.draw(random));
            }
            maxima[b] = context.largestStatistic(surrogates, random);
        }
        Arrays.sort(maxima);
        return maxima;
    }

    /** D exceeds the threshold just when its p-value is at most alpha. */
    private static final class Empirical implements Calibration {
        /** On coarse data, surrogates tie with the series itself. Rounding must not break such ties. */
        private static final double TIE = 1 + 1e-9;

        private final double[] maxima;
        private final int rank;

        Empirical(double[] sortedMaxima, int rank) {
            this.maxima = sortedMaxima;
            this.rank = rank;
        }

        @Override
        public double threshold() {
            return maxima[rank - 1] * TIE;
        }

        @Override
        public OptionalDouble pValue(double statistic) {
            long asLarge = Arrays.stream(maxima)
                    .filter(maximum -> maximum * TIE >= statistic)
                    .count();
            return OptionalDouble.of((1.0 + asLarge) / (maxima.length + 1));
        }
    }
}
