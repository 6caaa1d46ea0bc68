package io.hotspots.meanvar.internal.course;

import io.hotspots.api.Arguments;
import io.hotspots.api.Course;
import io.hotspots.api.Series;
import io.hotspots.api.Smoother;
import io.hotspots.stats.KalmanFilter;
import io.hotspots.stats.Normal;
import io.hotspots.stats.Vectors;
import io.hotspots.stats.WeeklyRhythm;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * The course of a series: a day's value is a constant, plus a wandering part, plus white noise, and the level is the
 * first two. The {@link LevelPosterior} is found in linear time. Spells are sought in whichever of the normal scores
 * and the {@link WinsorizedValues} shows more wandering, and the level is always given in the data's units.
 */
public final class CourseSmoother implements Smoother {
    /** The posterior mean of the variance, R / (n - 3), needs this many rows. */
    private static final int FEWEST_ROWS = 4;

    private static final double BAND = Normal.quantile(0.975);

    @Override
    public String name() {
        return "course";
    }

    @Override
    public String description() {
        return "The level of a series with a 95% band, and its high and low spells, from a Kalman smoother.";
    }

    @Override
    public Optional<String> method(Arguments arguments) {
        return Optional.of("The course of each series was estimated by a Kalman smoother for an autoregressive level"
                + " plus white noise, averaged over 22 kinds of noise by their posterior probabilities, after any clear"
                + " weekly rhythm was removed. A spell was a run of at least 4 observed days whose mean level lay more"
                + " than 0.5 SD above or below the person's median level, with a posterior probability of at least"
                + " 0.9; spells describe the data and are not tests.");
    }

    @Override
    public Course smooth(Series series, Arguments arguments) {
        Series plain = WeeklyRhythm.removedIfClear(series);
        Series held = series.size() < FEWEST_ROWS ? plain : WinsorizedValues.of(plain);
        DoubleSummaryStatistics range = Arrays.stream(series.values()).summaryStatistics();
        Standardized values = Standardized.of(held);
        if (series.size() < FEWEST_ROWS || held.isConstant()) {
            double mean = Math.max(range.getMin(), Math.min(range.getMax(), values.mean()));
            boolean known = series.size() >= FEWEST_ROWS;
            return new Course(
                    flat(series, mean),
                    flat(series, known ? mean : range.getMin()),
                    flat(series, known ? mean : range.getMax()),
                    List.of());
        }
        double[] gaps = KalmanFilter.gaps(series.days());
        LevelPosterior posterior =
                new LevelPosterior(gaps, Standardized.of(Normal.scores(plain)).values(), values.values());
        double[] level = posterior.levelOfValues();
        double[] variance = posterior.varianceOfValues();
        Series[] lines = new Series[3];
        Arrays.setAll(
                lines,
                line -> series.withValues(Vectors.of(level.length, t -> {
                    double value = values.inUnits(level[t] + (line - 1) * BAND * Math.sqrt(variance[t]));
                    // A band beyond every answer would leave the scale, as below 0 for a count.
                    return value < range.getMin() ? range.getMin() : value > range.getMax() ? range.getMax() : value;
                })));
        return new Course(lines[1], lines[0], lines[2], SpellSearch.spells(series, gaps, posterior));
    }

    private static Series flat(Series series, double value) {
        return series.withValues(Vectors.of(series.size(), t -> value));
    }
}
