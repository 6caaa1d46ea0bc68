package io.hotspots.core.internal.panel;

import io.hotspots.core.internal.inference.StudentTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Splits the correlation of Y and X within people into a daily and a slow part.
 *
 * <p>The {@link CommonCourse} and each person's own weekly pattern are taken out first. With g(h) a person's mean of
 * (y(t+h) - y(t)) (x(t+h) - x(t)) / 2, the daily part is g over the lags 2, 3 and 4. The slow part is g over those lags
 * plus 14, 21, 28 and 35, less the daily part, so that a tie on the same day or to the next cancels in it. Taking out a
 * mean of k values leaves 1 - 1/k of each one's variance, which both parts allow for.
 *
 * <p>Noise that the series share and that happens to follow their slow movements raises their SDs as well as g. In n days
 * that biases the slow part by about -daily (s_y + s_x) / n, with s a series' own slow variance. A large cohort would
 * take this for a link, so it is taken out.
 *
 * @param daily empty where too few people have enough days
 * @param slow the same
 */
public record CorrelationParts(Optional<StudentTest> daily, Optional<StudentTest> slow) {
    private static final int WEEK = 7;
    private static final int[] SHORT_LAGS = {2, 3, 4};
    private static final int[] LONG_LAGS = {16, 17, 18, 23, 24, 25, 30, 31, 32, 37, 38, 39};

    /** The fewest pairs of days for each part. Two full weeks give the first, and four the second. */
    private static final int FEWEST_SHORT_PAIRS = 12;

    private static final int FEWEST_LONG_PAIRS = 30;

    /**
     * Sums over the pairs of days that lie some lags apart.
     *
     * @param products of (y(t+h) - y(t)) (x(t+h) - x(t)) / 2
     * @param slowWeight of the share of a slow movement that the adjustments leave
     * @param dailyWeight of the share of a day's own movement that they leave
     */
    private record Sums(double products, double slowWeight, double dailyWeight, int pairs) {}

    /** The figures of the people who have one, and how much of their own variance the common course left them. */
    private static final class Part {
        final List<Double> figures = new ArrayList<>();
        double left;

        void add(double figure, Sums sums) {
            figures.add(figure);
            left += sums.slowWeight / sums.pairs;
        }

        /** People's residuals hold a little of each other's, so their figures are worth only the share that was left. */
        Optional<StudentTest> mean(int fewest) {
            return StudentTest.ofMean(figures.stream().mapToDouble(one -> one).toArray())
                    .filter(test -> test.people() >= fewest)
                    .map(test -> test.worth(left / test.people()));
        }
    }

    /** The two parts, each where it rests on the given number of people or more. */
    public static CorrelationParts of(List<PairedScores> people, int fewest) {
        Part daily = new Part();
        Part slow = new Part();
        if (people.size() >= fewest) {
            List<float[]> ys = people.stream().map(PairedScores::y).toList();
            List<float[]> xs = people.stream().map(PairedScores::x).toList();
            CommonCourse course = new CommonCourse(people, ys);
            course.remove(ys);
            course.remove(xs);
            for (int i = 0; i < people.size(); i++) {
                addPerson(ys.get(i), xs.get(i), course.left(i), daily, slow);
            }
        }
        return new CorrelationParts(daily.mean(fewest), slow.mean(fewest));
    }

    private static void addPerson(float[] y, float[] x, double[] slowLeft, Part daily, Part slow) {
        double[] dailyLeft = slowLeft.clone();
        for (int weekday = 0; weekday < WEEK; weekday++) {
            centre(x, weekday);
            int count = centre(y, weekday);
            for (int t = weekday; t < y.length && count > 0; t += WEEK) {
                dailyLeft[t] *= 1 - 1.0 / count;
            }
        }
        Sums near = sums(y, x, slowLeft, dailyLeft, SHORT_LAGS);
        if (near.dailyWeight >= FEWEST_SHORT_PAIRS) {
            double part = near.products / near.dailyWeight;
            daily.add(part, near);
            Sums far = sums(y, x, slowLeft, dailyLeft, LONG_LAGS);
            if (far.pairs >= FEWEST_LONG_PAIRS) {
                double bias = -part * (slowVariancePerDay(y) + slowVariancePerDay(x));
                slow.add((far.products - part * far.dailyWeight) / far.slowWeight - bias, far);
            }
        }
    }

    /** s / n, where s is the variance of n scores less their own g at the short lags. */
    private static double slowVariancePerDay(float[] scores) {
        double squares = 0;
        int days = 0;
        for (float score : scores) {
            if (!Float.isNaN(score)) {
                squares += score * score;
                days++;
            }
        }
        double[] none = new double[scores.length];
        Sums own = sums(scores, scores, none, none, SHORT_LAGS);
        return (squares / days - own.products / own.pairs) / days;
    }

    /** Takes out the mean of one day of the week, and returns the number of such days. */
    private static int centre(float[] scores, int weekday) {
        double sum = 0;
        int count = 0;
        for (int t = weekday; t < scores.length; t += WEEK) {
            if (!Float.isNaN(scores[t])) {
                sum += scores[t];
                count++;
            }
        }
        for (int t = weekday; t < scores.length; t += WEEK) {
            scores[t] -= (float) (sum / count);
        }
        return count;
    }

    private static Sums sums(float[] y, float[] x, double[] slowLeft, double[] dailyLeft, int[] lags) {
        double products = 0;
        double slowWeight = 0;
        double dailyWeight = 0;
        int pairs = 0;
        for (int lag : lags) {
            for (int t = 0; t + lag < y.length; t++) {
                float product = (y[t + lag] - y[t]) * (x[t + lag] - x[t]);
                if (!Float.isNaN(product)) {
                    products += product;
                    slowWeight += slowLeft[t] + slowLeft[t + lag];
                    dailyWeight += dailyLeft[t] + dailyLeft[t + lag];
                    pairs++;
                }
            }
        }
        return new Sums(products / 2, slowWeight / 2, dailyWeight / 2, pairs);
    }
}
