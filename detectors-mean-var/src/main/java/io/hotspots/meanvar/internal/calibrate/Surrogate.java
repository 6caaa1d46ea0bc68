package io.hotspots.meanvar.internal.calibrate;

import io.hotspots.api.Arguments;
import io.hotspots.api.Parameter;
import io.hotspots.api.Series;
import io.hotspots.api.ThresholdCalibrator;
import io.hotspots.stats.Normal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Calibrates by running the whole pipeline on series without changes that look like the person's own: the same values,
 * with the same day-to-day dependence and the same correlation with each other. Where only ranks matter, people with
 * about the same length, ties and dependence share one table of surrogates.
 */
public final class Surrogate implements ThresholdCalibrator {
    private static final Parameter<Integer> REPLICATIONS = Parameter.integer(
                    "replications", "surrogate series; more are drawn where a small alpha needs them", 19, 1_000_000)
            .withDefault("1000");

    /** Records share their surrogates with those of the nearest power of this, so at most 4% longer or shorter. */
    private static final double LENGTH_STEP = 1.08;

    /** The fewest surrogates that a small alpha leaves above the threshold, unless the user asked for under 200. */
    private static final double FEWEST_ABOVE = 10;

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

    /** A number of surrogates other than the default is kept. */
    @Override
    public Optional<Arguments> besideTests(Arguments arguments) {
        boolean usual =
                arguments.get(REPLICATIONS).equals(Arguments.of(this, Map.of()).get(REPLICATIONS));
        return Optional.of(usual ? Arguments.of(this, Map.of(REPLICATIONS.name(), "199")) : arguments);
    }

    @Override
    public Optional<String> method(Arguments arguments) {
        return Optional.of(
                "The threshold of each moving-window statistic came from reorderings of the person's own values that keep their lag-1 autocorrelation.");
    }

    @Override
    public Calibration calibrate(Context context, Arguments arguments) {
        int asked = arguments.get(REPLICATIONS);
        int replications = Math.max(
                asked, (int) Math.ceil(Math.min(FEWEST_ABOVE, (asked + 1) / 20.0) / context.alpha() - 1e-9) - 1);
        int rank = (int) Math.ceil((1 - context.alpha()) * (replications + 1) - 1e-9);

        List<Series> scores = context.series().stream().map(Normal::scores).toList();
        List<Optional<Coupling>> couplings = IntStream.range(0, scores.size())
                .mapToObj(i -> Coupling.fit(scores, i, context))
                .toList();
        int length = (int) Math.round(
                Math.pow(LENGTH_STEP, Math.rint(Math.log(scores.get(0).size()) / Math.log(LENGTH_STEP))));
        double[] maxima = context.withLength(length)
                .flatMap(stock -> sharedMaxima(stock, scores, couplings, replications))
                .orElseGet(() -> maxima(
                        context,
                        IntStream.range(0, scores.size())
                                .mapToObj(i -> NullModel.own(context.series().get(i), scores.get(i), context.random()))
                                .toList(),
                        couplings,
                        replications,
                        context.random()));
        return new Empirical(maxima, rank);
    }

    /** The table of the stock series that are like the person's, if each has one. */
    private static Optional<double[]> sharedMaxima(
            Context stock, List<Series> scores, List<Optional<Coupling>> couplings, int replications) {
        int length = stock.series().get(0).size();
        List<TiePattern> patterns = scores.stream()
                .flatMap(one -> TiePattern.near(one, length, stock).stream())
                .toList();
        if (patterns.size() < scores.size()) {
            return Optional.empty();
        }
        List<NullModel> models = IntStream.range(0, scores.size())
                .mapToObj(i -> NullModel.stock(patterns.get(i), length, scores.get(i), stock))
                .toList();
        return stock.rankKey()
                .map(key -> stock.shared(
                        key + " " + replications + patterns
                                + models.stream().map(NullModel::coefficient).toList() + couplings,
                        random -> maxima(stock, models, couplings, replications, random)));
    }

    private static double[] maxima(
            Context context,
            List<NullModel> models,
            List<Optional<Coupling>> couplings,
            int replications,
            RandomGenerator random) {
        List<Series> series = context.series();
        List<int[]> tiedRows = IntStream.range(0, series.size())
                .mapToObj(i -> couplings
                        .get(i)
                        .map(tie -> Coupling.rows(series.get(i), series.get(tie.partner()), tie.delay()))
                        .orElse(new int[0]))
                .toList();
        double[] maxima = new double[replications];
        double[][] shocks = new double[models.size()][];
        for (int b = 0; b < replications; b++) {
            List<double[]> surrogates = new ArrayList<>(models.size());
            for (int i = 0; i < shocks.length; i++) {
                shocks[i] = models.get(i).shocks(random);
                if (couplings.get(i).isPresent()) {
                    Coupling tie = couplings.get(i).get();
                    tie.apply(shocks[i], shocks[tie.partner()], tiedRows.get(i));
                }
                surrogates.add(models.get(i).draw(shocks[i]));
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
            int asLarge = 0;
            while (asLarge < maxima.length && maxima[maxima.length - 1 - asLarge] * TIE >= statistic) {
                asLarge++;
            }
            return OptionalDouble.of((1.0 + asLarge) / (maxima.length + 1));
        }
    }
}
