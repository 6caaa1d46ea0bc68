package io.hotspots.report.internal.page;

import io.hotspots.api.Interval;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A stretch of days laid across the page. */
public record DayAxis(Interval days, boolean dated) {
    private static final int MOST_TICKS = 4;

    /** A label, at a percentage of the width. */
    record Tick(double left, String label) {}

    /** Where a moment lies, as a percentage of the width. A day reaches half a day to each side. */
    double at(double day) {
        return width(day - days.first() + 0.5);
    }

    double width(double length) {
        return Math.round(10_000.0 * length / days.length()) / 100.0;
    }

    List<Tick> ticks() {
        // A label at the very end would be cut off.
        return tickDays()
                .filter(day -> at(day) < 82)
                .mapToObj(day -> new Tick(at(day - 0.5), label(day)))
                .toList();
    }

    private boolean byMonth() {
        return dated && days.length() > 62;
    }

    private IntStream tickDays() {
        if (byMonth()) {
            int months = Math.max(1, (days.length() / 30 + MOST_TICKS - 1) / MOST_TICKS);
            LocalDate first =
                    LocalDate.ofEpochDay(days.first() - 1L).withDayOfMonth(1).plusMonths(1);
            return Stream.iterate(first, date -> date.plusMonths(months))
                    .mapToInt(date -> (int) date.toEpochDay())
                    .takeWhile(days::contains);
        }
        int rough = (days.length() + MOST_TICKS - 1) / MOST_TICKS;
        int unit = (int) Math.pow(10, Math.floor(Math.log10(rough)));
        int step = unit * (rough <= unit ? 1 : rough <= 2 * unit ? 2 : rough <= 5 * unit ? 5 : 10);
        return IntStream.iterate(-Math.floorDiv(-days.first(), step) * step, days::contains, day -> day + step);
    }

    private String label(int day) {
        return dated ? LocalDate.ofEpochDay(day).toString().substring(0, byMonth() ? 7 : 10) : "day " + day;
    }
}
