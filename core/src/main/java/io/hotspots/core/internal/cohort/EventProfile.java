package io.hotspots.core.internal.cohort;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.internal.panel.StandardScores;
import io.hotspots.stats.Vectors;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * One person's series around their known events, less its mean in each event's baseline.
 *
 * <p>The baseline is days -42 to -8, without the days that lie from 7 days before another event to 20 after its end.
 * Where that leaves under 4 values, it is all of them. The days before an event leave out those 20 days after an earlier
 * one, and the days after it stop at the next.
 */
public final class EventProfile {
    /** The first day of the baseline. */
    public static final int EARLIEST = -42;

    /** The first day after the baseline. */
    public static final int RUN_UP = -7;

    /** The days after its end on which an event may still show. */
    private static final int AFTERMATH = 20;

    /** A weekly questionnaire gives so many. */
    public static final int FEWEST_BASELINE_DAYS = 4;

    private final Interval span;
    private final double[] values;
    private final List<Interval> events;
    private final List<Baseline> baselines;

    /** An event, by its place in time order, with its usual level; it is crowded if other events lie in that. */
    private record Baseline(int event, double level, boolean crowded) {}

    /** A slope for each day, with the sum of squares of the days that it rests on. */
    public record Slope(double perDay, double squares) {}

    /**
     * Takes a series that has rows.
     *
     * @param events each event's marked days, in order of time
     */
    public EventProfile(Series series, List<Interval> events) {
        span = StandardScores.span(series);
        values = Vectors.of(span.length(), t -> {
            int row = series.rowOf(span.first() + t);
            return row < 0 ? Double.NaN : series.value(row);
        });
        this.events = events;
        baselines = IntStream.range(0, events.size())
                .mapToObj(this::baseline)
                .filter(baseline -> !Double.isNaN(baseline.level))
                .toList();
    }

    private Baseline baseline(int event) {
        int onset = events.get(event).first();
        int[] all = IntStream.range(EARLIEST, RUN_UP)
                .filter(offset -> !Double.isNaN(value(onset, offset)))
                .toArray();
        int[] clear =
                IntStream.of(all).filter(offset -> isClear(onset + offset)).toArray();
        int[] used = clear.length >= FEWEST_BASELINE_DAYS ? clear : all;
        double level = used.length < FEWEST_BASELINE_DAYS
                ? Double.NaN
                : IntStream.of(used).mapToDouble(offset -> value(onset, offset)).sum() / used.length;
        return new Baseline(event, level, used.length > clear.length);
    }

    private boolean isClear(long day) {
        return events.stream().noneMatch(event -> day - event.first() >= RUN_UP && day - event.last() <= AFTERMATH);
    }

    private double value(int onset, int offset) {
        long t = (long) onset + offset - span.first();
        return t >= 0 && t < values.length ? values[(int) t] : Double.NaN;
    }

    /**
     * The least-squares slope for each day, and the sum of squares of time that it rests on. Days from 7 before an event to
     * 20 after it are left out, and those before the first event have a level of their own, so that a lasting effect is no
     * trend.
     */
    public Slope trend() {
        SimpleRegression[] sides = {new SimpleRegression(), new SimpleRegression()};
        for (int t = 0; t < values.length; t++) {
            int day = span.first() + t;
            if (!Double.isNaN(values[t]) && isClear(day)) {
                sides[day < events.get(baselines.get(0).event).first() ? 0 : 1].addData(t, values[t]);
            }
        }
        double products = 0;
        double squares = 0;
        for (SimpleRegression side : sides) {
            products += side.getSumOfCrossProducts();
            squares += side.getN() < 2 ? 0 : side.getXSumSquares();
        }
        return new Slope(squares > 0 ? products / squares : 0, squares);
    }

    /** How many events have a baseline. */
    public int measured() {
        return baselines.size();
    }

    /** How many of those have other events in it. */
    public int crowded() {
        return (int) baselines.stream().filter(Baseline::crowded).count();
    }

    /** The mean over the events of the mean on some days, counted from each event; empty if none has such a day. */
    public OptionalDouble mean(int offset, int days) {
        double total = 0;
        int counted = 0;
        for (Baseline baseline : baselines) {
            double sum = 0;
            int observed = 0;
            for (int day = offset; day < offset + days; day++) {
                double value = value(events.get(baseline.event).first(), day);
                if (!Double.isNaN(value) && belongs(day, baseline)) {
                    sum += value;
                    observed++;
                }
            }
            if (observed > 0) {
                total += sum / observed - baseline.level;
                counted++;
            }
        }
        return counted == 0 ? OptionalDouble.empty() : OptionalDouble.of(total / counted);
    }

    private boolean belongs(int offset, Baseline baseline) {
        int event = baseline.event;
        long day = (long) events.get(event).first() + offset;
        if (offset < RUN_UP) {
            return baseline.crowded || isClear(day);
        }
        return offset < 0
                ? event == 0 || day - events.get(event - 1).last() > AFTERMATH
                : event + 1 == events.size() || day < events.get(event + 1).first();
    }
}
