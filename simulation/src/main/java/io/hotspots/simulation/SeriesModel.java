package io.hotspots.simulation;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How one series is drawn: noise, passed through an AR(1) filter whose mean, spread and coefficient change between
 * regimes or ramp within them, plus a straight line and any episodes, as a diary records it.
 *
 * @param slope the rise from one day to the next; the line passes through 0 in mid-record
 */
record SeriesModel(List<Regime> regimes, List<Episode> episodes, Noise noise, Ramp slope, Diary diary) {
    /** The shares of five answers that are cut from a standard normal value at -1.28, -0.52, 0.52 and 1.28. */
    static final List<Double> FIVE_POINT = List.of(0.1, 0.2, 0.4, 0.2, 0.1);

    /** Real stress diaries look like an AR(1) with this coefficient and this share of the variance, plus white noise. */
    static final double PERSISTENCE = 0.8;

    static final double WANDERING = 0.45;

    static final Noise MOOD = Noise.wandering(PERSISTENCE, WANDERING);

    private static final Ramp NONE = Ramp.level(0);

    /** A value drawn uniformly, anew for each replication, which then gains {@code rise} over its stretch of days. */
    record Range(double low, double high, double rise) {
        Range(double low, double high) {
            this(low, high, 0);
        }

        static Range of(double value) {
            return new Range(value, value);
        }

        Ramp draw(RandomGenerator random) {
            double start = low + (high - low) * random.nextDouble();
            return new Ramp(start, start + rise);
        }

        double highest() {
            return high + Math.max(0, rise);
        }
    }

    /** The days up to and including {@code until}. The correlation is that of X's shocks with Y's, and the weekend is added to the mean on Saturdays and Sundays. */
    record Regime(int until, Range mean, Range sd, Ramp ar, Ramp correlation, Ramp weekend) {
        Regime(int until, Range mean, Range sd, double ar) {
            this(until, mean, sd, Ramp.level(ar), NONE, NONE);
        }

        Regime(int until, double mean, double sd) {
            this(until, Range.of(mean), Range.of(sd), 0);
        }

        /** The regime as it begins, up to another day. */
        Regime heldUntil(int day) {
            return new Regime(
                    day,
                    new Range(mean.low, mean.high),
                    new Range(sd.low, sd.high),
                    ar.heldAtStart(),
                    correlation.heldAtStart(),
                    weekend.heldAtStart());
        }
    }

    /** From its first day to its last, the mean is moved by the shift. */
    record Episode(Interval days, Range shift) {}

    static SeriesModel of(Regime... regimes) {
        return new SeriesModel(List.of(regimes), List.of(), Noise.WHITE, NONE, Diary.EXACT);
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

    SeriesModel withWeekend(double shift) {
        return new SeriesModel(
                regimes.stream()
                        .map(one -> new Regime(one.until, one.mean, one.sd, one.ar, one.correlation, Ramp.level(shift)))
                        .toList(),
                episodes,
                noise,
                slope,
                diary);
    }

    SeriesModel withSlope(double perDay) {
        return new SeriesModel(regimes, episodes, noise, Ramp.level(perDay), diary);
    }

    SeriesModel withEpisode(int first, int days, double shift) {
        Episode episode = new Episode(new Interval(first, first + days - 1), Range.of(shift));
        return new SeriesModel(
                regimes, Stream.concat(episodes.stream(), Stream.of(episode)).toList(), noise, slope, diary);
    }

    SeriesModel readBy(Instrument instrument) {
        return recorded(new Diary((day, days) -> instrument, diary.missing(), diary.repeat(), diary.prompts()));
    }

    SeriesModel exponentiated() {
        return readBy(Instrument.LOG_NORMAL);
    }

    SeriesModel answered(List<Double> shares) {
        return readBy(Instrument.answers(shares));
    }

    SeriesModel withMissing(double share) {
        return recorded(new Diary(diary.instrument(), Ramp.level(share), diary.repeat(), diary.prompts()));
    }

    SeriesModel repeating(double chance) {
        return recorded(new Diary(diary.instrument(), diary.missing(), Ramp.level(chance), diary.prompts()));
    }

    SeriesModel dwindlingFrom(int prompts) {
        return recorded(new Diary(diary.instrument(), diary.missing(), diary.repeat(), new Ramp(prompts, 1)));
    }

    private SeriesModel recorded(Diary other) {
        return new SeriesModel(regimes, episodes, noise, slope, other);
    }

    /** The state stays as it begins, with no episode and no slope. The way in which it is recorded may still ramp. */
    SeriesModel withoutChanges() {
        return new SeriesModel(
                List.of(regimes.get(0).heldUntil(length())), List.of(), noise.heldAtStart(), NONE, diary);
    }

    /** Whether there is no step, episode, slope or ramp. */
    boolean isSteady() {
        return regimes.size() == 1 && episodes.isEmpty() && !changesGradually();
    }

    boolean changesGradually() {
        return !slope.equals(NONE)
                || !noise.equals(noise.heldAtStart())
                || regimes.stream().anyMatch(regime -> !regime.equals(regime.heldUntil(regime.until)));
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
            for (int first = t; t < regime.until; t++) {
                double r = regime.correlation.at(t - first, regime.until - first);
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
            Ramp mean = regime.mean.draw(random);
            Ramp sd = regime.sd.draw(random);
            int days = regime.until - t;
            for (int day = 0; day < days; day++, t++) {
                double ar = regime.ar.at(day, days);
                latent = ar * latent + Math.sqrt(1 - ar * ar) * errors[t];
                state[t] = mean.at(day, days) + sd.at(day, days) * latent + slope.integral(t, state.length);
                state[t] += isWeekend(t + 1) ? regime.weekend.at(day, days) : 0;
            }
        }
        for (Episode episode : episodes) {
            Ramp shift = episode.shift.draw(random);
            int days = episode.days.length();
            for (int day = 0; day < days; day++) {
                state[episode.days.first() - 1 + day] += shift.at(day, days);
            }
        }
        return Series.of(name, diary.record(state, random));
    }

    /** A simulated day's number is also its epoch day, so day 1 is a Friday. */
    private static boolean isWeekend(int day) {
        return day % 7 == 2 || day % 7 == 3;
    }
}
