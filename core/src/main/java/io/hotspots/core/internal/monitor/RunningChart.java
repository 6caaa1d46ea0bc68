package io.hotspots.core.internal.monitor;

import io.hotspots.api.Monitor.Signal;
import io.hotspots.api.Series;
import io.hotspots.core.internal.suspect.RevisedSeries;
import io.hotspots.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One statistic of one person's series, held against a limit that follows the series. If values that it has read are
 * judged anew, it reads them again, but raises no alarm on a day that has passed. It is for one thread.
 */
final class RunningChart {
    /** The limit is fitted without the latest rows, so that a change under way does not raise its own limit. */
    private static final int WITHHELD = 14;

    /** The most rows to which it is fitted, unless the baseline is longer. */
    private static final int FITTED = 140;

    /** The watched days that an alarm keeps, for its chart. */
    private static final int CHARTED = 60;

    private final ChartPlan plan;
    private final double alpha;
    private final RevisedSeries source;
    private final IntToDoubleFunction partnerOn;
    private final int baseline;

    /** The value of each of the source's first rows, as it was when it was read. */
    private double[] read = new double[64];

    private int readRows;
    private int revision;

    /** The first day of the present baseline. */
    private int firstDay = Integer.MIN_VALUE;

    private GrowingSeries rows = new GrowingSeries();

    /** The statistic on each watched day, with the number of its limit as the partner. */
    private GrowingSeries watched = new GrowingSeries();

    /** The limits since the baseline, of which the last holds. */
    private final List<Limit> limits = new ArrayList<>();

    private @Nullable DayChart chart;
    private int nextFit;

    /** The partner is the second series' value on a day, or NaN. */
    RunningChart(ChartPlan plan, double alpha, RevisedSeries source, IntToDoubleFunction partnerOn) {
        this.plan = plan;
        this.alpha = alpha;
        this.source = source;
        this.partnerOn = partnerOn;
        baseline = plan.baseline();
    }

    /** Reads the rows that have settled, up to the first on which the statistic passes its limit, and says what moved. */
    Optional<Movement> advance() {
        if (source.revision() != revision) {
            revision = source.revision();
            revise();
        }
        while (readRows < source.settled()) {
            Signal passed = take(readRows++);
            if (passed != null) {
                return Optional.of(plan.movement(rows, passed));
            }
        }
        return Optional.empty();
    }

    /** The latest rows, if they were set aside and now are not, can still raise an alarm. */
    private void revise() {
        while (readRows > 0 && Double.isNaN(read[readRows - 1])) {
            readRows--;
        }
        int same = 0;
        while (same < readRows
                && (source.day(same) < firstDay || Double.compare(read[same], source.value(same)) == 0)) {
            same++;
        }
        if (same < readRows) {
            rows = new GrowingSeries();
            restart(firstDay);
            for (int row = 0; row < readRows; row++) {
                take(row);
            }
        }
    }

    /** Reads a row, and gives its signal if that passes the limit. */
    private @Nullable Signal take(int row) {
        int day = source.day(row);
        double value = source.value(row);
        read = row < read.length ? read : Arrays.copyOf(read, 2 * row);
        read[row] = value;
        double partner = plan.isPaired() ? partnerOn.applyAsDouble(day) : 0;
        if (Double.isNaN(value) || Double.isNaN(partner) || day < firstDay) {
            return null;
        }
        if (baselineLeft() > 0) {
            rows.add(day, value, partner);
            return null;
        }
        DayChart ready = ready();
        Signal signal = ready.next(value, partner);
        rows.add(day, value, partner);
        int latest = limits.size() - 1;
        boolean passed = limits.get(latest).isPassedBy(signal.statistic());
        boolean ignored = passed && !ready.counts(signal);
        watched.add(day, ignored ? 0 : signal.statistic(), latest);
        return passed && !ignored ? signal : null;
    }

    RevisedSeries source() {
        return source;
    }

    /** The rows that the baseline still needs. */
    int baselineLeft() {
        return Math.max(0, baseline - rows.size());
    }

    /** The statistic on the last watched days. */
    Series statistics(String name) {
        return watched.last(CHARTED, name);
    }

    /** Its limit on the same days. */
    Series limits(String name) {
        Series days = statistics(name);
        double[] numbers = watched.partners(watched.size() - days.size(), watched.size());
        return days.withValues(
                Vectors.of(numbers.length, row -> limits.get((int) numbers[row]).value()));
    }

    /** Begins a new baseline on a past day. */
    void restart(int day) {
        firstDay = day;
        rows = rows.from(day);
        watched = new GrowingSeries();
        limits.clear();
        chart = null;
    }

    /** The chart and the limit for the next row. The limit is fitted anew every few weeks. */
    private DayChart ready() {
        if (chart == null) {
            chart = plan.start(rows);
            fit(rows.size());
        } else if (rows.size() >= nextFit + WITHHELD) {
            fit(nextFit);
        }
        return chart;
    }

    private void fit(int end) {
        limits.add(plan.limit(rows.slice(Math.max(0, end - Math.max(baseline, FITTED)), end), alpha));
        nextFit = end + Math.min(end, FITTED) / 2;
    }
}
