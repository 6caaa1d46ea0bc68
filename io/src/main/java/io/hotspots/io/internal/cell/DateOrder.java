package io.hotspots.io.internal.cell;

import java.util.Locale;

/** Which of a date's three numbers are the day, the month and the year. */
public enum DateOrder {
    DMY(0, 1, 2, "day first"),
    MDY(1, 0, 2, "month first"),
    YMD(2, 1, 0, "year first");

    final int day;
    final int month;
    final int year;
    public final String meaning;

    DateOrder(int day, int month, int year, String meaning) {
        this.day = day;
        this.month = month;
        this.year = year;
        this.meaning = meaning;
    }

    public String flag() {
        return "--date-order " + name().toLowerCase(Locale.ROOT);
    }
}
