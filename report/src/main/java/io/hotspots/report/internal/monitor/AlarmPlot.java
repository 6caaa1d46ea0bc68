package io.hotspots.report.internal.monitor;

import io.hotspots.api.Monitor;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.core.Alarm;
import io.hotspots.report.internal.format.Decimals;
import io.hotspots.report.internal.format.Escapes;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out one panel of an alarm's chart for the template {@code plot}. It ends on the day of the alarm. */
final class AlarmPlot {
    private static final double LEFT = 52;
    private static final double RIGHT = 352;
    private static final double TOP = 18;
    private static final double BOTTOM = 122;

    private final int first;
    private final int last;
    private final double low;
    private final double high;
    private final Map<String, Object> model = new HashMap<>();

    private AlarmPlot(PersonStatus.Raised raised, MonitorDates dates, String caption, double low, double high) {
        Alarm alarm = raised.alarm();
        first = raised.values().day(0);
        last = alarm.day();
        this.low = low;
        this.high = high;
        AlarmDigits digits = new AlarmDigits(high - low);
        model.put("caption", Escapes.line(caption));
        model.put("first", dates.day(first));
        model.put("last", dates.day(last));
        model.put("low", digits.show(low));
        model.put("high", digits.show(high));
        model.put("onset", x(alarm.onset()));
        model.put("label", Math.max(x(alarm.onset()), LEFT + 28));
        model.put(
                "marks",
                raised.events().stream()
                        .map(day -> "M" + x(day) + " 119l4 8h-8z")
                        .collect(Collectors.joining()));
        model.put("width", Decimals.tenths(RIGHT - x(alarm.onset())));
    }

    /** The values, the feature that moved, and the statistic with its limit. The mean is drawn on the values. */
    static List<Map<String, Object>> of(PersonStatus.Raised raised, MonitorDates dates) {
        return raised.alarm().aspect() == Monitor.Aspect.MEAN
                ? List.of(values(raised, dates), evidence(raised, dates))
                : List.of(values(raised, dates), feature(raised, dates), evidence(raised, dates));
    }

    private static Map<String, Object> values(PersonStatus.Raised raised, MonitorDates dates) {
        Alarm alarm = raised.alarm();
        Series values = raised.values();
        boolean means = alarm.aspect() != Monitor.Aspect.OTHER;
        DoubleSummaryStatistics range = Arrays.stream(values.values()).summaryStatistics();
        AlarmPlot plot = new AlarmPlot(
                raised,
                dates,
                alarm.series() + (means ? ", with the mean before and since" : ""),
                range.getMin(),
                range.getMax());
        plot.model.put("dots", plot.dots(values));
        plot.model.put("line", plot.line(values));
        plot.model.put(
                "guide",
                means ? plot.levels(alarm, alarm.before().mean(), alarm.since().mean()) : "");
        plot.model.put("kind", "values");
        return plot.model;
    }

    private static Map<String, Object> feature(PersonStatus.Raised raised, MonitorDates dates) {
        Alarm alarm = raised.alarm();
        Shift.Display shown = alarm.shift().display();
        DoubleSummaryStatistics range = Arrays.stream(alarm.running().values()).summaryStatistics();
        range.accept(shown.before());
        range.accept(shown.after());
        AlarmPlot plot = new AlarmPlot(
                raised,
                dates,
                new AlarmWords(alarm).subject() + ": running, before and since",
                range.getMin(),
                range.getMax());
        plot.model.put("dots", "");
        plot.model.put("line", plot.line(alarm.running()));
        plot.model.put("guide", plot.levels(alarm, shown.before(), shown.after()));
        plot.model.put("kind", "feature");
        return plot.model;
    }

    private static Map<String, Object> evidence(PersonStatus.Raised raised, MonitorDates dates) {
        int first = raised.values().day(0);
        Series statistics = raised.alarm().statistics().onDays(day -> day >= first);
        Series limits = raised.alarm().limits().onDays(day -> day >= first);
        double high = Stream.of(statistics, limits)
                .flatMapToDouble(series -> Arrays.stream(series.values()))
                .max()
                .orElseThrow();
        AlarmPlot plot = new AlarmPlot(raised, dates, "Evidence of a change, and its limit (dashed)", 0, high);
        int rows = statistics.size();
        plot.model.put("dots", plot.dots(statistics.slice(rows - 1, rows)));
        plot.model.put("line", plot.line(statistics));
        // The stub keeps the limit in sight when only one day was watched.
        plot.model.put("guide", plot.line(limits) + (rows == 1 ? "h-16" : ""));
        plot.model.put("kind", "evidence");
        return plot.model;
    }

    private String dots(Series series) {
        return IntStream.range(0, series.size())
                .mapToObj(row -> "M" + point(series, row) + "h0")
                .collect(Collectors.joining());
    }

    private String line(Series series) {
        return IntStream.range(0, series.size())
                .mapToObj(row -> point(series, row))
                .collect(Collectors.joining("L", "M", ""));
    }

    private String levels(Alarm alarm, double before, double since) {
        return "M" + x(first) + " " + y(before) + "H" + x(alarm.before().last()) + "M" + x(alarm.onset()) + " "
                + y(since) + "H" + x(last);
    }

    private String point(Series series, int row) {
        return x(series.day(row)) + " " + y(series.value(row));
    }

    private double x(int day) {
        return Decimals.tenths(LEFT + (RIGHT - LEFT) * ((double) day - first) / ((double) last - first));
    }

    private double y(double value) {
        return Decimals.tenths(high > low ? BOTTOM - (BOTTOM - TOP) * (value - low) / (high - low) : BOTTOM);
    }
}
