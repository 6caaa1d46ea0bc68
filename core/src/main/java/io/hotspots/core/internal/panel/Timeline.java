package io.hotspots.core.internal.panel;

import io.hotspots.api.Interval;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Numbers the days that some records cover from 0, leaving out those between records, so that arrays can hold them. */
public final class Timeline {
    private final int[] origins;
    private final int length;

    public Timeline(List<Interval> records) {
        this(records, record -> "");
    }

    /** Records of different calendars share no day. */
    Timeline(List<Interval> records, IntFunction<String> calendar) {
        origins = new int[records.size()];
        int used = 0;
        long next = Long.MIN_VALUE;
        String current = "";
        for (int i : IntStream.range(0, origins.length)
                .boxed()
                .sorted(Comparator.<Integer, String>comparing(calendar::apply)
                        .thenComparingInt(one -> records.get(one).first()))
                .toList()) {
            Interval days = records.get(i);
            next = calendar.apply(i).equals(current) ? Math.max(next, days.first()) : days.first();
            current = calendar.apply(i);
            origins[i] = used - (int) (next - days.first());
            used = Math.max(used, origins[i] + days.length());
            next = Math.max(next, days.last() + 1L);
        }
        length = used;
    }

    /** The number of a record's first day. */
    public int origin(int record) {
        return origins[record];
    }

    public int length() {
        return length;
    }
}
