package io.hotspots.core.internal.panel;

import io.hotspots.api.Interval;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Numbers the days that some records cover from 0, leaving out those between records, so that arrays can hold them. */
public final class Timeline {
    private final int[] origins;
    private final int length;

    public Timeline(List<Interval> records) {
        origins = new int[records.size()];
        int used = 0;
        long next = Long.MIN_VALUE;
        for (int i : IntStream.range(0, origins.length)
                .boxed()
                .sorted(Comparator.comparingInt(one -> records.get(one).first()))
                .toList()) {
            Interval days = records.get(i);
            next = Math.max(next, days.first());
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
