package io.hotspots.core.internal.cohort;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Hotspot;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.internal.coincidence.ChangeProfile;
import io.hotspots.core.internal.coincidence.CoincidenceStatistic;
import io.hotspots.core.internal.coincidence.DailyTie;
import io.hotspots.core.internal.coincidence.PairedChanges;
import io.hotspots.core.internal.inference.StudentTest;
import io.hotspots.core.internal.plan.Plan;
import io.hotspots.core.internal.search.Seed;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;

/** Gathers the changes of Y and one measure over a cohort, and tests whether they coincide more often than chance. */
final class CoincidenceAnalysis {
    /** How many days beyond a shared week its changes may have been dated, or still have weight. */
    private static final int MARGIN = 14;

    /** A shared week in either series is left out of the test if it holds this many pairs. */
    private static final int FEWEST_SHARED_PAIRS = 2;

    private static final int SMALLEST_STRATUM = 4;

    private final Plan plan;
    private final String y;
    private final String x;
    private final int lag;

    /** By stratum. */
    private final Map<String, List<PairedChanges>> people = new TreeMap<>();

    private final PairCounts counts;
    private boolean ownPairs;
    private int participants;
    private int withValues;
    private int overlong;

    CoincidenceAnalysis(Plan plan, String y, String x) {
        this.plan = plan;
        this.y = y;
        this.x = x;
        counts = new PairCounts(plan.searches(true).stream()
                .flatMap(search -> search.described().stream())
                .toList());
        ownPairs = plan.rules(false).stream().allMatch(rule -> Plan.lag(rule).isEmpty());
        lag = plan.lag();
    }

    /** Sums a person up, on any thread, and returns the step that adds the summary. */
    Runnable prepare(AnalysedPerson person, String stratum) {
        Optional<AnalysedPerson.AnalysedRun> run = person.run(x);
        Series measure = person.series(x);
        if (run.isEmpty() || measure.size() == 0) {
            return () -> {};
        }
        List<Series> selfReports = plan.selfReports.stream().map(person::series).toList();
        if (!ChangeProfile.suits(measure)
                || !ChangeProfile.suits(selfReports.get(0))
                || !ChangeProfile.suits(run.get().anchor().curve())) {
            return () -> overlong++;
        }
        List<Detection> passive = person.own(x);
        Detection anchor = run.get().anchor();
        Optional<PairedChanges> changes = passive.isEmpty()
                ? Optional.empty()
                : Optional.of(PairedChanges.of(
                        anchor,
                        person.profile(anchor),
                        passive,
                        lag,
                        DailyTie.share(selfReports, measure),
                        change -> run.get().prompting().applyAsDouble(x, change)));
        return () -> {
            withValues++;
            changes.ifPresent(own ->
                    people.computeIfAbsent(stratum, unused -> new ArrayList<>()).add(own));
            if (!person.reading(x).isEmpty()) {
                count(run.get(), passive);
            }
        };
    }

    private void count(AnalysedPerson.AnalysedRun run, List<Detection> passive) {
        participants++;
        Detection anchor = run.anchor();
        List<Change> counted = PairedChanges.counted(anchor);
        if (passive.isEmpty()) {
            // The measure was searched only together with others, so its hotspots are those that it shares with them.
            counts.add(
                    run,
                    x,
                    run.detections(),
                    counted.size(),
                    List.copyOf(run.hotspots().apply(x)));
            return;
        }
        List<Hotspot.Pair> pairs = counted.stream()
                .flatMap(change -> PairedChanges.pairs(anchor, change, passive, lag).stream())
                .toList();
        ownPairs |= !run.hotspots().apply(x).equals(Set.copyOf(pairs));
        counts.add(run, x, passive, counted.size(), pairs);
    }

    Coincidences finish(List<CohortAnalysis.BusyWeek> weeks, Seed seed) {
        return new Coincidences(x, lag, participants, ownPairs, counts.totals(plan.shapes), chance(weeks, seed));
    }

    private Coincidences.Chance chance(List<CohortAnalysis.BusyWeek> weeks, Seed seed) {
        List<String> cautions = new ArrayList<>();
        if (overlong > 0) {
            cautions.add("records that span over " + ChangeProfile.LONGEST + " days are left out (" + overlong
                    + " of them); check their dates");
        }
        if (!plan.readsOnlySelfReports(plan.anchor)) {
            return untested(
                    OptionalDouble.empty(),
                    "the anchor reads more than " + y + ", so its changes are not those of " + y + " alone",
                    cautions);
        }
        if (people.isEmpty() && withValues > 0) {
            return untested(
                    OptionalDouble.empty(),
                    participants > 0
                            ? "no detector searched " + x + " alone"
                            : x + " could not be searched for changes in anybody",
                    cautions);
        }
        List<CoincidenceStatistic> tests = new ArrayList<>();
        double count = 0;
        for (Map.Entry<String, List<PairedChanges>> stratum : calendars().entrySet()) {
            List<PairedChanges> all = stratum.getValue();
            List<Interval> shared = sharedPeriods(weeks, stratum.getKey(), all, cautions);
            List<PairedChanges> rest = shared.isEmpty()
                    ? all
                    : all.stream()
                            .map(person ->
                                    person.without(day -> shared.stream().anyMatch(period -> period.contains(day))))
                            .toList();
            CoincidenceStatistic test = new CoincidenceStatistic(rest, lag);
            tests.add(test);
            count += test.expected() + hits(all) - hits(rest);
        }
        OptionalDouble expected = OptionalDouble.of(count);
        int size = people.values().stream().mapToInt(List::size).sum();
        if (size < StudentTest.FEWEST_PAIRS) {
            return untested(
                    expected,
                    "too few people to test: " + size + ", where it takes " + StudentTest.FEWEST_PAIRS,
                    cautions);
        }
        return new Coincidences.Chance(
                expected,
                Optional.of(new Coincidences.Test(
                        tests.stream()
                                .mapToDouble(CoincidenceStatistic::weighted)
                                .sum(),
                        tests.stream()
                                .mapToDouble(CoincidenceStatistic::weightedExpected)
                                .sum(),
                        CoincidenceStatistic.p(tests, seed.variable(x).random()))),
                Optional.empty(),
                List.copyOf(cautions));
    }

    /** The people of each stratum. Those of the strata that are too small to show a calendar are taken together. */
    private Map<String, List<PairedChanges>> calendars() {
        Map<String, List<PairedChanges>> calendars = new TreeMap<>();
        people.forEach((stratum, own) -> calendars
                .computeIfAbsent(own.size() < SMALLEST_STRATUM ? "" : stratum, unused -> new ArrayList<>())
                .addAll(own));
        return calendars;
    }

    /** The days around the weeks in which many changed, in the cohort or in one stratum, and which hold its pairs. */
    private List<Interval> sharedPeriods(
            List<CohortAnalysis.BusyWeek> weeks, String stratum, List<PairedChanges> members, List<String> cautions) {
        List<Interval> shared = new ArrayList<>();
        for (CohortAnalysis.BusyWeek week : weeks) {
            Interval around = new Interval(
                    week.week().days().first() - MARGIN, week.week().days().last() + MARGIN);
            int pairs = members.stream()
                    .flatMap(person -> person.yChanges().stream())
                    .filter(change -> around.contains(change.day()))
                    .mapToInt(PairedChanges.YChange::pairs)
                    .sum();
            if ((week.series().equals(y) || week.series().equals(x))
                    && (week.stratum().isEmpty() || week.stratum().equals(stratum))
                    && pairs >= FEWEST_SHARED_PAIRS) {
                if (shared.stream().noneMatch(around::overlaps)) {
                    cautions.add("many people changed in " + week.series() + " in the week from " + week.start()
                            + ", so the " + pairs + " pairs from around then"
                            + (stratum.isEmpty() ? "" : " in " + stratum)
                            + " are put down to a shared event, and count as expected");
                }
                shared.add(around);
            }
        }
        return shared;
    }

    private static int hits(List<PairedChanges> people) {
        return people.stream().mapToInt(PairedChanges::hits).sum();
    }

    private static Coincidences.Chance untested(OptionalDouble expected, String why, List<String> cautions) {
        return new Coincidences.Chance(expected, Optional.empty(), Optional.of(why), List.copyOf(cautions));
    }
}
