package io.hotspots.rules.internal;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Episode;
import io.hotspots.api.Hotspot;
import io.hotspots.api.Interval;
import io.hotspots.api.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;

/** Pairs each finding in Y with the findings in the passive measures that came at about the same time. */
final class Partners {
    static final Parameter<Integer> LAG = Parameter.integer("lag", "the most days between the two changes", 0, 3650)
            .withDefault("7");

    private final Detection anchor;
    private final List<Detection> measures;
    private final int lag;

    Partners(Detection anchor, List<Detection> measures, int lag) {
        this.anchor = anchor;
        this.measures = measures;
        this.lag = lag;
    }

    /** The hotspots that enough measures support. An episode in both series is one hotspot, and not one at each edge. */
    List<Hotspot> hotspots(int fewest) {
        List<Hotspot> hotspots = new ArrayList<>();
        Set<Change> used = new HashSet<>();
        for (Episode y : anchor.episodes()) {
            List<Episode> support = of(y);
            if (support.size() >= fewest) {
                hotspots.add(Hotspot.of(y, support));
                used.addAll(List.of(y.onset(), y.end()));
            }
        }
        for (Change y : anchor.changes()) {
            List<Change> support = of(y);
            if (!used.contains(y) && support.size() >= fewest) {
                hotspots.add(Hotspot.of(
                        support.stream().map(Change::interval).reduce(y.interval(), Interval::span), y, support));
                // Both edges of a short episode lie near the same step.
                anchor.episode(y)
                        .filter(episode -> of(episode.end()).equals(support))
                        .ifPresent(episode -> used.add(episode.end()));
            }
        }
        return hotspots;
    }

    private record Candidate(Change change, int daysApart) {}

    /** The nearest change of each measure that has one within the lag. A gap counts as days on which it may lie. */
    private List<Change> of(Change y) {
        Comparator<Candidate> nearer = Comparator.comparingInt(Candidate::daysApart)
                .thenComparingInt(one -> Math.abs(one.change.day() - y.day()));
        Map<List<String>, Candidate> byMeasure = new LinkedHashMap<>();
        for (Detection passive : apartFrom(y)) {
            passive.changes().stream()
                    .map(x -> new Candidate(x, anchor.daysApart(y, passive, x)))
                    .filter(one -> one.daysApart <= lag)
                    .forEach(one -> byMeasure.merge(passive.series(), one, BinaryOperator.minBy(nearer)));
        }
        return byMeasure.values().stream().map(Candidate::change).toList();
    }

    /** The episode of each measure that overlaps one of Y's, or begins within the lag of it; of several, the nearest. */
    private List<Episode> of(Episode y) {
        Map<List<String>, Episode> byMeasure = new LinkedHashMap<>();
        Comparator<Episode> nearer = Comparator.comparingInt(
                x -> Math.abs(x.onset().day() - y.onset().day()));
        for (Detection passive : apartFrom(y.onset())) {
            passive.episodes().stream()
                    .filter(x ->
                            x.period().overlaps(y.period()) || anchor.daysApart(y.onset(), passive, x.onset()) <= lag)
                    .forEach(x -> byMeasure.merge(passive.series(), x, BinaryOperator.minBy(nearer)));
        }
        return List.copyOf(byMeasure.values());
    }

    private List<Detection> apartFrom(Change y) {
        return measures.stream().filter(passive -> isApart(y, passive)).toList();
    }

    /** An anchor that reads a measure too fires when only that measure moves, which must not then pair with itself. */
    private boolean isApart(Change y, Detection passive) {
        return anchor.series().size() == 1
                || Collections.disjoint(anchor.series(), passive.series())
                || y.shifts().stream()
                        .anyMatch(shift -> shift.moved() && !passive.series().contains(shift.series()));
    }
}
