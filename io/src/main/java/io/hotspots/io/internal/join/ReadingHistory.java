package io.hotspots.io.internal.join;

import io.hotspots.api.Series;
import io.hotspots.io.internal.options.Aggregate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The readings of one variable of one person, in order of time. */
record ReadingHistory(List<Reading> readings) {
    static final Comparator<Reading> IN_TIME =
            (a, b) -> a.day() != b.day() ? Integer.compare(a.day(), b.day()) : Integer.compare(a.second(), b.second());

    /** The readings of each day. */
    List<List<Reading>> days() {
        List<List<Reading>> days = new ArrayList<>(readings.size());
        for (int first = 0, end; first < readings.size(); first = end) {
            end = endOfDay(first);
            days.add(readings.subList(first, end));
        }
        return days;
    }

    /** The days that have more than one reading. */
    List<List<Reading>> crowdedDays() {
        return days().stream().filter(day -> day.size() > 1).toList();
    }

    /** One value a day. */
    Series toSeries(String name, Aggregate aggregate) {
        int[] days = new int[readings.size()];
        double[] values = new double[days.length];
        int count = 0;
        for (int first = 0, end; first < days.length; first = end) {
            end = endOfDay(first);
            days[count] = readings.get(first).day();
            values[count++] =
                    end == first + 1 ? readings.get(first).value() : combined(readings.subList(first, end), aggregate);
        }
        return Series.of(name, Arrays.copyOf(days, count), Arrays.copyOf(values, count));
    }

    private int endOfDay(int first) {
        int day = readings.get(first).day();
        int end = first + 1;
        while (end < readings.size() && readings.get(end).day() == day) {
            end++;
        }
        return end;
    }

    /** The number of readings on each day. */
    Series counts(String name) {
        List<List<Reading>> byDay = days();
        return Series.of(
                name,
                byDay.stream().mapToInt(day -> day.get(0).day()).toArray(),
                byDay.stream().mapToDouble(List::size).toArray());
    }

    static double combined(List<Reading> day, Aggregate aggregate) {
        return day.size() == 1 ? day.get(0).value() : aggregate.of(values(day));
    }

    static double[] values(List<Reading> readings) {
        double[] values = new double[readings.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = readings.get(i).value();
        }
        return values;
    }
}
