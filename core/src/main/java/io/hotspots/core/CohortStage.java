package io.hotspots.core;

import static java.util.Objects.requireNonNull;

import io.hotspots.core.internal.cohort.CohortAnalysis;
import io.hotspots.core.internal.cohort.Coincidences;
import io.hotspots.core.internal.summary.StudyAnswers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Gathers people's results as they stream by, and says what the cohort shows. It keeps a digest of each person,
 * of about seven bytes a day for each measure, and no result. The outcome is fixed by the recipe's seed and the order of the people. It is for one thread, but
 * for {@link #prepare}.
 *
 * <pre>{@code
 * CohortStage stage = CohortStage.of(analysis);
 * analysis.analyze(cohort, executor, stage::add);
 * List<Association> ranked = stage.finish().ranking("calibrated");
 * }</pre>
 */
public final class CohortStage {
    private final List<CohortAnalysis> analyses;

    private CohortStage(List<CohortAnalysis> analyses) {
        this.analyses = analyses;
    }

    /**
     * {@return a stage that holds nobody yet}
     *
     * @param analysis the analysis whose results it will be given
     */
    public static CohortStage of(Analysis analysis) {
        return new CohortStage(analysis.cohortAnalyses());
    }

    /**
     * Adds a person. One who was skipped, or whose analysis failed, counts for nothing.
     *
     * @param result the person's result
     */
    public void add(ParticipantResult result) {
        prepare(result).run();
    }

    /**
     * Does most of the work of adding a person, and may be called from any thread.
     *
     * @param result the person's result
     * @return the rest of {@link #add}, to be run on the stage's thread and in the cohort's order
     */
    public Runnable prepare(ParticipantResult result) {
        List<Runnable> steps = analyses.stream()
                .map(one -> one.prepare(CohortInput.of(result, one.name())))
                .toList();
        return () -> steps.forEach(Runnable::run);
    }

    /** {@return what the people added so far show} */
    public CohortResult finish() {
        Map<CohortAnalysis, StudyAnswers> answers = new HashMap<>();
        List<Association> associations = new ArrayList<>();
        for (CohortAnalysis analysis : analyses) {
            // Either part has stretches that only one thread can work on, which the other part fills.
            ForkJoinTask<List<Coincidences>> coincidences =
                    ForkJoinTask.adapt(analysis::coincidences).fork();
            StudyAnswers own = analysis.answers();
            answers.put(analysis, own);
            List<Coincidences> family = coincidences.join();
            family.forEach(one -> associations.add(new Association(analysis.name(), one, family, own)));
        }
        CohortAnalysis leading =
                analyses.stream().filter(CohortAnalysis::isLeading).findFirst().orElseThrow();
        StudyAnswers main = requireNonNull(answers.get(leading));
        return new CohortResult(
                associations,
                each(one -> one.prevalence().stream().toList(), ChangeCount::new),
                each(CohortAnalysis::sharedWeeks, SharedWeek::new),
                each(CohortAnalysis::events, EventCourse::new),
                main,
                leading.methods(main));
    }

    private <F, R> List<R> each(Function<CohortAnalysis, List<F>> figures, BiFunction<String, F, R> result) {
        return analyses.stream()
                .flatMap(one -> figures.apply(one).stream().map(figure -> result.apply(one.name(), figure)))
                .toList();
    }
}
