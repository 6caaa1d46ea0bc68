package io.hotspots.core;

import io.hotspots.api.PluginException;
import io.hotspots.core.internal.summary.StudyAnswers;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the people of a study show together. Immutable.
 *
 * <p>Where a recipe has several analyses, the summaries, groups, index and events are those of the first that tests whole
 * records, or else of the first.
 */
public final class CohortResult {
    private final List<Association> associations;
    private final List<ChangeCount> changeCounts;
    private final List<SharedWeek> sharedWeeks;
    private final List<EventCourse> events;

    private final StudyAnswers answers;
    private final List<String> methods;
    private final List<CohortSummary> summaries;
    private final List<Contrast> contrasts;
    private final List<GroupCourse> groupCourses;

    /** Takes the answers of the analysis that leads, with the sentences of their methods. */
    CohortResult(
            List<Association> associations,
            List<ChangeCount> changeCounts,
            List<SharedWeek> sharedWeeks,
            List<EventCourse> events,
            StudyAnswers answers,
            List<String> methods) {
        this.events = List.copyOf(events);
        this.associations = List.copyOf(associations);
        this.changeCounts = List.copyOf(changeCounts);
        this.sharedWeeks = List.copyOf(sharedWeeks);
        this.answers = answers;
        this.methods = methods;
        Map<String, Integer> places = new HashMap<>();
        IntStream.range(0, answers.people().size())
                .forEach(place -> places.put(answers.people().get(place).id(), place));
        summaries = answers.means().stream()
                .map(mean -> new CohortSummary(mean, places))
                .toList();
        contrasts = answers.contrasts().stream().map(Contrast::of).toList();
        groupCourses = answers.courses().stream().map(GroupCourse::of).toList();
    }

    /** {@return one for each analysis and X, in the recipe's order} Of several unmerged windows, the smallest counts. */
    public List<Association> associations() {
        return associations;
    }

    /**
     * {@return the associations of one analysis, the strongest first} Those with a clear partial association lead, by its
     * size, so that a proxy falls behind its cause. The others follow by the least p-value of their parts, their lead, the
     * differences between people and the test of changing together, and then by the excess of hotspots over chance.
     *
     * @param preset the name of the analysis
     */
    public List<Association> ranking(String preset) {
        return associations.stream()
                .filter(one -> one.preset().equals(preset))
                .sorted(Comparator.<Association>comparingDouble(one -> one.partial()
                                .filter(Estimate::isClear)
                                .map(partial -> -Math.abs(partial.value()))
                                .orElse(0.0))
                        .thenComparingDouble(CohortResult::leastP)
                        .thenComparingDouble(one -> one.expected().orElse(one.hotspots()) - one.hotspots()))
                .toList();
    }

    private static double leastP(Association one) {
        Stream<Estimate> lead = one.lags().stream()
                .filter(lag -> one.lead().equals(OptionalInt.of(lag.lag())))
                .map(Association.Lag::estimate);
        return Stream.of(one.daily().stream(), one.slow().stream(), lead)
                .flatMapToDouble(estimates -> estimates.mapToDouble(Estimate::p))
                .reduce(
                        Math.min(
                                one.p().orElse(Double.POSITIVE_INFINITY),
                                one.between().map(CohortSummary.Between::p).orElse(Double.POSITIVE_INFINITY)),
                        Math::min);
    }

    /** {@return the facts of each person whose self-report was analysed, by id and in the cohort's order} */
    public Map<String, Map<String, String>> people() {
        Map<String, Map<String, String>> people = new LinkedHashMap<>();
        answers.people().forEach(person -> people.put(person.id(), person.facts()));
        return people;
    }

    /** {@return every number that the summaries gave for anybody} */
    public List<CohortSummary> summaries() {
        return summaries;
    }

    /** {@return for each group of the recipe, the contrasts of every summary, those of Y first} */
    public List<Contrast> contrasts() {
        return contrasts;
    }

    /** {@return the mean course of each level of each group, the reference first} */
    public List<GroupCourse> groupCourses() {
        return groupCourses;
    }

    /** {@return the index of the measures; empty unless 8 people have a measure, and 5 of them four weeks of it} */
    public Optional<MeasureIndex> index() {
        return answers.index().map(MeasureIndex::of);
    }

    /**
     * {@return what a reader must be told beside the summaries and contrasts, such as that people were left out}
     * Each is a clause that starts in lower case and has no full stop.
     */
    public List<String> cautions() {
        return answers.cautions();
    }

    /** {@return the first fault of each summary that failed for anybody} Those people lack its numbers. */
    public List<PluginException> failures() {
        return answers.failures();
    }

    /** {@return the sentences of a methods paragraph for the summaries, and for what was made of them} */
    public List<String> methods() {
        return methods;
    }

    /** {@return one for each analysis whose anchor reads only self-reports, in the recipe's order} */
    public List<ChangeCount> changeCounts() {
        return changeCounts;
    }

    /** {@return what each self-report and each X did around the known events; none where nobody has an event} */
    public List<EventCourse> events() {
        return events;
    }

    /** {@return the weeks in which many people changed: by analysis, then Y and each X, then time} */
    public List<SharedWeek> sharedWeeks() {
        return sharedWeeks;
    }
}
