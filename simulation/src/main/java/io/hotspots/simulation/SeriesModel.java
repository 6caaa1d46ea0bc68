package io.hotspots.simulation;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How one series is drawn: noise, passed through an AR(1) filter whose mean, spread and coefficient change between
 * regimes, plus a straight line and any episodes, as a diary records it.
 *
 * @param slope the rise from one day to the next; the line passes through 0 in mid-record
 */
record SeriesModel(List<Regime> regimes, List<Spell> episodes, Noise noise, double slope, Diary diary) {
    /** The shares of five answers that are cut from a standard normal value at -1.28, -0.52, 0.52 and 1.28. */
    static final List<Double> FIVE_POINT = List.of(0.1, 0.2, 0.4, 0.2, 0.1);

    /** What real stress diaries look like: AR(1) 0.8 with 45% of the variance, plus white noise. */
    static final Noise MOOD = Noise.wandering(0.8, 0.45);

    /** A value drawn uniformly, anew for each replication. */
    record Range(double low, double high) {
        static Range of(double value) {
            return new Range(value, value);
        }

        double draw(RandomGenerator random) {
            return low + (high - low) * random.nextDouble();
        }
    }

    /** The days up to and including {@code until}. The correlation is that of X's shocks with Y's, and the weekend is added to the mean on Saturdays and Sundays. */
    record Regime(int until, Range mean, Range sd, double ar, double correlation, double weekend) {
        Regime(int until, Range mean, Range sd, double ar) {
            this(until, mean, sd, ar, 0, 0);
        }

        Regime(int until, double mean, double sd) {
            this(until, Range.of(mean), Range.of(sd), 0);
        }
    }

    /** An episode: from its first day to its last, the mean is moved by the shift. */
    record Spell(Interval days, Range shift) {}

    static SeriesModel of(Regime... regimes) {
        return new SeriesModel(List.of(regimes), List.of(), Noise.WHITE, 0, Diary.EXACT);
    }

    static SeriesModel noise(int n, double ar) {
        return of(new Regime(n, Range.of(0), Range.of(1), ar));
    }

    /** A step in the mean, from -size/2 to size/2, after a day. */
    static SeriesModel step(int n, int day, double size) {
        return of(new Regime(day, -size / 2, 1), new Regime(n, size / 2, 1));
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

    SeriesModel madeOf(Noise other) {
        return new SeriesModel(regimes, episodes, other, slope, diary);
    }

    SeriesModel withSlope(double perDay) {
        return new SeriesModel(regimes, episodes, noise, perDay, diary);
    }

    SeriesModel withEpisode(int first, int days, double shift) {
        Spell episode = new Spell(new Interval(first, first + days - 1), Range.of(shift));
        return new SeriesModel(
                regimes, Stream.concat(episodes.stream(), Stream.of(episode)).toList(), noise, slope, diary);
    }

    SeriesModel readBy(Instrument instrument) {
        return recorded(new Diary(instrument, diary.missing(), diary.repeat(), diary.prompts()));
    }

    SeriesModel exponentiated() {
        return readBy(Instrument.LOG_NORMAL);
    }

    SeriesModel answered(List<Double> shares) {
        return readBy(Instrument.answers(shares));
    }

    SeriesModel withMissing(double share) {
        return recorded(new Diary(diary.instrument(), share, diary.repeat(), diary.prompts()));
    }

    SeriesModel repeating(double chance) {
        return recorded(new Diary(diary.instrument(), diary.missing(), chance, diary.prompts()));
    }

    SeriesModel dwindlingFrom(int prompts) {
        return recorded(new Diary(diary.instrument(), diary.missing(), diary.repeat(), prompts));
    }

    private SeriesModel recorded(Diary other) {
        return new SeriesModel(regimes, episodes, noise, slope, other);
    }

    /** The first regime throughout, with no episode and no slope. */
    SeriesModel withoutChanges() {
        Regime first = regimes.get(0);
        return new SeriesModel(
                List.of(new Regime(length(), first.mean, first.sd, first.ar, first.correlation, first.weekend)),
                List.of(),
                noise,
                0,
                diary);
    }

    /** Whether there is no step, episode or slope. */
    boolean isSteady() {
        return regimes.size() == 1 && episodes.isEmpty() && slope == 0;
    }

    int length() {
        return regimes.get(regimes.size() - 1).until;
    }

    /** The last days of all regimes but the last. The edges of episodes are not among them. */
    List<Integer> changes() {
        return regimes.subList(0, regimes.size() - 1).stream()
                .map(Regime::until)
                .toList();
    }

    Series draw(String name, RandomGenerator random) {
        return draw(name, shocks(new double[0], random), random);
    }

    /** The number of answers behind each day's value. */
    Series readings(String name) {
        return Series.of(
                name,
                IntStream.range(0, length())
                        .mapToDouble(day -> diary.answers(day, length()))
                        .toArray());
    }

    /** A standard normal shock for each day, with each regime's correlation to the shocks of another series. */
    double[] shocks(double[] others, RandomGenerator random) {
        double[] shocks = new double[length()];
        int t = 0;
        for (Regime regime : regimes) {
            for (; t < regime.until; t++) {
                double r = regime.correlation;
                double own = random.nextGaussian();
                shocks[t] = t < others.length ? r * others[t] + Math.sqrt(1 - r * r) * own : own;
            }
        }
        return shocks;
    }

    Series draw(String name, double[] shocks, RandomGenerator random) {
        double[] errors = noise.from(shocks, random);
        double[] state = new double[length()];
        double latent = random.nextGaussian();
        int t = 0;
        for (Regime regime : regimes) {
            double mean = regime.mean.draw(random);
            double sd = regime.sd.draw(random);
            for (; t < regime.until; t++) {
                latent = regime.ar * latent + Math.sqrt(1 - regime.ar * regime.ar) * errors[t];
                state[t] = mean + sd * latent + slope * (t - (state.length - 1) / 2.0);
                state[t] += isWeekend(t + 1) ? regime.weekend : 0;
            }
        }
        for (Spell episode : episodes) {
            double shift = episode.shift.draw(random);
            for (int day = episode.days.first(); day <= episode.days.last(); day++) {
                state[day - 1] += shift;
            }
        }
        return Series.of(name, diary.record(state, random));
    }

    /** A simulated day's number is also its epoch day, so day 1 is a Friday. */
    private static boolean isWeekend(int day) {
        return day % 7 == 2 || day % 7 == 3;
    }
}
