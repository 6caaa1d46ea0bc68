package io.hotspots.report.internal.analyze.write;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Series;
import io.hotspots.core.CohortResult;
import io.hotspots.core.Participant;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.Regime;
import io.hotspots.core.Run;
import io.hotspots.report.internal.analyze.model.HotspotView;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.analyze.model.SeriesView;
import io.hotspots.report.internal.format.CsvTable;
import io.hotspots.report.internal.format.Decimals;
import io.hotspots.report.internal.format.Wording;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes {@code days.csv}: a row for each person, variable and day in use, as the leading analysis saw it. A large
 * cohort has millions of rows, so whatever rows share is formatted once.
 */
public final class DaysWriter implements ResultWriter {
    private static final String HEADER = "participant,preset,series,time,value,filled,regime,regime_mean,regime_sd,"
            + "evidence,threshold,change,hotspot,firm\n";
    private static final MathContext DIGITS = new MathContext(6);

    private final String analysis;
    private final Writer out;
    private final StringBuilder rows = new StringBuilder();

    public DaysWriter(ReportSetup setup, Writer out) throws IOException {
        analysis = setup.lead();
        this.out = out;
        out.write(HEADER);
    }

    @Override
    public void write(ParticipantResult result) throws IOException {
        List<Run> runs = ReportSetup.runs(result, analysis);
        if (runs.isEmpty()) {
            return;
        }
        Map<Integer, String> labels = new HashMap<>();
        rows.setLength(0);
        for (SeriesView track : SeriesView.of(result, runs)) {
            append(result.participant(), track, labels);
        }
        out.append(rows);
    }

    @Override
    public void finish(CohortResult cohort) throws IOException {
        out.flush();
    }

    private void append(Participant person, SeriesView track, Map<Integer, String> labels) {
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
        String[] changes = changeCells(track);
        String[] hotspots = hotspotCells(track);
        int row = 0;
        int number = 0;
        for (Regime regime : track.regimes()) {
            String summary = "," + ++number + ',' + rounded(regime.mean()) + ','
                    + (regime.sd().isPresent() ? rounded(regime.sd().getAsDouble()) : "") + ',';
            for (int last = series.rowOf(regime.period().last()); row <= last; row++) {
                int day = series.day(row);
                int at = curve.rowOf(day);
                rows.append(start)
                        .append(labels.computeIfAbsent(day, person::label))
                        .append(',');
                Decimals.append(rows, series.value(row))
                        .append(',')
                        .append(filled.rowOf(day) >= 0)
                        .append(summary);
                if (at >= 0) {
                    Decimals.append(rows, thousandths(curve.value(at)));
                }
                rows.append(threshold).append(changes[row]).append(hotspots[row]);
            }
        }
    }

    private static String[] changeCells(SeriesView track) {
        Series series = track.days().series();
        String[] cells = new String[series.size()];
        Arrays.fill(cells, "");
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

    /** The ends of the rows. A day in several hotspots is firm if one of them is. */
    private static String[] hotspotCells(SeriesView track) {
        Series series = track.days().series();
        String[] cells = new String[series.size()];
        Arrays.fill(cells, ",false,\n");
        String firm = ",true,true\n";
        for (HotspotView spot : track.spots()) {
            String cell = ",true," + spot.firm().map(String::valueOf).orElse("") + '\n';
            for (int row = series.rowFrom(spot.period().first());
                    row <= series.rowUpTo(spot.period().last());
                    row++) {
                cells[row] = cells[row].equals(firm) ? firm : cell;
            }
        }
        return cells;
    }

    private static double thousandths(double value) {
        return Math.rint(1000 * value) / 1000;
    }

    private static String rounded(double value) {
        return Decimals.of(new BigDecimal(Decimals.of(value), DIGITS).doubleValue());
    }
}
