package io.hotspots.core.internal.stage;

import io.hotspots.api.Change;
import io.hotspots.api.Series;
import io.hotspots.api.internal.Vectors;
import io.hotspots.core.internal.plan.Plan;
import io.hotspots.core.internal.search.Found;
import io.hotspots.core.internal.stats.Regimes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds what a reader must know about each change: a gap, suspect values, a single day, or fewer readings. */
public final class CautionStage {
    /** This many missing days in a row leave the date of a change open. */
    public static final int LONG_GAP = 7;

    /** The rows on either side that are looked at where a search has no window. */
    private static final int REACH = 20;

    /** The ratio of the readings a day on two sides that is worth a caution. */
    private static final double UNEVEN = 1.5;

    private final PersonData person;
    private final Remarks remarks;

    public CautionStage(PersonData person, Remarks remarks) {
        this.person = person;
        this.remarks = remarks;
    }

    /** The cautions of each change that has any.  A gap is among the person's warnings too. */
    public Map<Change, List<String>> apply(Plan plan, List<Found> reported) {
        Map<Change, List<String>> cautions = new HashMap<>();
        for (Found found : reported) {
            int[] rows = found.changeRows();
            Series days = found.detection().curve();
            Regimes regimes = new Regimes(rows, days.size());
            List<double[]> readings = rows.length == 0
                    ? List.of()
                    : found.searched().stream().map(person::readings).toList();
            int reach = found.windows().stream().findFirst().orElse(REACH);
            for (int j = 0; j < rows.length; j++) {

                int from = Math.max(0, rows[j] + 1 - reach);
                int to = Math.min(days.size(), rows[j] + 1 + reach);
                List<String> own = new ArrayList<>(suspects(
                        found,
                        days.day(Math.min(from, regimes.start(j))),
                        days.day(Math.max(to, regimes.start(j + 2)) - 1)));
                if (own.isEmpty()) {
                    own.addAll(zeros(found, from, rows[j], to));
                }
                gaps(days, rows[j]).forEach(gap -> {
                    remarks.warn(plan.name + ": a change " + gap);
                    own.add("this change " + gap);
                });
                singleDay(found, from, rows[j], to).ifPresent(own::add);
                for (int i = 0; i < readings.size(); i++) {
                    unevenReadings(found.searched().get(i).name(), readings.get(i), from, rows[j], to)
                            .ifPresent(own::add);
                }
                if (!own.isEmpty()) {
                    cautions.put(found.detection().changes().get(j), own);
                }
            }
        }
        return cautions;
    }

    /** The warnings about values of the searched series, between two days, that no repair took out. */
    private List<String> suspects(Found found, int first, int last) {
        return person.suspicions(
                found.detection().series(),
                day -> first <= day && day <= last && found.detection().curve().rowOf(day) >= 0);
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

    /** A change rests on one day if that day is all of one side, or holds most of the variance around the change. */
    private Optional<String> singleDay(Found found, int from, int row, int to) {
        Series days = found.detection().curve();
        IntStream alone = IntStream.of(row == 0 ? 0 : -1, row == days.size() - 2 ? row + 1 : -1);
        IntStream outlying = found.searched().stream().mapToInt(series -> outlier(series, from, to));
        return IntStream.concat(alone, outlying)
                .filter(at -> at >= 0)
                .mapToObj(days::day)
                .findFirst()
                .map(day -> "this change may rest on one day, " + (person.isDated() ? "" : "day ") + person.label(day)
                        + "; check that value");
    }

    private static int outlier(Series series, int from, int to) {
        double[] squares = Vectors.squares(new Regimes(new int[0], to - from)
                .residuals(series.slice(from, to).values()));
        double total = Vectors.sum(squares);
        for (int row = from; row < to; row++) {
            if (squares[row - from] > total / 2) {
                return row;
            }
        }
        return -1;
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

    /** Zeros can be true of a measure, such as a training load, and still stand for weeks without any record. */
    private static List<String> zeros(Found found, int from, int row, int to) {
        Predicate<Series> idle = side -> side.size() >= 2 * LONG_GAP && side.isConstant() && side.value(0) == 0;
        return found.searched().stream()
                .filter(series -> idle.test(series.slice(from, row + 1)) != idle.test(series.slice(row + 1, to)))
                .map(
                        series -> series.name()
                                + " is 0 on every day for weeks beside this change; if nothing was recorded then, leave those days empty")
                .toList();
    }
}
