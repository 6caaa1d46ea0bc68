package io.hotspots.simulation;

import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Erf;

/** How a person's underlying state becomes the number that is recorded. */
@FunctionalInterface
interface Instrument {
    Instrument NORMAL = (state, random) -> state;

    Instrument LOG_NORMAL = (state, random) -> Math.exp(state);

    /** A Poisson count whose mean is the exponential of the state. */
    Instrument COUNT = (state, random) -> poisson(Math.exp(state), random);

    /** 1 where the state is positive, and else 0. */
    Instrument YES_NO = (state, random) -> state > 0 ? 1 : 0;

    /** The exponential of a positive state, and else 0, as with minutes of exercise. */
    Instrument ZERO_INFLATED = (state, random) -> state > 0 ? Math.exp(state) : 0;

    /** A time of day in hours, which wraps around at midnight. */
    Instrument CLOCK = (state, random) -> state - 24 * Math.floor(state / 24);

    double read(double state, RandomGenerator random);

    /** The answers 1, 2, ..., which a standard normal state gives in these shares. */
    static Instrument answers(List<Double> shares) {
        return (state, random) -> {
            double rest = (1 + Erf.erf(state / Math.sqrt(2))) / 2;
            int answer = 1;
            while (answer < shares.size() && rest > shares.get(answer - 1)) {
                rest -= shares.get(answer - 1);
                answer++;
            }
            return answer;
        };
    }

    /** The same instrument, on which a value beyond an end is recorded as that end. */
    default Instrument heldTo(double floor, double ceiling) {
        return (state, random) -> Math.max(floor, Math.min(ceiling, read(state, random)));
    }

    /** Counts exponential waiting times. Above a mean of 1000, a rounded normal value is as good and far quicker. */
    private static double poisson(double mean, RandomGenerator random) {
        if (mean > 1000) {
            return Math.rint(mean + Math.sqrt(mean) * random.nextGaussian());
        }
        int count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }
}
