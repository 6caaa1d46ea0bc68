package io.hotspots.core.internal.search;

import io.hotspots.api.Change;
import io.hotspots.api.Interval;
import io.hotspots.api.Shift;
import io.hotspots.api.Term;
import io.hotspots.core.internal.stats.Terms;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Turns a row of a pipeline into a change: its days, and what moved there. */
final class Description {
    private Description() {}

    /** Describes the change after a row by the rows from..to-1. */
    static Change change(
            Pipeline pipeline, int row, double statistic, Interval rows, OptionalDouble p, int from, int to) {
        List<Shift> own = own(pipeline, from, row, to);
        return new Change(
                pipeline.day(row),
                statistic,
                new Interval(pipeline.day(rows.first()), pipeline.day(rows.last())),
                p,
                own.isEmpty() ? Shifts.compare(pipeline, from, row, to) : own);
    }

    /**
     * The profile of a step, on the rows from..to-1 that lie within some reach of a change. There is none for a search
     * that is known to look for something other than level and spread.
     */
    static Optional<StepProfile> profile(Pipeline pipeline, int from, int row, int to, int reach) {
        List<Term> terms = pipeline.search.terms();
        boolean other = (!terms.isEmpty() && terms.stream().noneMatch(Terms::isLevelOrSpread))
                || !own(pipeline, from, row, to).isEmpty();
        return other
                ? Optional.empty()
                : Optional.of(pipeline.profile(Math.max(from, row + 1 - reach), Math.min(to, row + 1 + reach)));
    }

    static List<Shift> own(Pipeline pipeline, int from, int row, int to) {
        int lag = pipeline.search.largestLag();
        return pipeline.search.describe(
                pipeline.rows().stream()
                        .map(series -> series.slice(lag + from, lag + row + 1))
                        .toList(),
                pipeline.rows().stream()
                        .map(series -> series.slice(lag + row + 1, lag + to))
                        .toList());
    }
}
