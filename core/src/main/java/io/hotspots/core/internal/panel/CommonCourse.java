package io.hotspots.core.internal.panel;

import static java.util.Objects.requireNonNull;

import io.hotspots.api.Interval;
import io.hotspots.stats.Vectors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Takes out of people's scores what they have in common: the season, the mean of each date, in the cohort and in each stratum, and the mean of each day in
 * the study. The season is two harmonics of the year, so it is found even where few records overlap. The
 * means and each person's level are fitted by turns, which converges to their least-squares fit.
 */
final class CommonCourse {
    /** A day's mean is taken out where so many people have that day. */
    private static final int FEWEST_PEOPLE = 4;

    /** A stratum is known to share a calendar, and is small, so its dates with few people would keep much of that. */
    private static final int FEWEST_IN_STRATUM = 2;

    private static final double YEAR = 365.2425;
    private static final int WAVES = 4;
    private static final int MOST_ROUNDS = 20;

    /** The fit ends when a round lowers the mean square by less than this. */
    private static final double SETTLED = 1e-4;

    private final List<PanelMember> people;
    private final List<Interval> spans;
    private final Days dates;
    private final Days studyDays;

    /** The dates of each stratum; the same as {@link #dates} where there is only one. */
    private final Days strataDates;

    /** For the people who started on a day, in the cohort or in one stratum, how many have each day of the study. */
    private final Map<Intake, int[]> intakes = new HashMap<>();

    private record Intake(Optional<String> stratum, int start) {}

    private final long rows;

    /** One way of lining records up, with the number of people who have each day. */
    private static final class Days {
        final Timeline timeline;
        final int[] people;
        final int fewest;

        Days(Timeline timeline, List<DailyValues> observed, int fewest) {
            this.fewest = fewest;
            this.timeline = timeline;
            people = new int[timeline.length()];
            for (int i = 0; i < observed.size(); i++) {
                float[] own = observed.get(i).values;
                for (int t = 0; t < own.length; t++) {
                    people[timeline.origin(i) + t] += Float.isNaN(own[t]) ? 0 : 1;
                }
            }
        }

        /** The weight of a person's own value in the mean that is taken from it. */
        double leverage(int person, int t) {
            int count = people[timeline.origin(person) + t];
            return count < fewest ? 0 : 1.0 / count;
        }

        /** Takes out each day's mean, and returns the sum of squares that went with it. */
        double centre(List<float[]> scores) {
            double[] means = new double[people.length];
            for (int i = 0; i < scores.size(); i++) {
                float[] own = scores.get(i);
                int origin = timeline.origin(i);
                for (int t = 0; t < own.length; t++) {
                    means[origin + t] += Float.isNaN(own[t]) ? 0 : own[t];
                }
            }
            double removed = 0;
            for (int day = 0; day < means.length; day++) {
                means[day] = people[day] < fewest ? 0 : means[day] / people[day];
                removed += people[day] * means[day] * means[day];
            }
            subtract(means, scores);
            return removed;
        }

        void subtract(double[] byDay, List<float[]> scores) {
            for (int i = 0; i < scores.size(); i++) {
                float[] own = scores.get(i);
                int origin = timeline.origin(i);
                for (int t = 0; t < own.length; t++) {
                    own[t] -= (float) byDay[origin + t];
                }
            }
        }
    }

    /** Takes the people, and for each a series that shows the days that they have. */
    CommonCourse(List<PanelMember> people, List<DailyValues> observed) {
        this.people = people;
        spans = observed.stream().map(one -> one.span).toList();
        List<Interval> studySpans = IntStream.range(0, spans.size())
                .mapToObj(i -> new Interval(late(i), late(i) + spans.get(i).length() - 1))
                .toList();
        dates = new Days(new Timeline(spans), observed, FEWEST_PEOPLE);
        studyDays = new Days(new Timeline(studySpans), observed, FEWEST_PEOPLE);
        strataDates = people.stream().map(person -> person.stratum).distinct().count() > 1
                ? new Days(new Timeline(spans, i -> people.get(i).stratum), observed, FEWEST_IN_STRATUM)
                : dates;
        for (int i = 0; i < people.size(); i++) {
            float[] own = observed.get(i).values;
            for (boolean inStratum : new boolean[] {false, true}) {
                int[] counts =
                        intakes.computeIfAbsent(intake(i, inStratum), unused -> new int[studyDays.people.length]);
                for (int t = 0; t < own.length; t++) {
                    counts[studyDays.timeline.origin(i) + t] += Float.isNaN(own[t]) ? 0 : 1;
                }
            }
        }
        rows = IntStream.of(dates.people).asLongStream().sum();
    }

    /** The day of the study on which a person's values begin. */
    private int late(int person) {
        return spans.get(person).first() - people.get(person).start;
    }

    private Intake intake(int person, boolean inStratum) {
        PanelMember member = people.get(person);
        return new Intake(Optional.of(member.stratum).filter(unused -> inStratum), member.start);
    }

    /** Leaves in each person's scores only what is their own. */
    void remove(List<float[]> scores) {
        if (people.stream().allMatch(person -> person.dated)) {
            dates.subtract(season(scores), scores);
        }
        List<Days> alignments =
                Stream.of(dates, strataDates, studyDays).distinct().toList();
        double removed = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && removed > SETTLED * rows; round++) {
            scores.forEach(CommonCourse::centre);
            removed = 0;
            for (Days days : alignments) {
                removed += days.centre(scores);
            }
        }
    }

    /**
     * For each day of a person, the share of its own variance that {@link #remove} leaves. With d people on the date, s
     * on the day of the study and b on both, it takes about 1/d + 1/s, but never more than the 1/b of their own mean.
     * Where a stratum has a mean of its own on the date, d and b count its people.
     */
    double[] left(int person) {
        int[] inCohort = requireNonNull(intakes.get(intake(person, false)));
        int[] inStratum = requireNonNull(intakes.get(intake(person, true)));
        return Vectors.of(spans.get(person).length(), t -> {
            boolean own = strataDates.leverage(person, t) > 0;
            double date = (own ? strataDates : dates).leverage(person, t);
            int both = (own ? inStratum : inCohort)[studyDays.timeline.origin(person) + t];
            return 1 - Math.min(date + studyDays.leverage(person, t), 1.0 / both);
        });
    }

    private static void centre(float[] scores) {
        double sum = 0;
        int count = 0;
        for (float score : scores) {
            if (!Float.isNaN(score)) {
                sum += score;
                count++;
            }
        }
        float mean = (float) (sum / count);
        for (int t = 0; t < scores.length; t++) {
            scores[t] -= mean;
        }
    }

    /** The season on each date, by least squares within people. */
    private double[] season(List<float[]> scores) {
        double[][] waves = new double[dates.people.length][];
        double[] totals = new double[waves.length];
        double[][] products = new double[WAVES][WAVES];
        for (int i = 0; i < scores.size(); i++) {
            float[] own = scores.get(i);
            centre(own);
            double[] sums = new double[WAVES];
            int count = 0;
            for (int t = 0; t < own.length; t++) {
                int date = dates.timeline.origin(i) + t;
                if (waves[date] == null) {
                    waves[date] = waves(spans.get(i).first() + t);
                }
                if (!Float.isNaN(own[t])) {
                    totals[date] += own[t];
                    count++;
                    for (int k = 0; k < WAVES; k++) {
                        sums[k] += waves[date][k];
                    }
                }
            }
            addProducts(sums, -1.0 / count, products);
        }
        ArrayRealVector moments = new ArrayRealVector(WAVES);
        for (int date = 0; date < waves.length; date++) {
            addProducts(waves[date], dates.people[date], products);
            moments.combineToSelf(1, totals[date], new ArrayRealVector(waves[date], false));
        }
        double[] sizes = new SingularValueDecomposition(MatrixUtils.createRealMatrix(products))
                .getSolver()
                .solve(moments)
                .toArray();
        return Vectors.of(waves.length, date -> Vectors.dot(sizes, waves[date]));
    }

    private static double[] waves(int epochDay) {
        double angle = 2 * Math.PI * epochDay / YEAR;
        return new double[] {
            StrictMath.sin(angle), StrictMath.cos(angle), StrictMath.sin(2 * angle), StrictMath.cos(2 * angle)
        };
    }

    private static void addProducts(double[] values, double weight, double[][] products) {
        for (int j = 0; j < WAVES; j++) {
            for (int k = 0; k < WAVES; k++) {
                products[j][k] += weight * values[j] * values[k];
            }
        }
    }
}
