package io.hotspots.core.internal.cohort;

import io.hotspots.api.Detection;
import io.hotspots.api.Shape;
import io.hotspots.core.internal.coincidence.SharedWeekScan;
import io.hotspots.core.internal.inference.AdjustedTest;
import io.hotspots.core.internal.plan.MethodSentences;
import io.hotspots.core.internal.plan.Plan;
import io.hotspots.core.internal.recipe.Key;
import io.hotspots.core.internal.search.Seed;
import io.hotspots.core.internal.summary.StudyAnswers;
import io.hotspots.core.internal.summary.StudyDesign;
import io.hotspots.core.internal.summary.SummaryStage;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers a cohort's results under one analysis. It keeps a small digest of each person, and no result. */
public final class CohortAnalysis {
    private final Plan plan;
    private final StudyDesign design;
    private final boolean leading;
    private final SummaryStage summaries;
    private final String y;
    private final Seed seed;
    private final Map<String, CoincidenceAnalysis> measures = new LinkedHashMap<>();
    private final Map<Calendar, SharedWeekScan> scans = new LinkedHashMap<>();
    private final List<EventStudy> events;
    private int participants;
    private int changed;
    private int abrupt;

    /** Dates and numbered days are never compared. The stratum is empty for the whole cohort. */
    private record Calendar(String series, boolean dated, String stratum) {}

    /** A week in which many people changed in a series. */
    public record BusyWeek(String series, boolean dated, String stratum, SharedWeekScan.Week week) {
        String start() {
            int day = week.days().first();
            return dated ? LocalDate.ofEpochDay(day).toString() : "day " + day;
        }
    }

    /** How many people have a finding in Y, how many an abrupt change, and at most how many would by chance. */
    public record Prevalence(int participants, int changed, OptionalInt abrupt, OptionalDouble byChance) {}

    /** Takes whether this analysis is the one that answers the study's further questions. */
    public CohortAnalysis(Plan plan, StudyDesign design, Seed seed, boolean leading) {
        this.plan = plan;
        this.design = design;
        this.seed = seed;
        this.leading = leading;
        y = design.y();
        summaries = new SummaryStage(design);
        design.measures().forEach(x -> measures.put(x, new CoincidenceAnalysis(plan, y, x)));
        events = Stream.concat(plan.selfReports.stream(), measures.keySet().stream())
                .filter(unused -> leading)
                .map(series -> new EventStudy(series, plan.lag()))
                .toList();
    }

    public boolean isLeading() {
        return leading;
    }

    public String name() {
        return plan.name;
    }

    /** Digests a person, on any thread, and returns the step that adds the digest. */
    public Runnable prepare(AnalysedPerson person) {
        String stratum = design.stratum(person.record.who().facts());
        List<Runnable> steps = Stream.concat(
                        measures.values().stream().map(one -> one.prepare(person, stratum)),
                        person
                                .summarised(design)
                                .map(one -> summaries.prepare(person.record.who(), one, person.covariates(design)))
                                .stream())
                .toList();
        return () -> {
            if (plan.readsOnlySelfReports(plan.anchor)) {
                person.anchor().ifPresent(anchor -> {
                    addY(anchor);
                    scan(y, person.record.dated(), stratum, anchor);
                });
            }
            for (String x : measures.keySet()) {
                person.own(x).stream().findFirst().ifPresent(found -> scan(x, person.record.dated(), stratum, found));
            }
            steps.forEach(Runnable::run);
            events.forEach(study -> study.add(person));
        };
    }

    private void addY(Detection anchor) {
        participants++;
        changed += anchor.changes().isEmpty() && anchor.trends().isEmpty() ? 0 : 1;
        abrupt += anchor.changes().stream()
                        .filter(change -> anchor.episode(change).isEmpty())
                        .map(anchor::shape)
                        .anyMatch(Optional.of(Shape.ABRUPT)::equals)
                ? 1
                : 0;
    }

    private void scan(String series, boolean dated, String stratum, Detection found) {
        Stream.of("", stratum)
                .distinct()
                .forEach(
                        part -> scans.computeIfAbsent(new Calendar(series, dated, part), unused -> new SharedWeekScan())
                                .add(found));
    }

    public List<EventStudy.Effects> events() {
        return events.stream().flatMap(study -> study.effects().stream()).toList();
    }

    /** There is none where the anchor reads a measure. False findings were measured only for the preset as it is. */
    public Optional<Prevalence> prevalence() {
        if (!plan.readsOnlySelfReports(plan.anchor)) {
            return Optional.empty();
        }
        boolean measured = plan.shapes
                && plan.settings.get(Key.PRESET).equals("calibrated")
                && plan.search.alpha() >= AdjustedTest.LEVEL
                && Stream.of(Key.PREPROCESS, Key.ANCHOR, Key.CALIBRATOR, Key.MERGE_WINDOWS, Key.REFINE)
                        .noneMatch(plan::alters);
        return Optional.of(new Prevalence(
                participants,
                changed,
                plan.shapes ? OptionalInt.of(abrupt) : OptionalInt.empty(),
                measured ? OptionalDouble.of(plan.search.alpha() * participants) : OptionalDouble.empty()));
    }

    /** The weeks of the whole cohort. */
    public List<BusyWeek> sharedWeeks() {
        return busyWeeks(true).toList();
    }

    /** The weeks of the whole cohort, or else those of its strata. Either search has the level for all its series. */
    private Stream<BusyWeek> busyWeeks(boolean whole) {
        List<String> order =
                Stream.concat(Stream.of(y), measures.keySet().stream()).toList();
        List<Map.Entry<Calendar, SharedWeekScan>> chosen = scans.entrySet().stream()
                .filter(scan -> scan.getKey().stratum.isEmpty() == whole)
                .sorted(Comparator.comparingInt(scan -> order.indexOf(scan.getKey().series)))
                .toList();
        return chosen.stream()
                .flatMap(scan -> scan.getValue().weeks(AdjustedTest.LEVEL / chosen.size()).stream()
                        .map(week ->
                                new BusyWeek(scan.getKey().series, scan.getKey().dated, scan.getKey().stratum, week)));
    }

    public List<Coincidences> coincidences() {
        List<BusyWeek> weeks = Stream.concat(busyWeeks(true), busyWeeks(false)).toList();
        // Each measure has random numbers of its own, so the order of the work does not matter.
        return measures.values().parallelStream()
                .map(one -> one.finish(weeks, seed))
                .toList();
    }

    public StudyAnswers answers() {
        return summaries.finish();
    }

    /** The sentences of the methods paragraph for the summaries and questions that gave a figure. */
    public List<String> methods(StudyAnswers answers) {
        Set<String> used = answers.means().stream()
                .filter(mean -> mean.test().isPresent())
                .map(mean -> mean.column().plugin)
                .collect(Collectors.toSet());
        return Stream.concat(
                        design.summaries().stream()
                                .filter(summary -> used.contains(summary.name()))
                                .map(summary -> MethodSentences.sentence("Each person was summarised by", summary)),
                        used.isEmpty() ? Stream.empty() : design.methods(answers).stream())
                .toList();
    }
}
