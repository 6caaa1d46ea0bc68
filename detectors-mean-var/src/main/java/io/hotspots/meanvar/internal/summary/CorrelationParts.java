package io.hotspots.meanvar.internal.summary;

import io.hotspots.api.Arguments;
import io.hotspots.api.Series;
import io.hotspots.api.Summary;
import io.hotspots.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * Splits a person's correlation of Y and X into a daily and a slow part.
 *
 * <p>The cross-variogram g(h) is the mean of (y(t+h) - y(t)) (x(t+h) - x(t)) / 2. The daily part is g over the lags 2, 3
 * and 4. The slow part is g over those lags plus 14, 21, 28 and 35, less the daily part, so that an association on the same
 * day or with the next cancels in it. Both allow for the variance that the removed means took with them.
 *
 * <p>g(h) is the same-day covariance less the mean of those at the lags h and -h, so an effect that takes h days would give
 * the daily part the opposite sign. Where one series leads, only the covariance on the other side is subtracted.
 *
 * <p>Noise that the series share and that happens to follow their slow movements raises their SDs as well as g. In n days
 * that biases the slow part by about -daily (s_y + s_x) / n, with s a series' own slow variance. A large cohort would
 * take this for an association, so it is taken out.
 */
public final class CorrelationParts implements Summary {
    private static final int WEEK = 7;
    private static final int[] SHORT_LAGS = {2, 3, 4};
    private static final int[] LONG_LAGS = {16, 17, 18, 23, 24, 25, 30, 31, 32, 37, 38, 39};

    /** The fewest pairs of days for each part. Two full weeks give the first, and four the second. */
    private static final int FEWEST_SHORT_PAIRS = 12;

    private static final int FEWEST_LONG_PAIRS = 30;

    /** The blocks of the standard error hold so many observed days, as far as their number allows. */
    private static final int SHORTEST_BLOCK = 12;

    private static final int FEWEST_BLOCKS = 4;
    private static final int MOST_BLOCKS = 10;

    @Override
    public String name() {
        return "correlation-parts";
    }

    @Override
    public String description() {
        return "The daily and the slow part of each measure's correlation with the self-report.";
    }

    @Override
    public Optional<String> method(Arguments arguments) {
        return Optional.of(
                "Each person's correlation of normal scores was split into a daily and a slow part by the cross-variogram at lags of 2 to 4 and of 16 to 39 days, after removing the season, the means of each date and study day, and the person's weekly pattern.");
    }

    @Override
    public List<Value> ofPair(Pair pair, Arguments arguments) {
        double[] y = byDay(pair.y());
        double[] x = byDay(pair.x());
        double[] slowLeft = byDay(pair.retained());
        double[] dailyLeft = lessWeekdays(slowLeft);
        Variogram near = new Variogram(y, x, SHORT_LAGS, pair.lead());
        double weight = near.weight(dailyLeft);
        if (weight < FEWEST_SHORT_PAIRS) {
            return List.of();
        }
        double part = near.sum() / weight;
        Value daily = new Value("daily", "daily part", pair.x().name(), part, error(pair, y, x));
        Variogram far = new Variogram(y, x, LONG_LAGS, 0);
        if (far.pairs() < FEWEST_LONG_PAIRS) {
            return List.of(daily);
        }
        double bias = -part * (slowVariancePerDay(pair.y(), y) + slowVariancePerDay(pair.x(), x));
        double slow = (far.sum() - part * far.weight(dailyLeft)) / far.weight(slowLeft) - bias;
        return List.of(daily, Value.of("slow", "slow part", pair.x(), slow));
    }

    /** NaN marks a missing day. */
    private static double[] byDay(Series series) {
        double[] values = new double[series.day(series.size() - 1) - series.day(0) + 1];
        Arrays.fill(values, Double.NaN);
        for (int row = 0; row < series.size(); row++) {
            values[series.day(row) - series.day(0)] = series.value(row);
        }
        return values;
    }

    /** Taking out the mean of k equal weekdays leaves 1 - 1/k of each one's variance. */
    private static double[] lessWeekdays(double[] left) {
        int[] counts = new int[WEEK];
        for (int t = 0; t < left.length; t++) {
            counts[t % WEEK] += Double.isNaN(left[t]) ? 0 : 1;
        }
        return Vectors.of(left.length, t -> left[t] * (1 - 1.0 / counts[t % WEEK]));
    }

    /** s / n, where s is the variance of n scores less their own g at the short lags. */
    private static double slowVariancePerDay(Series series, double[] scores) {
        Variogram own = new Variogram(scores, scores, SHORT_LAGS, 0);
        double[] values = series.values();
        return (Vectors.dot(values, values) / values.length - own.sum() / own.pairs()) / values.length;
    }

    /** The block jackknife's standard error of the daily part. Blocks of days are left out in turn. */
    private static OptionalDouble error(Pair pair, double[] y, double[] x) {
        int n = pair.y().size();
        int blocks = Math.max(FEWEST_BLOCKS, Math.min(MOST_BLOCKS, n / SHORTEST_BLOCK));
        double[] parts = Vectors.of(blocks, block -> {
            int from = pair.y().day(block * n / blocks) - pair.y().day(0);
            int to = pair.y().day((block + 1) * n / blocks - 1) - pair.y().day(0) + 1;
            Variogram near = new Variogram(without(y, from, to), without(x, from, to), SHORT_LAGS, pair.lead());
            return near.sum() / near.pairs();
        });
        double mean = Vectors.sum(parts) / blocks;
        double squares = DoubleStream.of(parts)
                .map(part -> (part - mean) * (part - mean))
                .sum();
        return DoubleStream.of(Math.sqrt(squares * (blocks - 1) / blocks))
                .filter(Double::isFinite)
                .findFirst();
    }

    /** The other days, standardised by their own weekday means and variance. */
    private static double[] without(double[] byDay, int from, int to) {
        double[] values = byDay.clone();
        Arrays.fill(values, from, to, Double.NaN);
        double squares = 0;
        int days = 0;
        for (int weekday = 0; weekday < WEEK; weekday++) {
            double sum = 0;
            int count = 0;
            for (int t = weekday; t < values.length; t += WEEK) {
                if (!Double.isNaN(values[t])) {
                    sum += values[t];
                    count++;
                }
            }
            double mean = sum / count;
            for (int t = weekday; t < values.length; t += WEEK) {
                values[t] -= mean;
                squares += Double.isNaN(values[t]) ? 0 : values[t] * values[t];
            }
            days += count;
        }
        double scale = Math.sqrt(days / squares);
        for (int t = 0; t < values.length; t++) {
            values[t] *= scale;
        }
        return values;
    }
}
