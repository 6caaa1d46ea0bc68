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
import java.util.stream.Stream;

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

    /**
     * The hotspots that enough measures support. Each finding is in one hotspot at most, and an episode is one finding with
     * both its edges. Episodes in both series come first, and then the closest pairs.
     */
    List<Hotspot> hotspots(int fewest) {
        List<Hotspot> hotspots = new ArrayList<>();
        Set<Change> used = new HashSet<>();
        for (Episode y : anchor.episodes()) {
            List<Episode> support =
                    of(y).stream().filter(x -> !used.contains(x.onset())).toList();
            if (support.size() >= fewest) {
                hotspots.add(Hotspot.of(y, support));
                Stream.concat(Stream.of(y), support.stream())
                        .forEach(one -> used.addAll(List.of(one.onset(), one.end())));
            }
        }
        List<Change> closestFirst = anchor.changes().stream()
                .sorted(Comparator.comparingInt(y -> of(y, used).stream()
                        .mapToInt(x -> Math.abs(x.day() - y.day()))
                        .min()
                        .orElse(0)))
                .toList();
        for (Change y : closestFirst) {
            List<Change> support = of(y, used);
            if (!used.contains(y) && support.size() >= fewest) {
                hotspots.add(Hotspot.of(
                        support.stream().map(Change::interval).reduce(y.interval(), Interval::span), y, support));
                Stream.concat(Stream.of(y), support.stream()).forEach(change -> use(change, used));
            }
        }
        hotspots.sort(Comparator.comparingInt(hotspot -> hotspot.period().first()));
        return hotspots;
    }

    private void use(Change change, Set<Change> used) {
        used.add(change);
        Stream.concat(Stream.of(anchor), measures.stream())
                .flatMap(detection -> detection.episode(change).stream())
                .forEach(episode -> used.addAll(List.of(episode.onset(), episode.end())));
    }

    private record Candidate(Change change, int daysApart) {}

    /** The nearest unused change of each measure that has one within the lag. A gap counts as days on which it may lie. */
    private List<Change> of(Change y, Set<Change> used) {
        Comparator<Candidate> nearer = Comparator.comparingInt(Candidate::daysApart)
                .thenComparingInt(one -> Math.abs(one.change.day() - y.day()));
        Map<List<String>, Candidate> byMeasure = new LinkedHashMap<>();
        for (Detection passive : apartFrom(y)) {
            passive.changes().stream()
                    .filter(x -> !used.contains(x))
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
