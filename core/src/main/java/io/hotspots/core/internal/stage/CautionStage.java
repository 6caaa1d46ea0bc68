package io.hotspots.core.internal.stage;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Episode;
import io.hotspots.api.Series;
import io.hotspots.api.Trend;
import io.hotspots.core.internal.finding.Boundaries;
import io.hotspots.core.internal.search.SearchResult;
import io.hotspots.core.internal.stats.Rounding;
import io.hotspots.stats.Regimes;
import io.hotspots.stats.Vectors;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Finds what a reader must know about each change: a gap, a flat run, a single day, or fewer readings. */
public final class CautionStage {
    /** This many missing days in a row leave the date of a change open. */
    public static final int LONG_GAP = 7;

    /** The rows on either side that are looked at where a search has no window. */
    private static final int REACH = 20;

    /** The ratio of the readings a day on two sides that is worth a caution. */
    private static final double UNEVEN = 1.5;

    /** The standard errors by which two sides clearly differ. */
    private static final double CLEAR = 4;

    /** The rows of one value that are worth a caution, counted from a few rows beyond the change. */
    private static final int FLAT = 14;

    private static final int SLACK = 3;

    private static final String NOT_ALONE =
            "by itself this could be wandering; it is listed because the series' changes are clear when taken together";

    /** A wild day is named if it would have moved a change's size by this share. */
    private static final double MATERIAL = 0.1;

    private final PersonData person;

    CautionStage(PersonData person) {
        this.person = person;
    }

    /** The same findings, each with its cautions. */
    SearchResult apply(SearchResult found, double alpha) {
        Detection detection = found.detection();
        Series days = detection.curve();
        Regimes regimes = new Regimes(Boundaries.of(detection).rows(), days.size());
        Map<Integer, List<String>> byDay = new HashMap<>();
        for (int j = 1; j < regimes.count(); j++) {
            byDay.put(
                    days.day(regimes.start(j) - 1),
                    wildDays(found, regimes.start(j - 1), regimes.start(j), regimes.start(j + 1)));
        }
        List<double[]> readings = detection.changes().isEmpty()
                ? List.of()
                : found.recorded().stream().map(person::readings).toList();
        Map<Integer, Change> changes = new TreeMap<>();
        for (Change change : detection.changes()) {
            List<String> own = new ArrayList<>(byDay.getOrDefault(change.day(), List.of()));
            if (change.shape().isPresent() && change.pValue().orElse(0) > alpha) {
                own.add(NOT_ALONE);
            }
            own.addAll(around(found, days.rowOf(change.day()), readings));
            changes.put(change.day(), change.withCautions(own));
        }
        UnaryOperator<Change> cautioned = change -> changes.getOrDefault(change.day(), change);
        return found.with(detection.withFindings(
                List.copyOf(changes.values()),
                detection.episodes().stream()
                        .map(one -> new Episode(
                                one.period(),
                                cautioned.apply(one.onset()),
                                cautioned.apply(one.end()),
                                one.shift(),
                                one.pValue()))
                        .toList(),
                detection.trends().stream()
                        .map(one -> new Trend(
                                one.period(),
                                one.changes().stream().map(cautioned).toList(),
                                one.shift(),
                                one.pValue(),
                                byDay.entrySet().stream()
                                        .filter(entry -> one.changes().isEmpty()
                                                && !changes.containsKey(entry.getKey())
                                                && one.period().contains(entry.getKey()))
                                        .flatMap(entry -> entry.getValue().stream())
                                        .distinct()
                                        .toList()))
                        .toList()));
    }

    /** The cautions that the rows near a change give. */
    private List<String> around(SearchResult found, int row, List<double[]> readings) {
        Series days = found.detection().curve();
        int reach = found.windows().stream().findFirst().orElse(REACH);
        int from = Math.max(0, row + 1 - reach);
        int to = Math.min(days.size(), row + 1 + reach);
        List<String> own = new ArrayList<>();
        found.recorded().forEach(series -> flatRun(series, row).ifPresent(own::add));
        gaps(days, row).forEach(gap -> own.add("this change " + gap));
        singleDay(found, from, row, to).ifPresent(own::add);
        for (int i = 0; i < readings.size(); i++) {
            unevenReadings(found.recorded().get(i).name(), readings.get(i), from, row, to)
                    .ifPresent(own::add);
        }
        return own;
    }

    /** Names each wild day of the rows from..to-1 that would have moved the size of the change before a row. */
    private List<String> wildDays(SearchResult found, int from, int split, int to) {
        List<String> cautions = new ArrayList<>();
        for (Series wild : found.wildDays()) {
            Series read = found.recorded().stream()
                    .filter(one -> one.name().equals(wild.name()))
                    .findFirst()
                    .orElseThrow();
            double[] values = read.values();
            double size =
                    Math.abs(StatUtils.mean(values, split, to - split) - StatUtils.mean(values, from, split - from));
            for (int i = 0; i < wild.size(); i++) {
                int row = read.rowOf(wild.day(i));
                if (from <= row
                        && row < to
                        && Math.abs(wild.value(i) - values[row]) / (row < split ? split - from : to - split)
                                >= MATERIAL * size) {
                    cautions.add(
                            wild.name() + " was "
                                    + BigDecimal.valueOf(wild.value(i))
                                            .round(new MathContext(6))
                                            .stripTrailingZeros()
                                            .toPlainString()
                                    + " on " + day(wild.day(i))
                                    + ", far from all other days, so that day was read as the days around it; check that value");
                }
            }
        }
        return cautions;
    }

    private String day(int day) {
        return (person.isDated() ? "" : "day ") + person.label(day);
    }

    private static Optional<String> unevenReadings(String name, double[] readings, int from, int row, int to) {
        double before = Vectors.sum(Arrays.copyOfRange(readings, from, row + 1)) / (row + 1 - from);
        double after = Vectors.sum(Arrays.copyOfRange(readings, row + 1, to)) / (to - row - 1);
        return Math.max(before, after) < UNEVEN * Math.min(before, after)
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "%s has %.1f readings a day before this change and %.1f after it, which alone can move its spread, or a daily sum",
                        name,
                        before,
                        after));
    }

    /** A change rests on one day if that day is all of one side, or if the sides differ by little else. */
    private Optional<String> singleDay(SearchResult found, int from, int row, int to) {
        Series days = found.detection().curve();
        IntStream alone = IntStream.of(row == 0 ? 0 : -1, row == days.size() - 2 ? row + 1 : -1);
        IntStream outlying = found.recorded().stream().mapToInt(series -> decisiveDay(series, from, row, to));
        return IntStream.concat(alone, outlying)
                .filter(at -> at >= 0)
                .mapToObj(days::day)
                .findFirst()
                .map(day -> "this change may rest on one day, " + day(day) + "; check that value");
    }

    /** The row that holds most of the variance around a change, unless the sides clearly differ without it; else -1. */
    private static int decisiveDay(Series series, int from, int row, int to) {
        double[] residuals = new Regimes(new int[0], to - from)
                .residuals(series.slice(from, to).values());
        double half = Vectors.dot(residuals, residuals) / 2;
        int at = 0;
        while (at < residuals.length && residuals[at] * residuals[at] <= half) {
            at++;
        }
        if (at == residuals.length) {
            return -1;
        }
        int outlier = from + at;
        IntPredicate other = day -> day != series.day(outlier);
        return differ(
                        series.slice(from, row + 1).onDays(other).values(),
                        series.slice(row + 1, to).onDays(other).values())
                ? -1
                : outlier;
    }

    /** Whether two sides differ clearly in their means or in the logarithms of their variances. */
    private static boolean differ(double[] a, double[] b) {
        double level = (StatUtils.mean(a) - StatUtils.mean(b))
                / Math.sqrt(StatUtils.variance(a) / a.length + StatUtils.variance(b) / b.length);
        double spread =
                Math.log(StatUtils.variance(a) / StatUtils.variance(b)) / Math.sqrt(2.0 / a.length + 2.0 / b.length);
        return Math.min(a.length, b.length) > 2 && (Math.abs(level) > CLEAR || Math.abs(spread) > CLEAR);
    }

    /** A change within a row of a long gap may have happened at any time in that gap. */
    private List<String> gaps(Series rows, int at) {
        return IntStream.range(Math.max(0, at - 1), Math.min(at + 2, rows.size() - 1))
                .filter(row -> rows.day(row + 1) - rows.day(row) > LONG_GAP)
                .mapToObj(row -> "lies on a gap of " + (rows.day(row + 1) - rows.day(row) - 1) + " days, from "
                        + person.label(rows.day(row) + 1) + " to " + person.label(rows.day(row + 1) - 1)
                        + "; it may have happened at any time in the gap")
                .toList();
    }

    /**
     * Weeks of one value can be true, as of a training load of 0. They can also stand for weeks without any record, or for
     * a person who no longer reads the question.
     */
    private static Optional<String> flatRun(Series series, int row) {
        int before = flatRows(series, row, -1);
        int after = flatRows(series, row + 1, 1);
        // Two answers run for weeks by themselves.
        if (before >= FLAT == after >= FLAT || Rounding.hasAtMostTwoValues(series.values())) {
            return Optional.empty();
        }
        int inside = after > before ? row + 1 + SLACK : row - SLACK;
        return Optional.of(
                series.value(inside) == 0
                        ? series.name()
                                + " is 0 on every day for weeks beside this change; if nothing was recorded then, leave those days empty"
                        : series.name() + " has one and the same value for weeks "
                                + (after > before ? "after" : "before")
                                + " this change; the person may have stopped attending to the question");
    }

    /** The rows of one value that run one way from a little beyond a row, since a change is not dated exactly. */
    private static int flatRows(Series series, int row, int way) {
        int first = row + way * SLACK;
        int end = first;
        while (end >= 0 && end < series.size() && series.value(end) == series.value(first)) {
            end += way;
        }
        return Math.abs(end - first);
    }
}
