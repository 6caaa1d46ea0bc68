package io.hotspots.simulation;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/**
 * How a person's state reaches the file.
 *
 * @param instrument what turns the state into a number
 * @param missing the chance that a day is missing
 * @param repeat the chance that yesterday's value is given again
 * @param prompts how many answers a day's value is the mean of at the start; they dwindle evenly to one
 */
record Diary(Instrument instrument, double missing, double repeat, int prompts) {
    static final Diary EXACT = new Diary(Instrument.NORMAL, 0, 0, 1);

    /** Where there are several answers a day, this share of their variance is the moment's, and the rest the day's. */
    private static final double MOMENTARY = 0.8;

    double[] record(double[] state, RandomGenerator random) {
        double[] values = new double[state.length];
        for (int t = 0; t < values.length; t++) {
            boolean repeated = t > 0 && repeat > 0 && random.nextDouble() < repeat;
            values[t] = repeated
                    ? values[t - 1]
                    : prompts == 1
                            ? instrument.read(state[t], random)
                            : meanAnswer(state[t], answers(t, values.length), random);
        }
        Arrays.setAll(values, t -> random.nextDouble() < missing ? Double.NaN : values[t]);
        return values;
    }

    /** How many answers there are on a day, counted from 0. */
    int answers(int day, int days) {
        return prompts - day * prompts / days;
    }

    private double meanAnswer(double state, int count, RandomGenerator random) {
        return DoubleStream.generate(() -> instrument.read(
                                Math.sqrt(1 - MOMENTARY) * state + Math.sqrt(MOMENTARY) * random.nextGaussian(),
                                random))
                        .limit(count)
                        .sum()
                / count;
    }
}
