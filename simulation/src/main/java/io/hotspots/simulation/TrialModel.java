package io.hotspots.simulation;

import static io.hotspots.simulation.SeriesModel.PERSISTENCE;
import static io.hotspots.simulation.SeriesModel.WANDERING;

import io.hotspots.api.Series;
import io.hotspots.core.Participant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How the people of a trial are drawn. Y is a typical diary on five points, and each measure has typical wandering. Everybody
 * has an arm, an age, a site, a daily covariate and one event, none of which does anything unless a trait says so.
 *
 * @param treatedIn one person in so many is in the arm "therapy"
 * @param measures how many there are; only the first is ever associated with Y
 */
record TrialModel(int treatedIn, int measures, Set<Trait> traits) {
    static final String COVARIATE = "wear";

    private static final int USUAL_DAYS = 120;
    private static final int SITES = 3;

    /** The days that any record can cover. */
    private static final int CALENDAR = 450;

    /** What a trial has besides noise. */
    enum Trait {
        /** Records have 60 to 365 days, and each series lacks 30% of them. Otherwise they have 120, and Y lacks 20%. */
        UNEVEN,
        /** All series share a yearly wave that spans 2 SD, and the measures' high weekend comes a day before Y's. */
        SEASON,
        /** Each person's Y falls by 0 to 0.1 SD a week, and so do their measures, each at a pace of its own. */
        TREND,
        /** All series of a site share its calendar, and its people's level. One site has most of the treated. */
        TEAMS,
        /** The covariate moves Y and the first measure. */
        CONFOUNDED,
        /** The first measure moves Y by -0.5 on the same day. */
        SAME_DAY,
        /** The first measure moves Y by -0.3 two days later. */
        LAGGED,
        /** Under therapy Y falls by 0 to 2 SD over the weeks 5 to 9. */
        BENEFIT,
        /** Y is 2.5 SD higher for the 10 days from the event, and the first measure 1 SD lower. */
        EPISODE
    }

    List<String> measureNames() {
        return IntStream.rangeClosed(1, measures).mapToObj(k -> "x" + k).toList();
    }

    List<Participant> draw(int people, RandomGenerator random) {
        // A large cohort has more sites, and not larger ones.
        List<double[]> calendars = IntStream.range(0, SITES * Math.max(1, people / CohortModel.PEOPLE))
                .mapToObj(site -> wandering(CALENDAR, random))
                .toList();
        return IntStream.range(0, people)
                .mapToObj(place -> draw(place, place * calendars.size() / people, calendars, random))
                .toList();
    }

    private Participant draw(int place, int site, List<double[]> calendars, RandomGenerator random) {
        int length = has(Trait.UNEVEN) ? random.nextInt(60, 366) : USUAL_DAYS;
        int start = random.nextInt(60);
        int event = random.nextInt(30, length - 20);
        boolean treated = (place % treatedIn == 0) == !(has(Trait.TEAMS) && site % SITES == 0);
        double[] covariate = wandering(length, random);
        List<double[]> xs =
                Stream.generate(() -> wandering(length, random)).limit(measures).toList();
        double[] y = wandering(length, random);
        double[] x = xs.get(0);
        double benefit = treated ? size(Trait.BENEFIT, random.nextDouble(2)) : 0;
        for (int t = 0; t < length; t++) {
            double episode = t >= event && t < event + 10 ? size(Trait.EPISODE, 1) : 0;
            y[t] += size(Trait.SAME_DAY, -0.5 * x[t]) + size(Trait.LAGGED, -0.3 * x[Math.max(0, t - 2)]);
            y[t] += 2.5 * episode - benefit * Math.min(1, Math.max(0, (t - 28) / 35.0));
            y[t] += size(Trait.CONFOUNDED, 0.6 * covariate[t]) + size(Trait.TEAMS, site % SITES == 0 ? 0.7 : 0);
            x[t] += size(Trait.CONFOUNDED, covariate[t]) - episode;
        }
        List<Series> series = new ArrayList<>(List.of(recorded(COVARIATE, covariate, start, 0, random)));
        addShared(y, start, 0, calendars.get(site), random);
        double[] answers = SeriesModel.noise(length, 0)
                .answered(SeriesModel.FIVE_POINT)
                .draw("y", y, random)
                .values();
        series.add(recorded("y", answers, start, has(Trait.UNEVEN) ? 0.3 : 0.2, random));
        for (int k = 0; k < measures; k++) {
            addShared(xs.get(k), start, 1, calendars.get(site), random);
            series.add(recorded(measureNames().get(k), xs.get(k), start, size(Trait.UNEVEN, 0.3), random));
        }
        return Participant.dated("p" + place, series)
                .withEvents(List.of(start + event))
                .withFacts(Map.of(
                        "arm", treated ? "therapy" : "control",
                        "age", Long.toString(18 + Math.round(15 * random.nextExponential())),
                        "site", Integer.toString(site)));
    }

    /** Adds what a series has in common with the other series, or with the other people. */
    private void addShared(double[] values, int start, int weekendEarlier, double[] calendar, RandomGenerator random) {
        double pace = size(Trait.TREND, random.nextDouble(0.1) / 7);
        for (int t = 0; t < values.length; t++) {
            int date = start + t;
            double season = StrictMath.cos(2 * Math.PI * date / 365.25) + ((date + weekendEarlier) % 7 < 2 ? 1 : 0);
            values[t] += size(Trait.SEASON, season)
                    + size(Trait.TEAMS, 0.7 * calendar[date])
                    - pace * (t - values.length / 2.0);
        }
    }

    private static double[] wandering(int length, RandomGenerator random) {
        double[] slow = SeriesModel.noise(length, PERSISTENCE).draw("", random).values();
        return byDay(length, t -> Math.sqrt(WANDERING) * slow[t] + Math.sqrt(1 - WANDERING) * random.nextGaussian());
    }

    private static Series recorded(String name, double[] values, int start, double missing, RandomGenerator random) {
        return Series.of(
                name,
                IntStream.range(start, start + values.length).toArray(),
                byDay(values.length, t -> random.nextDouble() < missing ? Double.NaN : values[t]));
    }

    private static double[] byDay(int length, IntToDoubleFunction value) {
        return IntStream.range(0, length).mapToDouble(value).toArray();
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }

    private double size(Trait trait, double size) {
        return has(trait) ? size : 0;
    }
}
