package io.hotspots.core.internal.cohort;

import io.hotspots.api.Detection;
import io.hotspots.api.Shape;
import io.hotspots.core.internal.coincidence.SharedWeekScan;
import io.hotspots.core.internal.inference.AdjustedTest;
import io.hotspots.core.internal.inference.Holm;
import io.hotspots.core.internal.inference.StudentTest;
import io.hotspots.core.internal.panel.CorrelationParts;
import io.hotspots.core.internal.plan.Plan;
import io.hotspots.core.internal.recipe.Key;
import io.hotspots.core.internal.search.Seed;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Gathers a cohort's results under one analysis. It keeps a small digest of each person, and no result. */
public final class CohortAnalysis {
    /** The fewest people with whom Y and a measure are tested against each other. */
    public static final int FEWEST_PEOPLE = 8;

    private final Plan plan;
    private final String y;
    private final Seed seed;
    private final Map<String, CoincidenceAnalysis> measures = new LinkedHashMap<>();
    private final Map<Calendar, SharedWeekScan> scans = new LinkedHashMap<>();
    private final List<EventStudy> events;
    private int participants;
    private int changed;
    private int abrupt;

    /** Dates and numbered days are never compared. */
    private record Calendar(String series, boolean dated) {}

    /** A week in which many people changed in a series. */
    public record BusyWeek(String series, boolean dated, SharedWeekScan.Week week) {
        String start() {
            int day = week.days().first();
            return dated ? LocalDate.ofEpochDay(day).toString() : "day " + day;
        }
    }

    /** How many people have a finding in Y, how many an abrupt change, and at most how many would by chance. */
    public record Prevalence(int participants, int changed, OptionalInt abrupt, OptionalDouble byChance) {}

    /** How one measure goes with Y. */
    public record Measure(
            Coincidences coincidences,
            OptionalDouble adjustedP,
            Optional<AdjustedTest> daily,
            Optional<AdjustedTest> slow) {}

    /** Takes whether this analysis is the one that answers the study's further questions. */
    public CohortAnalysis(Plan plan, List<String> xs, Seed seed, boolean leading) {
        this.plan = plan;
        this.seed = seed;
        y = plan.selfReports.get(0);
        plan.measures(xs).forEach(x -> measures.put(x, new CoincidenceAnalysis(plan, y, x)));
        events = Stream.concat(plan.selfReports.stream(), measures.keySet().stream())
                .filter(unused -> leading)
                .map(series -> new EventStudy(series, plan.lag()))
                .toList();
    }

    public String name() {
        return plan.name;
    }

    /** Digests a person, on any thread, and returns the step that adds the digest. */
    public Runnable prepare(AnalysedPerson person) {
        boolean dated = person.record.dated();
        List<Runnable> pairs =
                measures.values().stream().map(one -> one.prepare(person)).toList();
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
            events.forEach(study -> study.add(person));
        };
    }

    private void addY(Detection anchor, boolean dated) {
        participants++;
        changed += anchor.changes().isEmpty() && anchor.trends().isEmpty() ? 0 : 1;
        abrupt += anchor.changes().stream()
                        .filter(change -> anchor.episode(change).isEmpty())
                        .map(anchor::shape)
                        .anyMatch(Optional.of(Shape.ABRUPT)::equals)
                ? 1
                : 0;
        scan(y, dated).add(anchor);
    }

    private SharedWeekScan scan(String series, boolean dated) {
        return scans.computeIfAbsent(new Calendar(series, dated), unused -> new SharedWeekScan());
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

    public List<BusyWeek> sharedWeeks() {
        List<String> order =
                Stream.concat(Stream.of(y), measures.keySet().stream()).toList();
        return scans.entrySet().stream()
                .sorted(Comparator.comparingInt(scan -> order.indexOf(scan.getKey().series)))
                .flatMap(scan -> scan.getValue().weeks(AdjustedTest.LEVEL / scans.size()).stream()
                        .map(week -> new BusyWeek(scan.getKey().series, scan.getKey().dated, week)))
                .toList();
    }

    public List<Measure> measures() {
        List<BusyWeek> weeks = sharedWeeks();
        // Each measure has random numbers of its own, so the order of the work does not matter.
        List<Coincidences> tested = measures.values().parallelStream()
                .map(one -> one.finish(weeks, seed))
                .toList();
        double[] together = tested.stream()
                .flatMapToDouble(one -> one.chance().p().stream())
                .toArray();
        Map<String, StudentTest> daily = new HashMap<>();
        Map<String, StudentTest> slow = new HashMap<>();
        measures.forEach((x, one) -> {
            CorrelationParts parts = one.parts();
            parts.daily().ifPresent(test -> daily.put(x, test));
            parts.slow().ifPresent(test -> slow.put(x, test));
        });
        return tested.stream()
                .map(one -> new Measure(
                        one,
                        one.chance().p().stream()
                                .map(p -> Holm.adjust(p, together))
                                .findFirst(),
                        Optional.ofNullable(AdjustedTest.family(daily).get(one.x())),
                        Optional.ofNullable(AdjustedTest.family(slow).get(one.x()))))
                .toList();
    }
}
