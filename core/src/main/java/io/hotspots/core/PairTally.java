package io.hotspots.core;

import io.hotspots.api.Detection;
import io.hotspots.api.Hotspot;
import io.hotspots.api.Interval;
import io.hotspots.core.internal.cohort.ChangeProfile;
import io.hotspots.core.internal.cohort.CoincidenceStatistic;
import io.hotspots.core.internal.cohort.PairedChanges;
import io.hotspots.core.internal.plan.Plan;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.search.Seed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the cohort has shown so far of Y and one X, under one analysis. */
final class PairTally {
    private static final int DEFAULT_LAG = 7;

    /** How many days beyond a shared week its changes may have been dated. */
    private static final int MARGIN = 7;

    /** A shared week in either series is left out of the test if it holds this many pairs. */
    private static final int FEWEST_SHARED_PAIRS = 2;

    private final Plan plan;
    private final String y;
    private final String x;
    private final int lag;
    private final List<PairedChanges> couples = new ArrayList<>();
    private final PairCounts counts;
    private boolean ownPairs;
    private int participants;
    private int overlong;
    private int withSuspects;

    PairTally(Plan plan, String y, String x) {
        this.plan = plan;
        this.y = y;
        this.x = x;
        counts = new PairCounts(plan.searches(true).stream()
                .flatMap(search -> search.described().stream())
                .toList());
        Optional<Integer> stated =
                plan.rules(false).stream().flatMap(rule -> lag(rule).stream()).findFirst();
        ownPairs = stated.isEmpty();
        lag = stated.or(() -> plan.rules(true).stream()
                        .flatMap(rule -> lag(rule).stream())
                        .findFirst())
                .orElse(DEFAULT_LAG);
    }

    private static Optional<Integer> lag(Bound<?> rule) {
        return rule.call((plugin, arguments) -> plugin.parameters().stream()
                .filter(parameter -> parameter.name().equals("lag"))
                .flatMap(parameter -> arguments.get(parameter) instanceof Integer days && days >= 0
                        ? Stream.of(days)
                        : Stream.empty())
                .findFirst());
    }

    /** Adds a person's run, with its findings of this X alone. The profile of the anchor may be shared among the X. */
    void add(Run run, List<Detection> passive, List<Suspect> suspects, Supplier<ChangeProfile> yProfile) {
        if (!ChangeProfile.suits(run.anchor()) || !passive.stream().allMatch(ChangeProfile::suits)) {
            overlong++;
            return;
        }
        participants++;
        withSuspects += suspects.stream()
                        .anyMatch(suspect ->
                                suspect.series().equals(y) || suspect.series().equals(x))
                ? 1
                : 0;
        Detection anchor = run.anchor();
        List<Hotspot.Pair> pairs = anchor.changes().stream()
                .flatMap(change -> PairedChanges.pair(anchor, change, passive, lag).stream())
                .toList();
        ownPairs |= !run.hotspots().stream()
                .flatMap(finding -> run.concordances(finding.hotspot()).stream())
                .filter(one -> one.measure().equals(x))
                .map(Concordance::pair)
                .collect(Collectors.toSet())
                .equals(Set.copyOf(pairs));
        pairs.forEach(pair -> counts.add(run, passive, pair));
        if (!passive.isEmpty()) {
            couples.add(PairedChanges.of(anchor, yProfile.get(), passive, lag));
        }
    }

    /** The association, before its adjustment. */
    Association association(List<SharedWeek> weeks, Seed seed) {
        return new Association(
                new Association.Subject(plan.name, x, lag, participants, ownPairs),
                counts.seen(plan.shapes),
                chance(weeks, seed),
                OptionalDouble.empty());
    }

    private Association.Chance chance(List<SharedWeek> weeks, Seed seed) {
        if (!plan.readsOnlySelfReports(plan.anchor)) {
            return untested(
                    OptionalDouble.empty(),
                    "the anchor reads more than " + y + ", so its changes are not those of " + y + " alone",
                    List.of());
        }
        if (couples.isEmpty() && participants > 0) {
            return untested(OptionalDouble.empty(), "no detector searched " + x + " alone", List.of());
        }
        List<Interval> shared = new ArrayList<>();
        List<String> cautions = new ArrayList<>();
        if (overlong > 0) {
            cautions.add("records that span over " + ChangeProfile.LONGEST + " days are left out (" + overlong
                    + " of them); check their dates");
        }
        if (withSuspects > 0) {
            cautions.add("it may rest on suspect values of " + y + " or " + x + ", which " + withSuspects + " of the "
                    + participants + " people have; settle their warnings first");
        }
        for (SharedWeek week : weeks) {
            Interval around =
                    new Interval(week.days().first() - MARGIN, week.days().last() + MARGIN);
            if ((week.series().equals(y) || week.series().equals(x)) && pairsIn(around) >= FEWEST_SHARED_PAIRS) {
                if (shared.stream().noneMatch(around::overlaps)) {
                    cautions.add("many people changed in " + week.series() + " in the week from "
                            + (week.isDated() ? "" : "day ")
                            + week.label(week.days().first()) + ", so the " + pairsIn(around)
                            + " pairs from around then are put down to a shared event, and count as expected");
                }
                shared.add(around);
            }
        }
        List<PairedChanges> rest = shared.isEmpty()
                ? couples
                : couples.stream()
                        .map(couple -> couple.without(day -> shared.stream().anyMatch(period -> period.contains(day))))
                        .toList();
        CoincidenceStatistic test = new CoincidenceStatistic(rest, lag);
        OptionalDouble expected = OptionalDouble.of(test.expected() + hits(couples) - hits(rest));
        if (couples.size() < Association.FEWEST_PARTICIPANTS) {
            return untested(
                    expected,
                    "too few people to test: " + couples.size() + ", where it takes " + Association.FEWEST_PARTICIPANTS,
                    cautions);
        }
        return new Association.Chance(
                expected,
                OptionalDouble.of(test.p(seed.variable(x).random())),
                Optional.empty(),
                List.copyOf(cautions));
    }

    private long pairsIn(Interval period) {
        return couples.stream()
                .flatMap(couple -> couple.yChanges().stream())
                .filter(target -> target.hit() && period.contains(target.day()))
                .count();
    }

    private static int hits(List<PairedChanges> people) {
        return people.stream().mapToInt(PairedChanges::hits).sum();
    }

    private static Association.Chance untested(OptionalDouble expected, String why, List<String> cautions) {
        return new Association.Chance(expected, OptionalDouble.empty(), Optional.of(why), List.copyOf(cautions));
    }
}
