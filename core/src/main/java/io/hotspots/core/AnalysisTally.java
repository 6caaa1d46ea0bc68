package io.hotspots.core;

import io.hotspots.api.Detection;
import io.hotspots.api.Shape;
import io.hotspots.core.internal.cohort.ChangeProfile;
import io.hotspots.core.internal.cohort.Holm;
import io.hotspots.core.internal.cohort.SharedWeekScan;
import io.hotspots.core.internal.plan.Plan;
import io.hotspots.core.internal.recipe.Key;
import io.hotspots.core.internal.search.Seed;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** What the cohort has shown so far under one analysis. */
final class AnalysisTally {
    /** The level at which false abrupt changes were measured, and that of the search for shared weeks. */
    private static final double LEVEL = 0.05;

    private final Plan plan;
    private final String y;
    private final Seed seed;
    private final Map<String, PairTally> measures = new LinkedHashMap<>();
    private final Map<Calendar, SharedWeekScan> scans = new LinkedHashMap<>();
    private int participants;
    private int changed;
    private int abrupt;

    /** Dates and numbered days are never compared. */
    private record Calendar(String series, boolean dated) {}

    AnalysisTally(Plan plan, String y, List<String> xs, Seed seed) {
        this.plan = plan;
        this.y = y;
        this.seed = seed;
        plan.measures(xs).forEach(this::measure);
    }

    private PairTally measure(String x) {
        return measures.computeIfAbsent(x, unused -> new PairTally(plan, y, x));
    }

    void add(ParticipantResult result) {
        boolean dated = result.participant().isDated();
        // Runs come smallest window first.
        Map<String, Run> byMeasure = new LinkedHashMap<>();
        List<Run> runs = result.runs().stream()
                .filter(run -> run.preset().equals(plan.name) && !run.isJoint())
                .toList();
        runs.forEach(run -> run.measures().forEach(x -> byMeasure.putIfAbsent(x, run)));
        // Where rows are paired, each X leaves Y other days. The anchor with the most then stands for Y.
        runs.stream()
                .map(Run::anchor)
                .filter(anchor -> plan.readsOnlySelfReports(plan.anchor))
                .max(Comparator.comparingInt(anchor -> anchor.curve().size()))
                .ifPresent(anchor -> addY(anchor, dated));
        Map<Detection, ChangeProfile> profiles = new HashMap<>();
        byMeasure.forEach((x, run) -> {
            List<Detection> own = run.passive().stream()
                    .filter(found -> found.series().equals(List.of(x)))
                    .toList();
            own.stream().findFirst().ifPresent(found -> scan(x, dated).add(found));
            measure(x)
                    .add(
                            run,
                            own,
                            result.participant().suspects(),
                            () -> profiles.computeIfAbsent(run.anchor(), anchor -> ChangeProfile.of(List.of(anchor))));
        });
    }

    private void addY(Detection anchor, boolean dated) {
        participants++;
        changed += anchor.changes().isEmpty() && anchor.trends().isEmpty() ? 0 : 1;
        abrupt += anchor.changes().stream().map(anchor::shape).anyMatch(Optional.of(Shape.ABRUPT)::equals) ? 1 : 0;
        scan(y, dated).add(anchor);
    }

    private SharedWeekScan scan(String series, boolean dated) {
        return scans.computeIfAbsent(new Calendar(series, dated), unused -> new SharedWeekScan());
    }

    Optional<ChangeCount> changeCount() {
        if (!plan.readsOnlySelfReports(plan.anchor)) {
            return Optional.empty();
        }
        boolean measured = plan.shapes
                && plan.settings.get(Key.PRESET).equals("calibrated")
                && plan.search.alpha() >= LEVEL
                && Stream.of(Key.PREPROCESS, Key.ANCHOR, Key.CALIBRATOR, Key.MERGE_WINDOWS, Key.REFINE)
                        .noneMatch(plan::alters);
        return Optional.of(new ChangeCount(
                plan.name,
                participants,
                changed,
                plan.shapes ? OptionalInt.of(abrupt) : OptionalInt.empty(),
                measured ? OptionalDouble.of(plan.search.alpha() * participants) : OptionalDouble.empty()));
    }

    List<SharedWeek> sharedWeeks() {
        List<String> order =
                Stream.concat(Stream.of(y), measures.keySet().stream()).toList();
        return scans.entrySet().stream()
                .sorted(Comparator.comparingInt(scan -> order.indexOf(scan.getKey().series)))
                .flatMap(scan -> scan.getValue().weeks(LEVEL / scans.size()).stream()
                        .map(week -> new SharedWeek(plan.name, scan.getKey().series, scan.getKey().dated, week)))
                .toList();
    }

    List<Association> associations(List<SharedWeek> weeks) {
        List<SharedWeek> own =
                weeks.stream().filter(week -> week.preset().equals(plan.name)).toList();
        // Each measure has random numbers of its own, so the order of the work does not matter.
        List<Association> tested = measures.values().parallelStream()
                .map(tally -> tally.association(own, seed))
                .toList();
        double[] family =
                tested.stream().flatMapToDouble(one -> one.p().stream()).toArray();
        return tested.stream()
                .map(one -> one.p().isEmpty()
                        ? one
                        : one.adjusted(Holm.adjust(one.p().getAsDouble(), family)))
                .toList();
    }
}
