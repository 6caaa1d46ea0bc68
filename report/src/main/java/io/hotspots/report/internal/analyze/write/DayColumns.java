package io.hotspots.report.internal.analyze.write;

import static io.hotspots.report.internal.output.ResultColumn.Type.BOOLEAN;
import static io.hotspots.report.internal.output.ResultColumn.Type.DAY;
import static io.hotspots.report.internal.output.ResultColumn.Type.INTEGER;
import static io.hotspots.report.internal.output.ResultColumn.Type.NUMBER;
import static io.hotspots.report.internal.output.ResultColumn.Type.TEXT;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.Drift;
import io.hotspots.core.FeatureCourse;
import io.hotspots.core.Participant;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.Regime;
import io.hotspots.core.SeriesCourse;
import io.hotspots.report.internal.analyze.model.FeatureView;
import io.hotspots.report.internal.analyze.model.HotspotView;
import io.hotspots.report.internal.analyze.model.SeriesView;
import io.hotspots.report.internal.format.CsvTable;
import io.hotspots.report.internal.format.Decimals;
import io.hotspots.report.internal.format.Wording;
import io.hotspots.report.internal.output.ResultColumn;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The columns of {@code days.csv}. Each is declared once, by its name, its type and its cells for a whole series. */
final class DayColumns {
    private static final MathContext DIGITS = new MathContext(6);

    /** One variable of one person, as the leading analysis saw it. */
    record Track(ParticipantResult result, String analysis, SeriesView view, List<Regime> regimes) {
        Series series() {
            return view.days().series();
        }

        Optional<SeriesCourse> course() {
            return result.course(view.name());
        }
    }

    /** Appends the cell of one of a series' rows. */
    @FunctionalInterface
    interface Cells {
        void append(StringBuilder line, int row);
    }

    record DayColumn(String name, ResultColumn.Type type, Function<Track, Cells> cells) {}

    static final List<DayColumn> ALL = List.of(
            new DayColumn(
                    "participant",
                    TEXT,
                    track -> text(track, track.result.participant().id())),
            new DayColumn("preset", TEXT, track -> text(track, track.analysis)),
            new DayColumn("series", TEXT, track -> text(track, track.view.name())),
            new DayColumn("time", DAY, DayColumns::days),
            new DayColumn("value", NUMBER, track -> numbers(track, track.series())),
            new DayColumn(
                    "filled",
                    BOOLEAN,
                    track -> marked(
                            track, IntStream.of(track.view.days().filled().days()), "false")),
            new DayColumn(
                    "regime",
                    INTEGER,
                    track -> regimes(track, regime -> String.valueOf(track.regimes.indexOf(regime) + 1))),
            new DayColumn(
                    "regime_mean",
                    NUMBER,
                    track -> regimes(track, regime -> rounded(OptionalDouble.of(regime.mean())))),
            new DayColumn("regime_sd", NUMBER, track -> regimes(track, regime -> rounded(regime.sd()))),
            new DayColumn("evidence", NUMBER, DayColumns::evidence),
            new DayColumn("threshold", NUMBER, DayColumns::threshold),
            new DayColumn("change", TEXT, DayColumns::changes),
            new DayColumn("hotspot", BOOLEAN, track -> hotspots(track, "false", spot -> "true")),
            new DayColumn(
                    "firm",
                    BOOLEAN,
                    track -> hotspots(
                            track, "", spot -> spot.firm().map(String::valueOf).orElse(""))),
            new DayColumn("period", TEXT, DayColumns::periods),
            new DayColumn("event", BOOLEAN, DayColumns::events),
            new DayColumn("feature", TEXT, track -> feature(track, course -> text(track, course.feature()))),
            new DayColumn(
                    "feature_value",
                    NUMBER,
                    track ->
                            feature(track, course -> numbers(track, rounded(course.running(), DayColumns::sixDigits)))),
            new DayColumn(
                    "feature_level",
                    NUMBER,
                    track -> feature(
                            track,
                            course -> (line, row) -> line.append(
                                    rounded(course.level(track.series().day(row)))))),
            new DayColumn("level", NUMBER, track -> course(track, SeriesCourse::level)),
            new DayColumn("level_from", NUMBER, track -> course(track, SeriesCourse::lower)),
            new DayColumn("level_to", NUMBER, track -> course(track, SeriesCourse::upper)),
            new DayColumn("spell", TEXT, DayColumns::spells));

    /** Cells that are alike over periods. Of two periods, the one that is filled later prevails. */
    private static final class Stretches implements Cells {
        private final Series series;
        private final String[] cells;

        Stretches(Track track, String usual) {
            series = track.series();
            cells = new String[series.size()];
            Arrays.fill(cells, usual);
        }

        void fill(Interval days, String cell) {
            Arrays.fill(cells, series.rowFrom(days.first()), series.rowUpTo(days.last()) + 1, cell);
        }

        /** Takes in the next column. */
        void join(Stretches next) {
            int end;
            for (int first = 0; first < cells.length; first = end) {
                end = first + 1;
                while (end < cells.length
                        && cells[end].equals(cells[first])
                        && next.cells[end].equals(next.cells[first])) {
                    end++;
                }
                Arrays.fill(cells, first, end, cells[first] + "," + next.cells[first]);
            }
        }

        @Override
        public void append(StringBuilder line, int row) {
            line.append(cells[row]);
        }
    }

    private DayColumns() {}

    /** The cells of all columns. Most are alike for weeks, so neighbouring ones are joined once for each stretch. */
    static List<Cells> of(Track track) {
        List<Cells> all = new ArrayList<>();
        for (DayColumn column : ALL) {
            Cells cells = column.cells.apply(track);
            if (!all.isEmpty()
                    && all.get(all.size() - 1) instanceof Stretches before
                    && cells instanceof Stretches next) {
                before.join(next);
            } else {
                all.add(cells);
            }
        }
        return all;
    }

    private static Cells text(Track track, String text) {
        return new Stretches(track, CsvTable.cell(text));
    }

    /** Another series' values on the days of the track, and nothing where it has none. */
    private static Cells numbers(Track track, Series values) {
        Series series = track.series();
        boolean same = values.hasSameDays(series);
        return (line, row) -> {
            int at = same ? row : values.rowOf(series.day(row));
            if (at >= 0) {
                Decimals.append(line, values.value(at));
            }
        };
    }

    private static Cells days(Track track) {
        Participant person = track.result.participant();
        Series series = track.series();
        return (line, row) -> line.append(person.label(series.day(row)));
    }

    private static Cells marked(Track track, IntStream days, String otherwise) {
        Stretches cells = new Stretches(track, otherwise);
        days.forEach(day -> cells.fill(new Interval(day, day), "true"));
        return cells;
    }

    private static Cells events(Track track) {
        List<Integer> events = track.result.participant().events();
        return marked(track, events.stream().mapToInt(day -> day), events.isEmpty() ? "" : "false");
    }

    private static Cells regimes(Track track, Function<Regime, String> cell) {
        Stretches cells = new Stretches(track, "");
        track.regimes.forEach(regime -> cells.fill(regime.period(), cell.apply(regime)));
        return cells;
    }

    private static Cells evidence(Track track) {
        return scan(track)
                .map(found -> numbers(track, rounded(found.curve(), DayColumns::thousandths)))
                .orElseGet(() -> new Stretches(track, ""));
    }

    private static Cells threshold(Track track) {
        return new Stretches(
                track,
                scan(track)
                        .map(found -> Decimals.of(thousandths(found.threshold())))
                        .orElse(""));
    }

    private static Optional<Detection> scan(Track track) {
        return track.view.search().filter(Detection::hasCurve);
    }

    private static Cells changes(Track track) {
        Stretches marks = new Stretches(track, "");
        for (Change change : track.view.changes()) {
            int row = track.series().rowUpTo(change.day());
            if (row >= 0) {
                marks.cells[row] = track.view
                        .search()
                        .flatMap(found -> found.shape(change))
                        .map(Wording::word)
                        .orElse("change");
            }
        }
        return marks;
    }

    /** A day in several hotspots is firm if one of them is. */
    private static Cells hotspots(Track track, String outside, Function<HotspotView, String> cell) {
        Stretches cells = new Stretches(track, outside);
        track.view.spots().stream()
                .sorted(Comparator.comparing(spot -> spot.firm().orElse(false)))
                .forEach(spot -> cells.fill(spot.period(), cell.apply(spot)));
        return cells;
    }

    /** An episode within a gradual change is an episode. */
    private static Cells periods(Track track) {
        Stretches cells = new Stretches(track, "");
        track.view.search().ifPresent(found -> {
            Drift.in(found).forEach(drift -> cells.fill(drift.period(), "gradual"));
            found.episodes().forEach(episode -> cells.fill(episode.period(), "episode"));
        });
        return cells;
    }

    /** A line of the course, rounded far within its band. */
    private static Cells course(Track track, Function<SeriesCourse, Series> line) {
        return track.course()
                .map(course -> numbers(track, Decimals.withinRange(line.apply(course), course.data())))
                .orElseGet(() -> new Stretches(track, ""));
    }

    private static Cells spells(Track track) {
        Stretches cells = new Stretches(track, "");
        track.course()
                .ifPresent(course -> course.spells()
                        .forEach(spell ->
                                cells.fill(spell.period(), spell.direction().toString())));
        return cells;
    }

    private static Cells feature(Track track, Function<FeatureCourse, Cells> cells) {
        return track.view.tracked().stream()
                .findFirst()
                .map(FeatureView::course)
                .map(cells)
                .orElseGet(() -> new Stretches(track, ""));
    }

    private static Series rounded(Series series, DoubleUnaryOperator rounding) {
        double[] values = series.values();
        for (int row = 0; row < values.length; row++) {
            values[row] = rounding.applyAsDouble(values[row]);
        }
        return series.withValues(values);
    }

    private static double thousandths(double value) {
        return Math.rint(1000 * value) / 1000;
    }

    private static double sixDigits(double value) {
        return new BigDecimal(Decimals.of(value), DIGITS).doubleValue();
    }

    private static String rounded(OptionalDouble value) {
        return value.isPresent() ? Decimals.of(sixDigits(value.getAsDouble())) : "";
    }
}
