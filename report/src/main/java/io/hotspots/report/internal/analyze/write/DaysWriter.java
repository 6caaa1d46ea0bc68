package io.hotspots.report.internal.analyze.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.Drift;
import io.hotspots.core.FeatureCourse;
import io.hotspots.core.Participant;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.Regime;
import io.hotspots.core.Run;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.analyze.model.SeriesView;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.format.CsvTable;
import io.hotspots.report.internal.format.Decimals;
import io.hotspots.report.internal.format.Wording;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * Writes {@code days.csv}: a row for each person, variable and day in use, as the leading analysis saw it. A large
 * cohort has millions of rows, so whatever rows share is formatted once.
 */
public final class DaysWriter implements ResultWriter {
    private static final String HEADER = "participant,preset,series,time,value,filled,regime,regime_mean,regime_sd,"
            + "evidence,threshold,change,hotspot,firm,period,event,feature,feature_value,feature_level\n";
    private static final MathContext DIGITS = new MathContext(6);
    private static final int USUAL_ROW_LENGTH = 96;

    private final String analysis;
    private final OutputStream out;

    public DaysWriter(ReportSetup setup, OutputStream out) throws IOException {
        analysis = setup.lead();
        this.out = out;
        out.write(HEADER.getBytes(UTF_8));
    }

    @Override
    public Part prepare(ParticipantResult result) {
        List<Run> runs = ReportSetup.runs(result, analysis);
        List<SeriesView> variables = runs.isEmpty() ? List.of() : SeriesView.of(result, runs);
        Map<Integer, String> labels = new HashMap<>();
        StringBuilder rows = new StringBuilder(USUAL_ROW_LENGTH
                * variables.stream()
                        .mapToInt(variable -> variable.days().series().size())
                        .sum());
        variables.forEach(variable -> append(rows, result.participant(), variable, labels));
        byte[] bytes = rows.toString().getBytes(UTF_8);
        return () -> out.write(bytes);
    }

    @Override
    public void finish(CohortAnswer answer) throws IOException {
        out.flush();
    }

    private void append(StringBuilder rows, Participant person, SeriesView track, Map<Integer, String> labels) {
        Series series = track.days().series();
        Series filled = track.days().filled();
        String start =
                CsvTable.cell(person.id()) + ',' + CsvTable.cell(analysis) + ',' + CsvTable.cell(track.name()) + ',';
        Optional<Detection> curved = track.search().filter(Detection::hasCurve);
        Series curve = curved.map(Detection::curve).orElse(Series.of(track.name()));
        String threshold = ','
                + curved.map(found -> Decimals.of(thousandths(found.threshold())))
                        .orElse("")
                + ',';
        String[] ends = joined(
                cells(series, threshold),
                changeCells(track),
                hotspotCells(track),
                periodCells(track),
                eventCells(person, series),
                featureCells(track));
        Function<Integer, String> label = day -> person.label(day) + ',';
        int row = 0;
        int number = 0;
        for (Regime regime : track.regimes()) {
            String summary = "," + ++number + ',' + rounded(regime.mean()) + ','
                    + (regime.sd().isPresent() ? rounded(regime.sd().getAsDouble()) : "") + ',';
            for (int last = series.rowOf(regime.period().last()); row <= last; row++) {
                int day = series.day(row);
                int at = curve.rowOf(day);
                rows.append(start).append(labels.computeIfAbsent(day, label));
                Decimals.append(rows, series.value(row))
                        .append(filled.rowOf(day) >= 0 ? ",true" : ",false")
                        .append(summary);
                if (at >= 0) {
                    Decimals.append(rows, thousandths(curve.value(at)));
                }
                rows.append(ends[row]);
            }
        }
    }

    /** Joins each row's cells. Most rows have those of the row before. */
    private static String[] joined(String[]... columns) {
        String[] joined = new String[columns[0].length];
        String[] cells = new String[columns.length];
        for (int row = 0; row < joined.length; row++) {
            boolean same = true;
            for (int c = 0; c < cells.length; c++) {
                same &= columns[c][row].equals(cells[c]);
                cells[c] = columns[c][row];
            }
            joined[row] = same ? joined[row - 1] : String.join("", cells);
        }
        return joined;
    }

    private static String[] cells(Series series, String usual) {
        String[] cells = new String[series.size()];
        Arrays.fill(cells, usual);
        return cells;
    }

    private static void fill(String[] cells, Series series, Interval days, String cell) {
        Arrays.fill(cells, series.rowFrom(days.first()), series.rowUpTo(days.last()) + 1, cell);
    }

    /** An episode within a gradual change is an episode. */
    private static String[] periodCells(SeriesView track) {
        Series series = track.days().series();
        String[] cells = cells(series, ",");
        track.search().ifPresent(found -> {
            Drift.in(found).forEach(drift -> fill(cells, series, drift.period(), ",gradual"));
            found.episodes().forEach(episode -> fill(cells, series, episode.period(), ",episode"));
        });
        return cells;
    }

    private static String[] eventCells(Participant person, Series series) {
        String[] cells = cells(series, person.events().isEmpty() ? "," : ",false");
        person.events().forEach(day -> fill(cells, series, new Interval(day, day), ",true"));
        return cells;
    }

    /** The ends of the rows. */
    private static String[] featureCells(SeriesView track) {
        Series series = track.days().series();
        String[] cells = cells(series, ",,,\n");
        if (!track.tracked().isEmpty()) {
            FeatureCourse course = track.tracked().get(0).course();
            String name = CsvTable.cell(course.feature());
            Arrays.setAll(cells, row -> {
                int at = course.running().rowOf(series.day(row));
                OptionalDouble level = course.level(series.day(row));
                return ','
                        + name
                        + ','
                        + (at < 0 ? "" : rounded(course.running().value(at)))
                        + ','
                        + (level.isPresent() ? rounded(level.getAsDouble()) : "")
                        + '\n';
            });
        }
        return cells;
    }

    private static String[] changeCells(SeriesView track) {
        Series series = track.days().series();
        String[] cells = cells(series, "");
        for (Change change : track.changes()) {
            int row = series.rowUpTo(change.day());
            if (row >= 0) {
                cells[row] = track.search()
                        .flatMap(found -> found.shape(change))
                        .map(Wording::word)
                        .orElse("change");
            }
        }
        return cells;
    }

    /** A day in several hotspots is firm if one of them is. */
    private static String[] hotspotCells(SeriesView track) {
        Series series = track.days().series();
        String[] cells = cells(series, ",false,");
        track.spots().stream()
                .sorted(Comparator.comparing(spot -> spot.firm().orElse(false)))
                .forEach(spot -> fill(
                        cells,
                        series,
                        spot.period(),
                        ",true," + spot.firm().map(String::valueOf).orElse("")));
        return cells;
    }

    private static double thousandths(double value) {
        return Math.rint(1000 * value) / 1000;
    }

    private static String rounded(double value) {
        return Decimals.of(new BigDecimal(Decimals.of(value), DIGITS).doubleValue());
    }
}
