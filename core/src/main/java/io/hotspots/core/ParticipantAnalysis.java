package io.hotspots.core;

import io.hotspots.api.Detection;
import io.hotspots.api.PluginException;
import io.hotspots.api.Series;
import io.hotspots.core.internal.plan.Plan;
import io.hotspots.core.internal.search.SearchResult;
import io.hotspots.core.internal.search.Seed;
import io.hotspots.core.internal.search.SharedValues;
import io.hotspots.core.internal.stage.FindingStage;
import io.hotspots.core.internal.stage.Remarks;
import io.hotspots.core.internal.stage.RepairStage;
import io.hotspots.core.internal.stage.RuleStage;
import io.hotspots.core.internal.stage.RunFindings;
import io.hotspots.core.internal.stage.RunSeries;
import io.hotspots.core.internal.stage.SearchStage;
import io.hotspots.core.internal.stage.TrackingStage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The story of one person: each stage in turn, each reading only what the ones before it gave. */
final class ParticipantAnalysis {
    private final Participant participant;
    private final ParticipantData data;
    private final Remarks remarks = new Remarks();
    private final RepairStage repairs;
    private final SearchStage search;
    private final FindingStage findings;

    private final Map<Detection, List<FeatureCourse>> tracked = new HashMap<>();

    ParticipantAnalysis(Participant participant, Seed seed, SharedValues shared) {
        this.participant = participant;
        data = new ParticipantData(participant);
        repairs = new RepairStage(data, seed, remarks);
        search = new SearchStage(seed, shared, remarks);
        findings = new FindingStage(data, shared);

        participant.suspects().forEach(suspect -> remarks.warn(suspect.warning()));
    }

    ParticipantResult run(List<Plan> plans, List<String> xs) {
        try {
            List<Run> runs =
                    plans.stream().flatMap(plan -> runs(plan, xs).stream()).toList();
            return runs.isEmpty()
                    ? result(remarks.whyNoRun(), null, runs, List.of())
                    : result(null, null, runs, courses(plans, xs));
        } catch (PluginException e) {
            return result(e.getMessage(), e, List.of(), List.of());
        }
    }

    /** A setting that does not suit the data costs only the runs that it concerns. */
    private List<Run> runs(Plan plan, List<String> xs) {
        List<RunSeries> series = remarks.each(
                plan, plan.casts(xs), cast -> List.of(RunSeries.of(plan, repairs.apply(plan, cast), data, remarks)));
        List<RunFindings> found = search.apply(plan, series).stream()
                .map(one -> findings.apply(plan, one))
                .toList();
        List<RuleStage.Outcome> outcomes = remarks.each(plan, found, one -> List.of(RuleStage.apply(plan, one)));
        outcomes.forEach(outcome -> outcome.reported().forEach(this::track));
        return outcomes.stream().map(outcome -> run(plan, outcome)).toList();
    }

    /** The first analysis with a smoother gives the courses. */
    private List<SeriesCourse> courses(List<Plan> plans, List<String> xs) {
        return plans.stream()
                .filter(plan -> plan.smoother.isPresent())
                .findFirst()
                .map(plan -> remarks.each(
                        plan,
                        plan.smoother.stream().toList(),
                        smoother -> CourseStage.apply(
                                smoother, observed(plan, plan.selfReports), observed(plan, plan.measures(xs)))))
                .orElse(List.of());
    }

    private List<Series> observed(Plan plan, List<String> names) {
        return remarks.each(plan, names, name -> List.of(repairs.observed(plan, name)));
    }

    private void track(SearchResult found) {
        tracked.computeIfAbsent(
                found.detection(),
                unused -> TrackingStage.apply(found).stream()
                        .map(FeatureCourse::new)
                        .toList());
    }

    private static Run run(Plan plan, RuleStage.Outcome outcome) {
        RunFindings findings = outcome.findings();
        return new Run(
                new Run.Setting(
                        plan.name, findings.measures(), findings.joint(), findings.windows(), findings.unpairedDays()),
                SearchResult.detections(outcome.reported()),
                SearchResult.detections(findings.passive()),
                outcome.hotspots().stream()
                        .map(found -> new Run.Finding(found.getKey(), found.getValue()))
                        .toList(),
                findings.responses());
    }

    private ParticipantResult result(
            @Nullable String reason, @Nullable Throwable failure, List<Run> runs, List<SeriesCourse> courses) {
        List<Coverage> coverage = repairs.repaired().stream()
                .map(series -> new Coverage(participant, series))
                .toList();
        return new ParticipantResult(
                participant, reason, failure, remarks.warnings(reason == null), coverage, runs, tracked, courses);
    }
}
