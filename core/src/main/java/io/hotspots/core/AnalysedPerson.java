package io.hotspots.core;

import io.hotspots.api.Detection;
import io.hotspots.api.Series;
import io.hotspots.core.internal.cohort.ChangeProfile;
import io.hotspots.core.internal.plan.Plan;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One person's result under one analysis, as the cohort's tallies read it. It is for one thread. */
final class AnalysedPerson {
    private final ParticipantResult result;

    /** They come smallest window first. */
    private final List<Run> runs;

    private final Map<Detection, ChangeProfile> profiles = new HashMap<>();

    AnalysedPerson(Plan plan, ParticipantResult result) {
        this.result = result;
        runs = result.runs().stream()
                .filter(run -> run.preset().equals(plan.name) && !run.isJoint())
                .toList();
    }

    Participant participant() {
        return result.participant();
    }

    /** The findings of Y. Where rows are paired, each X leaves Y other days, and the anchor with the most stands for Y. */
    Optional<Detection> anchor() {
        return runs.stream()
                .map(Run::anchor)
                .max(Comparator.comparingInt(anchor -> anchor.curve().size()));
    }

    /** The run with a measure, at the smallest window. */
    Optional<Run> run(String x) {
        return runs.stream().filter(run -> run.measures().contains(x)).findFirst();
    }

    /** The findings of a measure alone. */
    List<Detection> own(String x) {
        return run(x).stream()
                .flatMap(run -> run.passive().stream())
                .filter(found -> found.series().equals(List.of(x)))
                .toList();
    }

    /** The findings that rest on a variable: those of it alone, where there are any. */
    List<Detection> reading(String name) {
        List<Detection> own = own(name);
        if (!own.isEmpty()) {
            return own;
        }
        Stream<Detection> others =
                run(name).map(run -> run.detections().stream()).orElseGet(() -> anchor().stream());
        return others.filter(found -> found.series().contains(name)).toList();
    }

    /** An anchor's profile, which all the measures share. */
    ChangeProfile profile(Detection anchor) {
        return profiles.computeIfAbsent(anchor, unused -> ChangeProfile.of(List.of(anchor)));
    }

    /** A variable after this analysis's repairs, on the days that were both observed and, if it was searched, analysed. */
    Series series(String name) {
        Series read = participant().series(name);
        Series analysed =
                reading(name).stream().findFirst().map(Detection::curve).orElse(read);
        List<Series> repaired = result.data().stream()
                .map(Coverage::series)
                .filter(series -> series.name().equals(name))
                .toList();
        // Of two repairs, this analysis's is one that holds every day that it analysed.
        Series series = repaired.stream()
                .filter(one ->
                        repaired.size() == 1 || IntStream.of(analysed.days()).allMatch(day -> one.rowOf(day) >= 0))
                .findFirst()
                .orElse(read);
        return series.hasSameDays(read) && series.hasSameDays(analysed)
                ? series
                : series.onDays(day -> read.rowOf(day) >= 0 && analysed.rowOf(day) >= 0);
    }
}
