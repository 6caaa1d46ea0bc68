package io.hotspots.core.internal.search;

import io.hotspots.api.Series;
import io.hotspots.core.internal.plugin.BoundDetector;
import io.hotspots.stats.Regimes;
import java.util.List;

/** The paired bootstrap: redraws whole rows within each segment, and finds each change again. */
final class Bootstrap {
    private static final int BATCH = 250;

    /** Each row of a scan is offered to each change of its group, so groups must stay small. */
    private static final int LARGEST_GROUP = 32;

    /** Bounds batch size times window, and so the memory of a scan. */
    private static final int MOST_CELLS = 1 << 17;

    private Bootstrap() {}

    /**
     * Fills in the relocations.
     *
     * @param changes the rows of all changes, ascending
     * @param targets the changes to find again with this window, ascending
     */
    static void run(
            BoundDetector detector,
            List<Series> columns,
            int window,
            int[] changes,
            List<Relocation> targets,
            int replications,
            Seed seed) {
        int[] bounds = new Regimes(changes, columns.get(0).size()).bounds();
        int batch = Math.max(2, Math.min(BATCH, MOST_CELLS / window) & ~1);
        Resamples resamples = new Resamples(columns, bounds, seed, batch);

        int end;
        for (int first = 0; first < targets.size(); first = end) {
            // Ranges that nearly touch share their windows, so one scan serves them all.
            int to = targets.get(first).to;
            for (end = first + 1;
                    end < Math.min(targets.size(), first + LARGEST_GROUP) && targets.get(end).from <= to + window;
                    end++) {
                to = Math.max(to, targets.get(end).to);
            }
            Relocation[] group = targets.subList(first, end).toArray(Relocation[]::new);
            for (int done = 0; done < replications; done += batch) {
                resamples.select(done, Math.min(batch, replications - done));
                scan(detector, resamples, window, group, to);
            }
        }
    }

    private static void scan(BoundDetector detector, Resamples resamples, int window, Relocation[] group, int to) {
        int from = to;
        for (Relocation target : group) {
            target.begin(resamples.count());
            from = Math.min(from, target.from);
        }
        detector.curves(resamples, window, from, to, (row, statistics) -> {
            for (Relocation target : group) {
                if (target.from <= row && row < target.to) {
                    target.offer(row, statistics);
                }
            }
        });
        for (Relocation target : group) {
            target.end(detector);
        }
    }
}
