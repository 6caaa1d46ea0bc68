package io.hotspots.core.internal.panel;

import io.hotspots.api.Interval;
import io.hotspots.stats.Vectors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Takes out of people's scores what they have in common: the season, the mean of each date and the mean of each day in
 * the study. The season is two harmonics of the year, so it is found even where few records overlap. The two sets of
 * means and each person's level are fitted by turns, which converges to their least-squares fit.
 */
final class CommonCourse {
    /** A day's mean is taken out where so many people have that day. */
    private static final int FEWEST_PEOPLE = 4;

    private static final double YEAR = 365.2425;
    private static final int WAVES = 4;
    private static final int MOST_ROUNDS = 20;

    /** The fit ends when a round lowers the mean square by less than this. */
    private static final double SETTLED = 1e-4;

    private final List<PairedScores> people;
    private final Days dates;
    private final Days studyDays;

    /** For the people who started on each day, how many have each day of the study. */
    private final Map<Integer, int[]> intakes = new HashMap<>();

    private final long rows;

    /** One way of lining records up, with the number of people who have each day. */
    private static final class Days {
        final Timeline timeline;
        final int[] people;

        Days(List<Interval> records) {
            timeline = new Timeline(records);
            people = new int[timeline.length()];
        }

        /** The weight of a person's own value in the mean that is taken from it. */
        double leverage(int person, int t) {
            int count = people[timeline.origin(person) + t];
            return count < FEWEST_PEOPLE ? 0 : 1.0 / count;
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
                means[day] = people[day] < FEWEST_PEOPLE ? 0 : means[day] / people[day];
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

    /** Takes the people, and for each either of their series of scores, which shows the days that they have. */
    CommonCourse(List<PairedScores> people, List<float[]> scores) {
        this.people = people;
        dates = new Days(people.stream().map(person -> person.span).toList());
        studyDays = new Days(people.stream().map(CommonCourse::studySpan).toList());
        Map<Integer, Integer> lengths = new HashMap<>();
        people.forEach(person -> lengths.merge(person.start, studySpan(person).last() + 1, Math::max));
        long count = 0;
        for (int i = 0; i < people.size(); i++) {
            PairedScores person = people.get(i);
            int[] intake = intakes.computeIfAbsent(person.start, start -> new int[lengths.getOrDefault(start, 0)]);
            float[] own = scores.get(i);
            for (int t = 0; t < own.length; t++) {
                if (!Float.isNaN(own[t])) {
                    dates.people[dates.timeline.origin(i) + t]++;
                    studyDays.people[studyDays.timeline.origin(i) + t]++;
                    intake[person.span.first() - person.start + t]++;
                    count++;
                }
            }
        }
        rows = count;
    }

    private static Interval studySpan(PairedScores person) {
        return new Interval(person.span.first() - person.start, person.span.last() - person.start);
    }

    /** Leaves in each person's scores only what is their own. */
    void remove(List<float[]> scores) {
        if (people.stream().allMatch(person -> person.dated)) {
            dates.subtract(season(scores), scores);
        }
        double removed = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && removed > SETTLED * rows; round++) {
            scores.forEach(CommonCourse::centre);
            removed = dates.centre(scores) + studyDays.centre(scores);
        }
    }

    /**
     * For each day of a person, the share of its own variance that {@link #remove} leaves. With d people on the date, s
     * on the day of the study and b on both, it takes about 1/d + 1/s, but never more than the 1/b of their own mean.
     */
    double[] left(int person) {
        PairedScores scores = people.get(person);
        int[] intake = intakes.getOrDefault(scores.start, new int[0]);
        int late = scores.span.first() - scores.start;
        return Vectors.of(
                scores.span.length(),
                t -> 1 - Math.min(dates.leverage(person, t) + studyDays.leverage(person, t), 1.0 / intake[late + t]));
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
                    waves[date] = waves(people.get(i).span.first() + t);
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
