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
 * @param prompts how many answers a day's value is the mean of
 */
record Diary(DailyInstrument instrument, Ramp missing, Ramp repeat, Ramp prompts) {
    static final Diary EXACT = new Diary((day, days) -> Instrument.NORMAL, Ramp.level(0), Ramp.level(0), Ramp.level(1));

    /** The instrument of each day of a record, counted from 0. */
    @FunctionalInterface
    interface DailyInstrument {
        Instrument on(int day, int days);
    }

    /** Where there are several answers a day, this share of their variance is the moment's, and the rest the day's. */
    private static final double MOMENTARY = 0.8;

    double[] record(double[] state, RandomGenerator random) {
        double[] values = new double[state.length];
        for (int t = 0; t < values.length; t++) {
            Instrument today = instrument.on(t, values.length);
            boolean repeated = t > 0 && repeat.highest() > 0 && random.nextDouble() < repeat.at(t, values.length);
            values[t] = repeated
                    ? values[t - 1]
                    : prompts.highest() == 1
                            ? today.read(state[t], random)
                            : meanAnswer(today, state[t], answers(t, values.length), random);
        }
        Arrays.setAll(values, t -> random.nextDouble() < missing.at(t, values.length) ? Double.NaN : values[t]);
        return values;
    }

    /** How many answers there are on a day, counted from 0. Each number lasts equally long. */
    int answers(int day, int days) {
        int gain = (int) (prompts.to() - prompts.from());
        return (int) prompts.from() + Integer.signum(gain) * (day * (Math.abs(gain) + 1) / days);
    }

    private static double meanAnswer(Instrument instrument, double state, int count, RandomGenerator random) {
        return DoubleStream.generate(() -> instrument.read(
                                Math.sqrt(1 - MOMENTARY) * state + Math.sqrt(MOMENTARY) * random.nextGaussian(),
                                random))
                        .limit(count)
                        .sum()
                / count;
    }
}
