package io.hotspots.simulation;

import static io.hotspots.simulation.SeriesModel.PERSISTENCE;
import static io.hotspots.simulation.SeriesModel.WANDERING;

import io.hotspots.api.Series;
import io.hotspots.core.Participant;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * How the people of a cohort are drawn. Each series is noise with a variance of 1, plus the person's changes, plus what
 * the two series share.
 *
 * @param people the kind of each person, by their place among 30
 */
record CohortModel(Pair pair, Records records, IntFunction<Person> people, Shared shared) {
    /** The usual size of a cohort. A larger one repeats its kinds of people. */
    static final int PEOPLE = 30;

    private static final int EPISODE = 10;

    private static final double STEP = 1.5;
    private static final int USUAL_DAYS = 120;

    /** Steps keep this many days from the ends of a record. */
    private static final int MARGIN = 20;

    private static final int LONGEST_LEAD = 5;
    private static final int GAP = 30;

    /** The calendar day of the event, which every record holds. */
    private static final int EVENT = 100;

    /** What Y and X are made of. Mood is answered on five points. */
    enum Pair {
        BOTH_WHITE(0, 0),
        X_WHITE(WANDERING, 0),
        BOTH_MOOD(WANDERING, WANDERING);

        /** The share of each series' variance that wanders. */
        private final double y;

        private final double x;

        Pair(double y, double x) {
            this.y = y;
            this.x = x;
        }
    }

    /** When a person's two series change, and by how many SD. Each goes up or down at random, unless stated. */
    enum Person {
        /** Never. */
        STEADY(0, 0),
        /** Each steps on a day of its own. */
        UNRELATED(STEP, STEP),
        /** Each steps on a day of its own, 10 to 40 days into the record, as people settle into a study. */
        EARLY(STEP, STEP),
        /** X steps 0 to 5 days before Y. */
        LINKED(STEP, STEP),
        /** Each steps within 3 days of an event in the calendar. */
        STRUCK(STEP, STEP),
        /** Both step on one day and the same way, X by little. */
        FAINT_STEP(STEP, 0.4),
        /** Both have an episode on the same 10 days and the same way, X by little. */
        FAINT_EPISODE(2, 0.7),
        /** Both have an episode on the same 10 days and the same way. */
        LINKED_EPISODE(3, 1.5),
        /** Each has an episode on 10 days of its own. */
        UNRELATED_EPISODE(3, 1.5);

        private final double y;
        private final double x;

        Person(double y, double x) {
            this.y = y;
            this.x = x;
        }

        boolean movesAsOne() {
            return this == FAINT_STEP || this == FAINT_EPISODE || this == LINKED_EPISODE;
        }

        boolean returns() {
            return this == FAINT_EPISODE || this == LINKED_EPISODE || this == UNRELATED_EPISODE;
        }
    }

    /** What Y and X share, apart from their changes. */
    enum Shared {
        NOTHING(0),
        /** White noise, so that they correlate at 0.45 on the same day. */
        TIE(0.45),
        /** The same at 0.7. Two moods then share all their white noise, which gives 0.55. */
        CLOSE_TIE(0.7),
        /** White noise that reaches X a day after Y. */
        NEXT_DAY(0.7),
        /** White noise and wandering alike, at 0.7. */
        ALL_NOISE(0.7),
        /** A rise of 1 SD on Saturdays and Sundays. */
        WEEKEND(0),
        /** A yearly wave that spans 2 SD. */
        SEASON(0),
        /** A start 1 SD high, which fades over the person's first weeks. */
        SETTLING(0);

        private final double tie;

        Shared(double tie) {
            this.tie = tie;
        }

        double level(int date, int studyDay) {
            return switch (this) {
                case WEEKEND -> LocalDate.ofEpochDay(date).getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0 ? 1 : 0;
                case SEASON -> StrictMath.cos(2 * Math.PI * date / 365.25);
                case SETTLING -> StrictMath.exp(-studyDay / 14.0);
                default -> 0;
            };
        }
    }

    /** Which days are recorded. */
    enum Records {
        /** The same 120 for all. */
        EVEN,
        /** 120, which start on any of 60 days. */
        STAGGERED,
        /** 120, which start on any day of three years, so that few overlap. */
        ROLLING,
        /** 60 to 365, which start on any of 60 days. Each series lacks 30% of them. */
        UNEVEN,
        /** 120, but Y and X lack the same 30 in a row, somewhere in each person's record. */
        GAPPED,
        /** 120, but Y and X lack the same spells, of 5 days on average, between spells of 10 with answers. */
        PATCHY
    }

    Participant draw(String id, int place, RandomGenerator random) {
        int length = records == Records.UNEVEN ? random.nextInt(60, 366) : USUAL_DAYS;
        int start =
                switch (records) {
                    case STAGGERED, UNEVEN -> random.nextInt(20, 80);
                    case ROLLING -> random.nextInt(3 * 365);
                    default -> 40;
                };
        BitSet gap = gaps(length, random);
        Person person = people.apply(place % PEOPLE);
        int yDay = step(person, start, length, random);
        int xDay = person.movesAsOne()
                ? yDay
                : person == Person.LINKED
                        ? yDay - random.nextInt(LONGEST_LEAD + 1)
                        : step(person, start, length, random);
        int ySign = random.nextBoolean() ? 1 : -1;
        int xSign = person.movesAsOne() || random.nextBoolean() ? ySign : -ySign;
        double[][] states = noise(length, random);
        for (int t = 0; t < length; t++) {
            states[0][t] += ySign * person.y * signal(person, yDay, t) + shared.level(start + t, t);
            states[1][t] += xSign * person.x * signal(person, xDay, t) + shared.level(start + t, t);
        }
        return Participant.dated(
                id,
                List.of(
                        recorded("y", states[0], pair.y > 0, start, gap, random),
                        recorded("x", states[1], pair.x > 0, start, gap, random)));
    }

    /** The noise of Y and that of X. */
    private double[][] noise(int length, RandomGenerator random) {
        double[] yWhite = autoregression(length + 1, 0, random);
        double[] xWhite = autoregression(length, 0, random);
        double[] ySlow = autoregression(length, PERSISTENCE, random);
        double[] xSlow = autoregression(length, PERSISTENCE, random);
        double slowTie = shared == Shared.ALL_NOISE ? shared.tie : 0;
        double whiteTie = slowTie > 0 ? slowTie : Math.min(1, shared.tie / Math.sqrt((1 - pair.y) * (1 - pair.x)));
        double[][] noise = new double[2][length];
        for (int t = 0; t < length; t++) {
            double white = mix(yWhite[shared == Shared.NEXT_DAY ? t : t + 1], whiteTie, xWhite[t]);
            noise[0][t] = mix(ySlow[t], Math.sqrt(pair.y), yWhite[t + 1]);
            noise[1][t] = mix(mix(ySlow[t], slowTie, xSlow[t]), Math.sqrt(pair.x), white);
        }
        return noise;
    }

    private static double[] autoregression(int length, double coefficient, RandomGenerator random) {
        return SeriesModel.noise(length, coefficient).draw("", random).values();
    }

    /** A standard normal value that has a given correlation with the first of two independent ones. */
    private static double mix(double first, double correlation, double second) {
        return correlation * first + Math.sqrt(1 - correlation * correlation) * second;
    }

    /** A change of size 1 after some days. A step is centred on 0. */
    private static double signal(Person person, int before, int t) {
        if (person.returns()) {
            return t >= before && t < before + EPISODE ? 1 : 0;
        }
        return t < before ? -0.5 : 0.5;
    }

    /** The days that both series lack. */
    private BitSet gaps(int length, RandomGenerator random) {
        BitSet gaps = new BitSet();
        if (records == Records.GAPPED) {
            int first = random.nextInt(MARGIN, length - MARGIN - GAP + 1);
            gaps.set(first, first + GAP);
        } else if (records == Records.PATCHY) {
            for (int t = 1; t < length; t++) {
                gaps.set(t, random.nextDouble() < (gaps.get(t - 1) ? 0.8 : 0.1));
            }
        }
        return gaps;
    }

    /** The days before the step; all of them where there is none. */
    private static int step(Person person, int start, int length, RandomGenerator random) {
        return switch (person) {
            case STEADY -> length;
            case EARLY -> random.nextInt(10, 41);
            case STRUCK -> Math.min(length, EVENT - start + random.nextInt(-3, 4));
            default -> random.nextInt(MARGIN, length - MARGIN + 1);
        };
    }

    private Series recorded(
            String variable, double[] state, boolean fivePoint, int start, BitSet gap, RandomGenerator random) {
        SeriesModel model = SeriesModel.noise(state.length, 0);
        double[] values = (fivePoint ? model.answered(SeriesModel.FIVE_POINT) : model)
                .draw(variable, state, random)
                .values();
        double missing = records == Records.UNEVEN ? 0.3 : 0;
        Arrays.setAll(values, t -> random.nextDouble() < missing || gap.get(t) ? Double.NaN : values[t]);
        return Series.of(variable, IntStream.range(start, start + values.length).toArray(), values);
    }
}
