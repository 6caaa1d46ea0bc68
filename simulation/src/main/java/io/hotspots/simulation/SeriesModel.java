package io.hotspots.simulation;

import io.hotspots.api.Series;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * How one series is drawn: a Gaussian AR(1) whose mean, spread and coefficient change between regimes.
 *
 * @param logNormal whether the values are exponentiated
 * @param answers the shares of the answers 1, 2, ... of a standard normal value; empty for a continuous series
 * @param missing the chance that a day is missing
 */
record SeriesModel(List<Regime> regimes, boolean logNormal, List<Double> answers, double missing) {
    /** A value drawn uniformly, anew for each replication. */
    record Range(double low, double high) {
        static Range of(double value) {
            return new Range(value, value);
        }

        double draw(RandomGenerator random) {
            return low + (high - low) * random.nextDouble();
        }
    }

    /** The days up to and including {@code until}. */
    record Regime(int until, Range mean, Range sd, double ar) {}

    static SeriesModel of(Regime... regimes) {
        return new SeriesModel(List.of(regimes), false, List.of(), 0);
    }

    static SeriesModel noise(int n, double ar) {
        return of(new Regime(n, Range.of(0), Range.of(1), ar));
    }

    /** The paper's cases 1 to 6, with changes after the given days. */
    static SeriesModel signal(int signal, int n, int... changes) {
        double mu = signal <= 3 ? 2 : 1;
        Range sd = List.of(new Range(0.1, 0.4), new Range(0.1, 0.8), new Range(0.4, 0.8))
                .get((signal - 1) % 3);
        return of(IntStream.concat(IntStream.of(changes), IntStream.of(n))
                .mapToObj(until -> new Regime(until, new Range(-mu, mu), sd, 0))
                .toArray(Regime[]::new));
    }

    SeriesModel exponentiated() {
        return new SeriesModel(regimes, true, answers, missing);
    }

    SeriesModel answered(List<Double> shares) {
        return new SeriesModel(regimes, logNormal, shares, missing);
    }

    SeriesModel withMissing(double share) {
        return new SeriesModel(regimes, logNormal, answers, share);
    }

    /** The first regime throughout. */
    SeriesModel withoutChanges() {
        Regime first = regimes.get(0);
        return new SeriesModel(
                List.of(new Regime(length(), first.mean, first.sd, first.ar)), logNormal, answers, missing);
    }

    int length() {
        return regimes.get(regimes.size() - 1).until;
    }

    List<Integer> changes() {
        return regimes.subList(0, regimes.size() - 1).stream()
                .map(Regime::until)
                .toList();
    }

    Series draw(String name, RandomGenerator random) {
        double[] values = new double[length()];
        double latent = random.nextGaussian();
        int t = 0;
        for (Regime regime : regimes) {
            double mean = regime.mean.draw(random);
            double sd = regime.sd.draw(random);
            for (; t < regime.until; t++) {
                latent = regime.ar * latent + Math.sqrt(1 - regime.ar * regime.ar) * random.nextGaussian();
                values[t] = random.nextDouble() < missing ? Double.NaN : observe(mean + sd * latent);
            }
        }
        return Series.of(name, values);
    }

    private double observe(double value) {
        if (answers.isEmpty()) {
            return logNormal ? Math.exp(value) : value;
        }
        double rest = (1 + Erf.erf(value / Math.sqrt(2))) / 2;
        int answer = 1;
        while (answer < answers.size() && rest > answers.get(answer - 1)) {
            rest -= answers.get(answer - 1);
            answer++;
        }
        return answer;
    }
}
