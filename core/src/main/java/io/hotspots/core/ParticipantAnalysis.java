package io.hotspots.core;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.PluginException;
import io.hotspots.api.Series;
import io.hotspots.api.SettingException;
import io.hotspots.core.internal.plugin.BoundDetector;
import io.hotspots.core.internal.search.ChangeSearch;
import io.hotspots.core.internal.search.Channel;
import io.hotspots.core.internal.search.Pipeline;
import io.hotspots.core.internal.search.Seed;
import io.hotspots.core.internal.search.SharedValues;
import io.hotspots.core.internal.search.Steps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs every plan on one person, and gathers the runs, the warnings and the account of their days. */
final class ParticipantAnalysis {
    /** This many missing days in a row leave the date of a change open. */
    private static final int LONG_GAP = 7;

    final Participant participant;
    final String y;
    final Seed seed;

    private final SharedValues shared;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Series> repaired = new LinkedHashMap<>();
    private final Map<Search, Detection> detections = new HashMap<>();
    private final Map<Shortfall, SortedSet<Integer>> shortfalls = new LinkedHashMap<>();

    /** Too few rows for a window. */
    private record Shortfall(String plan, List<String> variables, int rows, int smallestWindow) {
        String describe(int window) {
            int fits = (rows - 1) / 2;
            return String.join(" and ", variables) + (variables.size() == 1 ? " has " : " share ") + rows
                    + (rows == 1 ? " usable day" : " usable days") + ", and window " + window + " needs "
                    + (2 * window + 1) + "; "
                    + (fits >= smallestWindow ? "a window of " + fits + " or less would fit" : "no window would fit");
        }
    }

    /** What fixes a detection, so that Y is searched once for all X that leave it the same days. */
    private record Search(String plan, String detector, List<Integer> windows, List<Series> data) {}

    ParticipantAnalysis(Participant participant, String y, Seed seed, SharedValues shared) {
        this.participant = participant;
        this.y = y;
        this.seed = seed;
        this.shared = shared;
    }

    ParticipantResult run(List<Plan> plans, List<String> xs) {
        List<Run> runs = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        try {
            for (Plan plan : plans) {
                List<String> roles = plan.passiveSeries(!xs.isEmpty());
                for (String x : roles.contains(Plan.X) ? xs : List.of(Plan.X)) {
                    try {
                        RunBuilder builder = new RunBuilder(this, plan, roles, x);
                        plan.windowSets.forEach(
                                windows -> builder.build(windows).ifPresent(runs::add));
                    } catch (SettingException e) {
                        refusals.add(plan.name + ": a run was skipped: " + e.getMessage());
                    }
                }
            }
        } catch (PluginException e) {
            return result(e.getMessage(), e, List.of());
        }
        if (runs.isEmpty() && !refusals.isEmpty()) {
            return result(refusals.get(0), null, runs);
        }
        warnings.addAll(refusals);
        if (runs.isEmpty()) {
            Map.Entry<Shortfall, SortedSet<Integer>> nearest =
                    Collections.max(shortfalls.entrySet(), Comparator.comparingInt(entry -> entry.getKey().rows));
            return result(
                    "too few days: "
                            + nearest.getKey().describe(nearest.getValue().first()),
                    null,
                    runs);
        }
        shortfalls.forEach((shortfall, windows) -> warnings.add(shortfall.plan + ": skipped window "
                + windows.stream().map(String::valueOf).collect(Collectors.joining(" and ")) + ", as "
                + shortfall.describe(windows.first())));
        return result(null, null, runs);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** A variable after its repairs. */
    Series repaired(Plan plan, String name) {
        Steps repairs = new Steps(plan.preprocessing.of(name, name.equals(y), true), participant::series);
        return repaired.computeIfAbsent(
                name + "\n" + repairs,
                key -> repairs.apply(
                        participant.series(name),
                        seed.child("repair").variable(name).random(),
                        warnings::add));
    }

    /** The windows that fit the rows of some variables. The others leave a warning. */
    List<Integer> fitting(Plan plan, BoundDetector detector, int rows, List<String> variables, List<Integer> windows) {
        for (int window : windows) {
            if (rows <= 2 * window) {
                shortfalls
                        .computeIfAbsent(
                                new Shortfall(plan.name, variables, rows, detector.smallestWindow()),
                                unused -> new TreeSet<>())
                        .add(window);
            }
        }
        return windows.stream().filter(window -> rows > 2 * window).toList();
    }

    Detection detect(
            Plan plan, BoundDetector detector, List<Channel> channels, Pipeline pipeline, List<Integer> windows) {
        List<Series> data = channels.stream().map(Channel::data).toList();
        return detections.computeIfAbsent(new Search(plan.name, detector.text(), windows, data), search -> {
            data.stream()
                    .filter(Series::isConstant)
                    .forEach(series -> warnings.add(
                            series.name() + " is constant on the days analysed, so no change can be found in it"));
            Detection detection = ChangeSearch.run(pipeline, windows, plan.search, shared, warnings::add);
            detection.changes().forEach(change -> warnOfGap(plan, detection.curve(), change));
            return detection;
        });
    }

    /** A change within a row of a long gap may have happened at any time in that gap. */
    private void warnOfGap(Plan plan, Series rows, Change change) {
        int at = rows.rowOf(change.day());
        for (int row = Math.max(0, at - 1); row <= at + 1 && row + 1 < rows.size(); row++) {
            int missing = rows.day(row + 1) - rows.day(row) - 1;
            if (missing >= LONG_GAP) {
                warnings.add(plan.name + ": a change lies on a gap of " + missing + " days, from "
                        + participant.label(rows.day(row) + 1) + " to " + participant.label(rows.day(row + 1) - 1)
                        + "; it may have happened at any time in the gap");
            }
        }
    }

    private ParticipantResult result(@Nullable String reason, @Nullable Throwable failure, List<Run> runs) {
        int span = participant.span().map(Interval::length).orElse(0);
        List<Coverage> data = repaired.values().stream()
                .distinct()
                .map(series -> new Coverage(participant.series(series.name()), series, span))
                .toList();
        return new ParticipantResult(participant, reason, failure, warnings, data, runs);
    }
}
