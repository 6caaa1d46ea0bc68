package io.hotspots.simulation;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/**
 * A process of mean 0 and variance 1, driven by standard normal shocks. Each series is made of one.
 */
@FunctionalInterface
interface Noise {
    /** The days before the first that are drawn and thrown away, so that a process starts in its steady state. */
    int RUN_IN = 200;

    Noise WHITE = (shocks, random) -> shocks;

    /** The process that these shocks drive. Any other draws come from the generator. */
    double[] from(double[] shocks, RandomGenerator random);

    /** The process with any parameter that ramps held at its first value. */
    default Noise heldAtStart() {
        return this;
    }

    /** x(t) = a x(t-1) + b x(t-2) + e(t). */
    static Noise secondOrder(double a, double b) {
        double scale = Math.sqrt((1 + b) * ((1 - b) * (1 - b) - a * a) / (1 - b));
        return (shocks, random) -> {
            double[] x = runIn(shocks, random);
            for (int t = 2; t < x.length; t++) {
                x[t] = a * x[t - 1] + b * x[t - 2] + scale * x[t];
            }
            return Arrays.copyOfRange(x, RUN_IN, x.length);
        };
    }

    /** GARCH(1,1): the variance of a day is 1 - a - b, plus a times yesterday's square and b times its variance. */
    static Noise garch(double a, double b) {
        return (shocks, random) -> {
            double[] x = runIn(shocks, random);
            double variance = 1;
            for (int t = 0; t < x.length; t++) {
                x[t] *= Math.sqrt(variance);
                variance = 1 - a - b + a * x[t] * x[t] + b * variance;
            }
            return Arrays.copyOfRange(x, RUN_IN, x.length);
        };
    }

    /** Fractional noise of order d, exactly, by the Durbin-Levinson recursion with partial correlations d/(t - d). */
    static Noise longMemory(double d) {
        return (shocks, random) -> {
            double[] x = shocks.clone();
            double[] weights = new double[x.length];
            double variance = 1;
            for (int t = 1; t < x.length; t++) {
                double partial = d / (t - d);
                double[] earlier = Arrays.copyOf(weights, t);
                double forecast = partial * x[0];
                for (int j = 1; j < t; j++) {
                    weights[j] = earlier[j] - partial * earlier[t - j];
                    forecast += weights[j] * x[t - j];
                }
                weights[t] = partial;
                variance *= 1 - partial * partial;
                x[t] = forecast + Math.sqrt(variance) * shocks[t];
            }
            return x;
        };
    }

    static Noise wandering(double ar, double share) {
        return new SlowPlusWhite(Ramp.level(ar), Ramp.level(share));
    }

    /** Slow wandering, an AR(1) with a share of the variance, plus white noise. The shocks drive both parts' sum. */
    record SlowPlusWhite(Ramp ar, Ramp share) implements Noise {
        @Override
        public double[] from(double[] shocks, RandomGenerator random) {
            // The innovations form: each shock is the error of the best forecast from the days before.
            double[] x = new double[shocks.length];
            double forecast = 0;
            double doubt = 1;
            for (int t = 0; t < x.length; t++) {
                double a = ar.at(t, x.length);
                double slow = share.at(t, x.length);
                double variance = slow * doubt + 1 - slow;
                double error = Math.sqrt(variance) * shocks[t];
                x[t] = Math.sqrt(slow) * forecast + error;
                forecast = a * (forecast + Math.sqrt(slow) * doubt / variance * error);
                doubt = a * a * doubt * (1 - slow) / variance + 1 - a * a;
            }
            return x;
        }

        @Override
        public Noise heldAtStart() {
            return new SlowPlusWhite(ar.heldAtStart(), share.heldAtStart());
        }
    }

    private static double[] runIn(double[] shocks, RandomGenerator random) {
        return DoubleStream.concat(DoubleStream.generate(random::nextGaussian).limit(RUN_IN), Arrays.stream(shocks))
                .toArray();
    }
}
