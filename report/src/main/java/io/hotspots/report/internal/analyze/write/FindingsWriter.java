package io.hotspots.report.internal.analyze.write;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.core.CohortResult;
import io.hotspots.core.Drift;
import io.hotspots.core.Participant;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.Run;
import io.hotspots.report.internal.analyze.model.HotspotView;
import io.hotspots.report.internal.analyze.words.MoveWords;
import io.hotspots.report.internal.analyze.words.RunWords;
import io.hotspots.report.internal.format.CsvTable;
import io.hotspots.report.internal.format.Wording;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Results as a tidy CSV table: a row for each hotspot, a row for each change, or both. */
public final class FindingsWriter implements ResultWriter {
    private static final List<String> RUN = List.of("participant", "preset", "x", "windows");
    private static final List<String> PERIOD = List.of("start", "end", "from", "to");
    private static final List<String> HOTSPOT = List.of("leader", "lead_days", "y_time", "x_time");
    private static final List<String> POINT = List.of("detector", "time", "index");
    private static final List<String> EVIDENCE =
            List.of("statistic", "threshold", "p", "series", "feature", "before", "after");
    private static final List<String> RULE = List.of("rule");
    private static final List<String> DESCRIPTION = List.of("description");
    private static final List<String> SUPPORT = List.of("firm", "orderKnown", "chance", "measures", "observed_days");
    private static final List<String> SHAPE = List.of("shape", "drift_start", "drift_end", "variables");
    private static final List<String> CAUTIONS = List.of("cautions");

    private final CsvTable csv;
    private final boolean hotspots;
    private final boolean changes;

    private FindingsWriter(Writer out, boolean hotspots, boolean changes, List<List<String>> columns) {
        this.hotspots = hotspots;
        this.changes = changes;
        csv = new CsvTable(out, columns.stream().flatMap(List::stream).toList());
    }

    public static ResultWriter hotspots(Writer out) {
        return new FindingsWriter(
                out, true, false, List.of(RUN, RULE, PERIOD, HOTSPOT, DESCRIPTION, SUPPORT, CAUTIONS));
    }

    public static ResultWriter changes(Writer out) {
        return new FindingsWriter(
                out, false, true, List.of(RUN, POINT, PERIOD, EVIDENCE, DESCRIPTION, SHAPE, CAUTIONS));
    }

    /** Hotspots, changes and the participants who were not analysed, told apart by the column {@code record}. */
    public static ResultWriter everything(Writer out) {
        return new FindingsWriter(
                out,
                true,
                true,
                List.of(
                        RUN,
                        List.of("record"),
                        RULE,
                        POINT,
                        PERIOD,
                        HOTSPOT,
                        EVIDENCE,
                        DESCRIPTION,
                        SUPPORT,
                        SHAPE,
                        CAUTIONS));
    }

    @Override
    public void write(ParticipantResult result) {
        Participant person = result.participant();
        if (hotspots && changes) {
            result.reason()
                    .ifPresent(reason -> csv.row(Map.of(
                            "participant", person.id(), "record", Wording.status(result), "description", reason)));
        }
        Set<Detection> written = new HashSet<>();
        for (Run run : result.runs()) {
            if (hotspots) {
                HotspotView.in(run).forEach(spot -> csv.row(hotspot(person, spot)));
            }
            for (Detection detection : run.detections()) {
                if (changes && (written.add(detection) || !run.isJoint())) {
                    List<Drift> drifts = Drift.in(detection);
                    detection.changes().forEach(change -> csv.row(change(person, run, detection, change, drifts)));
                }
            }
        }
    }

    @Override
    public boolean needsCohort() {
        return false;
    }

    @Override
    public void finish(CohortResult cohort) throws IOException {
        csv.flush();
    }

    private static Map<String, Object> hotspot(Participant person, HotspotView spot) {
        Map<String, Object> row = row("hotspot", person, spot.run(), spot.run().anchor(), spot.period());
        row.put("rule", spot.rule());
        spot.first().ifPresent(first -> {
            row.put("leader", RunWords.leader(first));
            row.put("lead_days", Math.abs(first.pair().xLead()));
            row.put("y_time", day(person, first.pair().y().day()));
            row.put("x_time", day(person, first.pair().x().day()));
            row.put("orderKnown", first.orderKnown());
            first.chance().ifPresent(chance -> row.put("chance", chance));
            row.put(
                    "description",
                    MoveWords.sentence(spot.changes().stream()
                            .flatMap(change -> MoveWords.of(change).stream())
                            .toList()));
        });
        spot.firm().ifPresent(firm -> row.put("firm", firm));
        row.put("measures", String.join("+", spot.measures()));
        row.put(
                "observed_days",
                spot.observed().stream().mapToInt(Interval::length).sum());
        row.put("cautions", String.join(" | ", spot.cautions()));
        return row;
    }

    private static Map<String, Object> change(
            Participant person, Run run, Detection detection, Change change, List<Drift> drifts) {
        Map<String, Object> row = row("change", person, run, detection, change.interval());
        row.put("detector", detection.name());
        row.put("time", day(person, change.day()));
        row.put("index", detection.curve().rowFrom(change.day()) + 1);
        row.put("statistic", change.statistic());
        if (detection.hasCurve()) {
            row.put("threshold", detection.threshold());
        }
        change.pValue().ifPresent(p -> row.put("p", p));
        MoveWords.strongest(change).ifPresent(shift -> {
            row.put("series", shift.series());
            row.put("feature", shift.feature());
            row.put("before", shift.before());
            row.put("after", shift.after());
        });
        row.put("description", MoveWords.sentence(MoveWords.of(change)));
        detection.shape(change).ifPresent(shape -> row.put("shape", Wording.word(shape)));
        drifts.stream().filter(drift -> drift.changes().contains(change)).forEach(drift -> {
            row.put("drift_start", day(person, drift.period().first()));
            row.put("drift_end", day(person, drift.period().last()));
        });
        row.put("variables", String.join("+", detection.series()));
        row.put("cautions", String.join(" | ", run.cautions(change)));
        return row;
    }

    private static Map<String, Object> row(
            String record, Participant person, Run run, Detection rows, Interval period) {
        Map<String, Object> row = new HashMap<>();
        row.put("participant", person.id());
        row.put("record", record);
        row.put("preset", run.preset());
        row.put("x", run.x().orElse(""));
        row.put("windows", rows.hasCurve() ? RunWords.joined(run.windows()) : "");
        row.put("start", day(person, period.first()));
        row.put("end", day(person, period.last()));
        row.put("from", rows.curve().rowFrom(period.first()) + 1);
        row.put("to", rows.curve().rowUpTo(period.last()) + 1);
        return row;
    }

    private static CsvTable.Literal day(Participant person, int day) {
        return new CsvTable.Literal(person.label(day));
    }
}
