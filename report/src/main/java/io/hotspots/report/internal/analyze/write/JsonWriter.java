package io.hotspots.report.internal.analyze.write;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Series;
import io.hotspots.core.Coverage;
import io.hotspots.core.Drift;
import io.hotspots.core.Participant;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.Recurrence;
import io.hotspots.core.Run;
import io.hotspots.report.internal.analyze.model.DetectionView;
import io.hotspots.report.internal.analyze.model.HotspotView;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.analyze.words.ReadingGuide;
import io.hotspots.report.internal.analyze.words.RunWords;
import io.hotspots.report.internal.format.Json;
import io.hotspots.report.internal.format.Provenance;
import io.hotspots.report.internal.format.Wording;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;

/** The result file, schema 1: one line for the provenance, one for each participant, and one for the cohort. */
public final class JsonWriter implements ResultWriter {
    private static final int SCHEMA = 1;

    private final ReportSetup setup;
    private final Writer out;
    private String separator = "\n";

    public JsonWriter(ReportSetup setup, Writer out) throws IOException {
        this.setup = setup;
        this.out = out;
        out.write("{"
                + members(Json.object()
                        .put("schema", SCHEMA)
                        .put("provenance", provenance())
                        .put("notes", setup.notes())
                        .put("cautions", ReadingGuide.of(setup, setup.analyses()))
                        .put("selfReports", setup.selfReports()))
                + ",\"participants\":[");
    }

    @Override
    public Part prepare(ParticipantResult result) throws IOException {
        Participant person = result.participant();
        Json.Fields fields = Json.object().put("id", person.id()).put("status", Wording.status(result));
        result.reason().ifPresent(reason -> fields.put("reason", reason));
        String line = Json.text(fields.put("warnings", result.warnings())
                .put(
                        "days",
                        result.data().stream()
                                .map(coverage -> days(person, coverage))
                                .toList())
                .put("events", person.events().stream().map(person::label).toList())
                .put("runs", result.runs().stream().map(run -> run(person, run)).toList())
                .put(
                        "recurring",
                        result.recurrences().stream()
                                .map(recurrence -> recurrence(person, recurrence))
                                .toList()));
        return () -> {
            out.write(separator);
            out.write(line);
            separator = ",\n";
        };
    }

    @Override
    public void finish(CohortAnswer answer) throws IOException {
        out.write("]\n,"
                + members(Json.object()
                        .put("cohort", CohortFields.json(answer))
                        .put("answer", AnswerText.of(answer).lines().toList())
                        .put("methods", answer.methods()))
                + "}\n");
        out.flush();
    }

    /** An object without its braces. */
    private static String members(Json.Fields fields) throws IOException {
        String object = Json.text(fields);
        return object.substring(1, object.length() - 1);
    }

    private Json.Fields provenance() {
        return Provenance.of(
                setup.cohort(),
                setup.recipe().seed(),
                setup.recipe().resolved(),
                setup.plugins().values().stream().flatMap(List::stream).toList());
    }

    private static Json.Fields days(Participant person, Coverage coverage) {
        Series aside = coverage.setAside();
        Series filled = coverage.filled();
        return Json.object()
                .put("series", coverage.series().name())
                .put("used", coverage.series().size())
                .put("missing", coverage.missing())
                .put("setAside", aside.size())
                .put("filled", filled.size())
                .put(
                        "setAsideDays",
                        IntStream.of(aside.days()).mapToObj(person::label).toList())
                .put(
                        "filledDays",
                        IntStream.of(filled.days()).mapToObj(person::label).toList());
    }

    private Json.Fields run(Participant person, Run run) {
        return Json.object()
                .put("preset", run.preset())
                .put("x", run.x().orElse(null))
                .put("joint", run.isJoint())
                .put("windows", run.windows())
                .put("unpairedDays", run.unpairedDays())
                .put(
                        "detectors",
                        run.detections().stream()
                                .map(detection -> detection(person, run, detection))
                                .toList())
                .put(
                        "hotspots",
                        HotspotView.in(run).stream()
                                .map(spot -> hotspot(person, spot))
                                .toList())
                .put(
                        "responses",
                        run.responses().stream()
                                .map(response -> FindingFields.response(person, response))
                                .toList());
    }

    private Json.Fields detection(Participant person, Run run, Detection detection) {
        Json.Fields fields = Json.object()
                .put("name", detection.name())
                .put("series", detection.series())
                .put("n", detection.curve().size())
                .put("threshold", detection.hasCurve() ? detection.threshold() : null);
        if (setup.curves() && detection.hasCurve()) {
            fields.put("curve", detection.curve().values());
        }
        return fields.put(
                        "changes",
                        detection.changes().stream()
                                .map(change -> change(person, detection, change).put("cautions", run.cautions(change)))
                                .toList())
                .put(
                        "drifts",
                        Drift.in(detection).stream()
                                .map(drift -> FindingFields.drift(person, run, drift))
                                .toList())
                .put(
                        "episodes",
                        detection.episodes().stream()
                                .map(episode -> FindingFields.episode(person, run, detection, episode))
                                .toList());
    }

    private static Json.Fields change(Participant person, Detection detection, Change change) {
        Json.Fields fields = Json.object()
                .put("index", detection.curve().rowFrom(change.day()) + 1)
                .put("time", person.label(change.day()))
                .put("statistic", change.statistic());
        change.pValue().ifPresent(p -> fields.put("p", p));
        detection.shape(change).ifPresent(shape -> fields.put("shape", Wording.word(shape)));
        return fields.put("prompted", detection.isPrompted(change))
                .put("edge", new DetectionView(detection).edge(change).orElse(null))
                .put("ci", FindingFields.period(Json.object(), person, detection, change.interval()))
                .put(
                        "features",
                        change.shifts().stream()
                                .map(shift -> Json.object()
                                        .put("series", shift.series())
                                        .put("feature", shift.feature())
                                        .put("before", shift.before())
                                        .put("after", shift.after())
                                        .put("score", shift.score())
                                        .put("moved", shift.moved()))
                                .toList());
    }

    private static Json.Fields hotspot(Participant person, HotspotView spot) {
        Json.Fields fields = FindingFields.period(
                Json.object().put("rule", spot.rule()), person, spot.run().anchor(), spot.period());
        spot.first().ifPresent(first -> {
            fields.put("leader", RunWords.leader(first))
                    .put("leadDays", Math.abs(first.pair().xLead()))
                    .put("yTime", person.label(first.pair().y().day()))
                    .put("xTime", person.label(first.pair().x().day()))
                    .put("orderKnown", first.orderKnown());
            first.chance().ifPresent(chance -> fields.put("chance", chance));
        });
        spot.firm().ifPresent(firm -> fields.put("firm", firm));
        return fields.put("episode", spot.hotspot().isEpisode())
                .put("prompted", spot.isPrompted())
                .put("measures", spot.measures())
                .put(
                        "observed",
                        spot.observed().stream()
                                .map(part -> FindingFields.dates(Json.object(), person, part))
                                .toList())
                .put("cautions", spot.cautions());
    }

    private static Json.Fields recurrence(Participant person, Recurrence recurrence) {
        return Json.object()
                .put("preset", recurrence.preset())
                .put("rule", recurrence.rule())
                .put("start", person.label(recurrence.period().first()))
                .put("end", person.label(recurrence.period().last()))
                .put(
                        "support",
                        recurrence.support().stream()
                                .map(run -> Json.object()
                                        .put("x", run.x().orElse(null))
                                        .put("windows", run.windows()))
                                .toList());
    }
}
