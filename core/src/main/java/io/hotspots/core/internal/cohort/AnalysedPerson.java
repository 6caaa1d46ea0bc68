package io.hotspots.core.internal.cohort;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Hotspot;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Summary;
import io.hotspots.core.internal.coincidence.ChangeProfile;
import io.hotspots.core.internal.summary.StudyAnswers;
import io.hotspots.core.internal.summary.StudyDesign;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** One person's result under one analysis, as the cohort's stage reads it. It is for one thread. */
public final class AnalysedPerson {
    final PersonRecord record;

    /** They come smallest window first. */
    private final List<AnalysedRun> runs;

    private final Map<Detection, ChangeProfile> profiles = new HashMap<>();

    /**
     * What is known of a person under any analysis.
     *
     * @param read each variable as it was read, without its suspect values
     * @param repaired the variables after the repairs of each analysis
     * @param events the marked days of each known event
     */
    public record PersonRecord(
            StudyAnswers.Person who,
            Function<String, Optional<Summary.Spells>> spells,
            boolean dated,
            Function<String, Series> read,
            List<Series> repaired,
            List<Interval> events) {}

    /**
     * One run of the analysis.
     *
     * @param detections those that are reported, the anchor first
     * @param passive those of the measures alone, reported or not
     * @param hotspots the pairs of changes behind the hotspots with a measure
     * @param prompting the chance that a look at a measure on the dates of a change in Y finds something in noise
     * @param ordered whether one change of a pair is known to have come first
     * @param dated whether a pair of abrupt changes is dated closely enough to be firm
     */
    public record AnalysedRun(
            List<String> measures,
            List<Detection> detections,
            List<Detection> passive,
            Function<String, Set<Hotspot.Pair>> hotspots,
            ToDoubleBiFunction<String, Change> prompting,
            Predicate<Hotspot.Pair> ordered,
            Predicate<Hotspot.Pair> dated) {
        Detection anchor() {
            return detections.get(0);
        }
    }

    public AnalysedPerson(PersonRecord record, List<AnalysedRun> runs) {
        this.record = record;
        this.runs = runs;
    }

    /** The findings of Y. Where rows are paired, each X leaves Y other days, and the anchor with the most stands for Y. */
    Optional<Detection> anchor() {
        return runs.stream()
                .map(AnalysedRun::anchor)
                .max(Comparator.comparingInt(anchor -> anchor.curve().size()));
    }

    /** The run with a measure, at the smallest window. */
    Optional<AnalysedRun> run(String x) {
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

    /** The person as the summaries see them; empty unless Y was analysed. A record of mistyped length is left out. */
    Optional<Summary.Person> summarised(StudyDesign design) {
        Series y = series(design.y());
        if (runs.isEmpty() || y.size() == 0 || !ChangeProfile.suits(y)) {
            return Optional.empty();
        }
        List<Series> measures = usable(
                design.measures().stream().filter(x -> run(x).isPresent()).map(this::series));
        return Optional.of(new Summary.Person(
                y,
                measures,
                Stream.concat(anchor().stream(), design.measures().stream().flatMap(x -> own(x).stream()))
                        .toList(),
                record.spells.apply(design.y())));
    }

    List<Series> covariates(StudyDesign design) {
        return usable(design.covariates().stream().map(record.read));
    }

    private static List<Series> usable(Stream<Series> series) {
        return series.filter(one -> one.size() > 0 && ChangeProfile.suits(one)).toList();
    }

    /** An anchor's profile, which all the measures share. */
    ChangeProfile profile(Detection anchor) {
        return profiles.computeIfAbsent(anchor, unused -> ChangeProfile.of(List.of(anchor)));
    }

    /** A variable after this analysis's repairs, on the days that were both observed and, if it was searched, analysed. */
    Series series(String name) {
        Series read = record.read.apply(name);
        Series analysed =
                reading(name).stream().findFirst().map(Detection::curve).orElse(read);
        List<Series> repaired = record.repaired.stream()
                .filter(series -> series.name().equals(name))
                .toList();
        // Of two repairs, this analysis's is one that holds every day that it analysed.
        Series series = repaired.stream()
                .filter(one -> repaired.size() == 1 || analysed.onDaysOf(one).size() == analysed.size())
                .findFirst()
                .orElse(read);
        return series.onDaysOf(read).onDaysOf(analysed);
    }
}
