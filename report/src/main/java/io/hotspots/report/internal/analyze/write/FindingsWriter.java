package io.hotspots.report.internal.analyze.write;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.core.Drift;
import io.hotspots.core.Participant;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.Run;
import io.hotspots.report.internal.analyze.model.DetectionView;
import io.hotspots.report.internal.analyze.model.HotspotView;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.analyze.words.MoveWords;
import io.hotspots.report.internal.analyze.words.RunWords;
import io.hotspots.report.internal.format.CsvTable;
import io.hotspots.report.internal.format.Json;
import io.hotspots.report.internal.format.Wording;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** People's findings as a tidy CSV table, with a row for each. */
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

    private static final List<String> DETECTOR = List.of("detector", "start", "end", "series", "feature");
    private static final List<String> TOLD = List.of("description", "variables", "cautions");

    /** What a row holds. It is named in the column {@code record}. */
    private enum Row {
        HOTSPOT,
        CHANGE,
        EPISODE,
        DRIFT,
        RESPONSE,
        UNANALYSED
    }

    private final Writer out;
    private final Set<Row> kinds;
    private final List<String> columns;

    private FindingsWriter(Writer out, Set<Row> kinds, List<List<String>> columns) throws IOException {
        this.out = out;
        this.kinds = kinds;
        this.columns = columns.stream().flatMap(List::stream).toList();
        out.write(String.join(",", this.columns) + '\n');
    }

    public static ResultWriter hotspots(Writer out) throws IOException {
        return new FindingsWriter(
                out,
                Set.of(Row.HOTSPOT),
                List.of(RUN, RULE, PERIOD, HOTSPOT, DESCRIPTION, SUPPORT, CAUTIONS, List.of("episode", "prompted")));
    }

    public static ResultWriter changes(Writer out) throws IOException {
        return new FindingsWriter(
                out,
                Set.of(Row.CHANGE),
                List.of(RUN, POINT, PERIOD, EVIDENCE, DESCRIPTION, SHAPE, CAUTIONS, List.of("prompted", "edge")));
    }

    public static ResultWriter episodes(Writer out) throws IOException {
        return new FindingsWriter(
                out, Set.of(Row.EPISODE), List.of(RUN, DETECTOR, List.of("usual", "during", "p", "prompted"), TOLD));
    }

    public static ResultWriter drifts(Writer out) throws IOException {
        return new FindingsWriter(
                out, Set.of(Row.DRIFT), List.of(RUN, DETECTOR, List.of("before", "after", "perWeek", "p"), TOLD));
    }

    public static ResultWriter responses(Writer out) throws IOException {
        return new FindingsWriter(
                out,
                Set.of(Row.RESPONSE),
                List.of(RUN, List.of("time", "start", "end", "series", "before", "after", "moved", "p")));
    }

    /** Every finding, and the participants who were not analysed. */
    public static ResultWriter everything(Writer out) throws IOException {
        return new FindingsWriter(
                out,
                Set.of(Row.HOTSPOT, Row.CHANGE, Row.EPISODE, Row.DRIFT, Row.UNANALYSED),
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
                        CAUTIONS,
                        List.of("episode", "prompted", "edge", "usual", "during", "perWeek")));
    }

    @Override
    public Part prepare(ParticipantResult result) throws IOException {
        Participant person = result.participant();
        List<Map<String, ?>> rows = new ArrayList<>();
        if (kinds.contains(Row.UNANALYSED)) {
            result.reason()
                    .ifPresent(reason -> rows.add(Map.of(
                            "participant", person.id(), "record", Wording.status(result), "description", reason)));
        }
        Set<Detection> written = new HashSet<>();
        for (Run run : result.runs()) {
            if (kinds.contains(Row.HOTSPOT)) {
                HotspotView.in(run).forEach(spot -> rows.add(hotspot(person, spot)));
            }
            if (kinds.contains(Row.RESPONSE) && !run.isJoint()) {
                run.responses()
                        .forEach(response -> rows.add(row(
                                Row.RESPONSE, person, run, run.anchor(), FindingFields.response(person, response))));
            }
            for (Detection found : run.detections()) {
                if (written.add(found) || !run.isJoint()) {
                    addFindings(person, run, found, rows);
                }
            }
        }
        String lines = CsvTable.lines(columns, rows);
        return () -> out.write(lines);
    }

    private void addFindings(Participant person, Run run, Detection found, List<Map<String, ?>> rows) {
        if (kinds.contains(Row.CHANGE)) {
            List<Drift> drifts = Drift.in(found);
            found.changes().forEach(change -> rows.add(change(person, run, found, change, drifts)));
        }
        if (kinds.contains(Row.EPISODE)) {
            found.episodes()
                    .forEach(episode -> rows.add(row(
                            Row.EPISODE,
                            person,
                            run,
                            found,
                            FindingFields.episode(person, run, found, episode)
                                    .put(
                                            "description",
                                            MoveWords.of(person, episode).toString()))));
        }
        if (kinds.contains(Row.DRIFT)) {
            Drift.in(found)
                    .forEach(drift -> rows.add(row(
                            Row.DRIFT,
                            person,
                            run,
                            found,
                            FindingFields.drift(person, run, drift)
                                    .put(
                                            "description",
                                            MoveWords.of(person, drift).toString()))));
        }
    }

    @Override
    public boolean needsCohort() {
        return false;
    }

    @Override
    public void finish(CohortAnswer answer) throws IOException {
        out.flush();
    }

    private static Map<String, @Nullable Object> hotspot(Participant person, HotspotView spot) {
        Map<String, @Nullable Object> row = row(
                Row.HOTSPOT,
                person,
                spot.run(),
                spot.run().anchor(),
                FindingFields.period(Json.object(), person, spot.run().anchor(), spot.period()));
        row.put("rule", spot.rule());
        spot.first().ifPresent(first -> {
            row.put("leader", RunWords.leader(first));
            row.put("lead_days", Math.abs(first.pair().xLead()));
            row.put("y_time", FindingFields.day(person, first.pair().y().day()));
            row.put("x_time", FindingFields.day(person, first.pair().x().day()));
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
        row.put("cautions", spot.cautions());
        row.put("episode", spot.hotspot().isEpisode());
        row.put("prompted", spot.isPrompted());
        return row;
    }

    private static Map<String, @Nullable Object> change(
            Participant person, Run run, Detection detection, Change change, List<Drift> drifts) {
        Map<String, @Nullable Object> row = row(
                Row.CHANGE,
                person,
                run,
                detection,
                FindingFields.period(Json.object(), person, detection, change.interval()));
        row.put("time", FindingFields.day(person, change.day()));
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
            row.put("drift_start", FindingFields.day(person, drift.period().first()));
            row.put("drift_end", FindingFields.day(person, drift.period().last()));
        });
        row.put("cautions", run.cautions(change));
        row.put("prompted", detection.isPrompted(change));
        row.put("edge", new DetectionView(detection).edge(change).orElse(null));
        return row;
    }

    private static Map<String, @Nullable Object> row(
            Row kind, Participant person, Run run, Detection found, Json.Fields own) {
        Map<String, @Nullable Object> row = new HashMap<>(own.values());
        row.put("participant", person.id());
        row.put("record", Wording.word(kind));
        row.put("preset", run.preset());
        row.put("x", run.x().orElse(""));
        row.put("windows", found.hasCurve() ? RunWords.joined(run.windows()) : "");
        if (kind != Row.HOTSPOT) {
            row.put("detector", found.name());
            row.put("variables", String.join("+", found.series()));
        }
        return row;
    }
}
