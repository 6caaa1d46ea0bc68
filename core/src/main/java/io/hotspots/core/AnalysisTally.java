package io.hotspots.core;

import io.hotspots.api.Detection;
import io.hotspots.api.Shape;
import io.hotspots.core.internal.cohort.CorrelationParts;
import io.hotspots.core.internal.cohort.Holm;
import io.hotspots.core.internal.cohort.PeopleMean;
import io.hotspots.core.internal.cohort.SharedWeekScan;
import io.hotspots.core.internal.plan.Plan;
import io.hotspots.core.internal.recipe.Key;
import io.hotspots.core.internal.search.Seed;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the cohort has shown so far under one analysis. */
final class AnalysisTally {
    /** The level at which false findings were measured, and that of the search for shared weeks. */
    private static final double LEVEL = 0.05;

    private final Plan plan;
    private final String y;
    private final Seed seed;
    private final Map<String, PairTally> measures = new LinkedHashMap<>();
    private final Map<Calendar, SharedWeekScan> scans = new LinkedHashMap<>();
    private final List<EventTally> events;
    private int participants;
    private int changed;
    private int abrupt;

    /** Dates and numbered days are never compared. */
    private record Calendar(String series, boolean dated) {}

    AnalysisTally(Plan plan, String y, List<String> xs, Seed seed) {
        this.plan = plan;
        this.y = y;
        this.seed = seed;
        plan.measures(xs).forEach(x -> measures.put(x, new PairTally(plan, y, x)));
        events = Stream.concat(plan.selfReports.stream(), measures.keySet().stream())
                .map(series -> new EventTally(plan.name, series, plan.lag()))
                .toList();
    }

    boolean testsShapes() {
        return plan.shapes;
    }

    /** Sums a person up, on any thread, and returns the step that adds the summary. */
    Runnable prepare(ParticipantResult result) {
        AnalysedPerson person = new AnalysedPerson(plan, result);
        boolean dated = result.participant().isDated();
        List<Runnable> pairs =
                measures.values().stream().map(tally -> tally.prepare(person)).toList();
        return () -> {
            if (plan.readsOnlySelfReports(plan.anchor)) {
                person.anchor().ifPresent(anchor -> addY(anchor, dated));
            }
            for (String x : measures.keySet()) {
                person.own(x).stream()
                        .findFirst()
                        .ifPresent(found -> scan(x, dated).add(found));
            }
            pairs.forEach(Runnable::run);
        };
    }

    void addEvents(ParticipantResult result) {
        AnalysedPerson person = new AnalysedPerson(plan, result);
        events.forEach(tally -> tally.add(person));
    }

    List<EventCourse> events() {
        return events.stream().flatMap(tally -> tally.course().stream()).toList();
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
        List<PairTally.Unadjusted> tested = measures.values().parallelStream()
                .map(tally -> tally.finish(own, seed))
                .toList();
        double[] together = tested.stream()
                .flatMapToDouble(one -> one.chance().p().stream())
                .toArray();
        Function<PairTally.Unadjusted, Optional<Estimate>> daily = adjusted(tested, CorrelationParts::daily);
        Function<PairTally.Unadjusted, Optional<Estimate>> slow = adjusted(tested, CorrelationParts::slow);
        return tested.stream()
                .map(one -> new Association(
                        one.subject(),
                        one.seen(),
                        one.chance(),
                        one.chance().p().stream()
                                .map(p -> Holm.adjust(p, together))
                                .findFirst(),
                        daily.apply(one),
                        slow.apply(one)))
                .toList();
    }

    /** Gives a measure's estimate of one part, adjusted for all the measures that have it. */
    private static Function<PairTally.Unadjusted, Optional<Estimate>> adjusted(
            List<PairTally.Unadjusted> all, Function<CorrelationParts, Optional<PeopleMean>> part) {
        double[] family = all.stream()
                .flatMap(one -> part.apply(one.parts()).stream())
                .mapToDouble(PeopleMean::p)
                .toArray();
        return one -> part.apply(one.parts()).map(mean -> new Estimate(mean, Holm.adjust(mean.p(), family)));
    }
}
