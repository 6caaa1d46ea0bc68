package io.hotspots.io.internal.column;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.cell.DurationText;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.ReadingNotes;
import io.hotspots.io.internal.text.Vocabulary;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a variable that were read as hours. Bedtimes look the same, but wrap at midnight: as hours, 23:50 and
 * 0:10 would lie a day apart.
 */
public final class DurationCells {
    private long late;
    private long early;
    private long between;
    private double lowest = Double.MAX_VALUE;
    private double highest;
    private @Nullable InputException refusal;
    private final List<Double> clocks = new ArrayList<>();
    private double latestClock;
    private @Nullable InputException clockRefusal;
    private String example = "";

    void add(double hours, Table table, TableRow row, int column) {
        example = example.isEmpty() ? row.cell(column) : example;

        late += hours >= 18 ? 1 : 0;
        early += hours < 6 ? 1 : 0;
        between += hours >= 6 && hours < 18 ? 1 : 0;
        lowest = Math.min(lowest, hours);
        highest = Math.max(highest, hours);
        if (refusal == null && ((late > 0 && early > 0) || (highest >= 10 && lowest < 4))) {
            refusal = timeOfDay(table, row, column);
        }
    }

    /** Takes in a plain number of a variable that is named like a time of day. */
    void addClock(double value, Table table, TableRow row, int column) {
        clocks.add(value);
        if (value > latestClock) {
            latestClock = value;
            clockRefusal = timeOfDay(table, row, column);
        }
    }

    /** Whether the numbers lie at both ends of a day of 24 hours, 1440 minutes or 2400, and hardly in between. */
    private boolean clocksWrap() {
        double day = DoubleStream.of(24, 1440, 2400, 86_400)
                .filter(length -> latestClock <= length)
                .findFirst()
                .orElse(Double.NaN);
        int[] quarters = new int[5];
        clocks.forEach(value -> quarters[(int) (4 * Math.max(0, value) / day)]++);
        int atEnds = quarters[0] + quarters[3] + quarters[4];
        return quarters[0] > 0 && quarters[3] + quarters[4] > 0 && 10 * (quarters[1] + quarters[2]) < atEnds;
    }

    /** Refuses times on both sides of midnight with few in between, and otherwise says how the cells were read. */
    public void verify(String variable, ReadingNotes notes) {
        boolean wraps = late > 0 && early > 0 && 3 * between < late + early;
        // On a clock of 12 hours, only the name tells 11:30 and 1:15 from a long and a short night.
        if (refusal != null && highest <= 24 && (wraps || Vocabulary.BEDTIME.has(variable))) {
            throw refusal;
        }
        if (clockRefusal != null && clocksWrap()) {
            throw clockRefusal;
        }
        if (!example.isEmpty()) {
            notes.add(variable + ": durations such as " + example + " were read as hours ("
                    + Phrases.number(
                            new BigDecimal(DurationText.hours(example).orElseThrow(), new MathContext(3)).doubleValue())
                    + ").");
        }
    }

    static InputException timeOfDay(Table table, TableRow row, int column) {
        return table.fault(
                row,
                column,
                "and the others look like times of day, which wrap at midnight, and not"
                        + " like durations; turn them into hours after noon, so that 23:30 is 11.5 and 0:30 is 12.5");
    }
}
