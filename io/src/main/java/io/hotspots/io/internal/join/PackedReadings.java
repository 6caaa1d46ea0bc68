package io.hotspots.io.internal.join;

import io.hotspots.api.Interval;
import io.hotspots.io.internal.column.TimeColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The values of one variable of one person, in the order of the files, each with its day and the row that it came from.
 * A cohort holds millions, so each is packed into a few bytes, as its difference from the one before.
 */
public final class PackedReadings {
    private static final int RESTART = 20;
    private static final int LONGEST_ENTRY = 32;
    private static final int TIMED = 1;
    private static final int NEW_TABLE = 2;
    private static final int EXACT = 4;
    private static final int FLAG_BITS = 3;

    /** Most values are whole hundredths, and are kept as such where that loses nothing. */
    private static final double SCALE = 100;

    private byte[] bytes = new byte[2 * LONGEST_ENTRY];
    private int length;
    private int size;
    private int day;
    private int table;
    private int row;
    private int earliest = Integer.MAX_VALUE;
    private int latest = Integer.MIN_VALUE;
    private int rises;
    private int falls;
    private boolean fellFar;
    private boolean severalTables;

    void add(TimeColumn.Moment moment, double value, int fromTable, int fromRow) {
        if (length + LONGEST_ENTRY > bytes.length) {
            bytes = Arrays.copyOf(bytes, bytes.length + bytes.length / 2);
        }
        long scaled = Math.round(value * SCALE);
        int flags = (moment.second() != 0 ? TIMED : 0)
                | (fromTable != table ? NEW_TABLE : 0)
                | (Math.abs(value) < 1e12 && scaled / SCALE == value ? 0 : EXACT);
        put(((long) moment.day() - day) << FLAG_BITS | flags);
        put((long) fromRow - row);
        if ((flags & TIMED) != 0) {
            put(moment.second());
        }
        if ((flags & NEW_TABLE) != 0) {
            put(fromTable);
        }
        put((flags & EXACT) != 0 ? Double.doubleToLongBits(value) : scaled);
        if (size++ > 0) {
            rises += moment.day() > day ? 1 : 0;
            falls += moment.day() < day ? 1 : 0;
            fellFar |= moment.day() < day - RESTART;
            severalTables |= fromTable != table;
        }
        day = moment.day();
        table = fromTable;
        row = fromRow;
        earliest = Math.min(earliest, day);
        latest = Math.max(latest, day);
    }

    /** Whether the rows surely come one a day, from one table. */
    boolean isPlain() {
        return !severalTables && Math.max(rises, falls) == size - 1;
    }

    /** Whether the days rise, but now and then fall back, as when they are counted anew in each phase or year. */
    boolean restarts() {
        return fellFar && !severalTables && (long) falls * RESTART < size;
    }

    Interval span() {
        return new Interval(earliest, latest);
    }

    /** The readings in order of time. Within a day, rows go by their time, then by the direction in which the file runs. */
    ReadingHistory unpack() {
        int[] at = {0};
        List<Reading> all = new ArrayList<>(size);
        Reading last = new Reading(0, 0, 0, 0, 0);
        for (int i = 0; i < size; i++) {
            long head = take(at);
            int atRow = (int) (last.row() + take(at));
            int second = (head & TIMED) != 0 ? (int) take(at) : 0;
            int atTable = (head & NEW_TABLE) != 0 ? (int) take(at) : last.table();
            double value = (head & EXACT) != 0 ? Double.longBitsToDouble(take(at)) : take(at) / SCALE;
            last = new Reading((int) (last.day() + (head >> FLAG_BITS)), second, value, atTable, atRow);
            all.add(last);
        }
        if (rises == 0 && falls > 0) {
            Collections.reverse(all);
        }
        if (!isPlain()) {
            all.sort(ReadingHistory.IN_TIME);
        }
        return new ReadingHistory(all);
    }

    /** Seven bits a byte, the sign in the lowest bit. */
    private void put(long number) {
        long rest = number << 1 ^ number >> 63;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            bytes[length++] = (byte) (rest | 0x80);
        }
        bytes[length++] = (byte) rest;
    }

    private long take(int[] at) {
        long bits = 0;
        for (int shift = 0, next = -1; next < 0; shift += 7) {
            next = bytes[at[0]++];
            bits |= (long) (next & 0x7f) << shift;
        }
        return bits >>> 1 ^ -(bits & 1);
    }

    /** How often the rows come to a day, counting again one that they come back to. */
    int visits() {
        return rises + falls + 1;
    }

    /** The number of different days. */
    int days() {
        return size > 0 && Math.min(rises, falls) == 0
                ? visits()
                : unpack().days().size();
    }

    /** Takes over the readings of another spelling of the person's id. */
    PackedReadings absorb(PackedReadings other) {
        for (Reading reading : other.unpack().readings()) {
            add(
                    new TimeColumn.Moment(reading.day(), reading.second()),
                    reading.value(),
                    reading.table(),
                    reading.row());
        }
        return this;
    }
}
