package io.hotspots.io.internal.join;

import java.util.List;

/**
 * The rows of one person's day that would be combined, in order of time.
 *
 * @param first the place of its first row among those of all sampled days
 */
record CrowdedDay(String person, List<Reading> readings, int first) {
    int size() {
        return readings.size();
    }

    int end() {
        return first + size();
    }

    int second(int row) {
        return readings.get(row).second();
    }
}
