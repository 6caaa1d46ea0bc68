package io.hotspots.report.internal.analyze.html;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Episode;
import io.hotspots.api.Interval;
import io.hotspots.api.Shift;
import io.hotspots.core.Drift;
import io.hotspots.report.internal.analyze.model.DetectionView;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The findings that are drawn on one variable, each once. */
final class SeriesFindings {
    private final Map<Integer, Change> steps = new TreeMap<>();
    private final List<Episode> episodes = new ArrayList<>();
    private final Map<Interval, Drift> gradual = new LinkedHashMap<>();
    private final Set<String> moved = new HashSet<>();

    private SeriesFindings() {}

    /** All that a detector found, in whichever series. */
    static SeriesFindings ofAnchor(Detection found) {
        SeriesFindings findings = new SeriesFindings();
        findings.add(found, shifts -> true);
        return findings;
    }

    /** Those of the searches that read a variable alone, or that are put down to it. */
    static SeriesFindings of(String variable, List<Detection> searches) {
        SeriesFindings findings = new SeriesFindings();
        for (Detection found : searches) {
            if (found.series().contains(variable)) {
                findings.add(found, shifts -> found.series().size() == 1 || isPutDownTo(variable, shifts));
                new DetectionView(found)
                        .moves()
                        .filter(shift -> shift.series().equals(variable))
                        .forEach(shift -> findings.moved.add(shift.feature()));
            }
        }
        return findings;
    }

    private void add(Detection found, Predicate<Stream<Shift>> ours) {
        DetectionView view = new DetectionView(found);
        view.steps().stream()
                .filter(step -> ours.test(step.shifts().stream()))
                .forEach(step -> steps.putIfAbsent(step.day(), step));
        for (Episode episode : view.episodes()) {
            if (ours.test(Stream.concat(Stream.of(episode.shift()), episode.onset().shifts().stream()))
                    && episodes.stream().noneMatch(other -> other.period().overlaps(episode.period()))) {
                episodes.add(episode);
            }
        }
        view.drifts().stream()
                .filter(drift -> ours.test(drift.shift().stream()))
                .forEach(drift -> gradual.putIfAbsent(drift.period(), drift));
    }

    /** A finding that blames no feature is shown on every series that its detector read. */
    private static boolean isPutDownTo(String name, Stream<Shift> shifts) {
        List<String> blamed = shifts.filter(Shift::moved).map(Shift::series).toList();
        return blamed.isEmpty()
                || blamed.stream()
                        .anyMatch(one -> one.equals(name) || one.startsWith(name + "~") || one.endsWith("~" + name));
    }

    Collection<Change> steps() {
        return steps.values();
    }

    List<Episode> episodes() {
        return episodes;
    }

    Collection<Drift> gradual() {
        return gradual.values();
    }

    /** The variable's features that a finding is put down to. */
    Set<String> moved() {
        return moved;
    }
}
