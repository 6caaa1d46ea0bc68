package io.hotspots.core;

import java.util.List;

/**
 * Gathers people's results as they stream by, and says what the cohort shows. It keeps a small summary of each person,
 * and no result. The outcome is fixed by the recipe's seed and the order of the people. It is for one thread, but
 * for {@link #prepare}.
 *
 * <pre>{@code
 * CohortStage stage = CohortStage.of(analysis);
 * analysis.analyze(cohort, executor, stage::add);
 * List<Association> ranked = stage.finish().ranking("calibrated");
 * }</pre>
 */
public final class CohortStage {
    private final List<AnalysisTally> tallies;

    /** Known events are held against the first analysis that tests shapes, or else the first. */
    private final AnalysisTally leading;

    private CohortStage(List<AnalysisTally> tallies) {
        this.tallies = tallies;
        leading =
                tallies.stream().filter(AnalysisTally::testsShapes).findFirst().orElse(tallies.get(0));
    }

    /**
     * {@return a stage that holds nobody yet}
     *
     * @param analysis the analysis whose results it will be given
     */
    public static CohortStage of(Analysis analysis) {
        return new CohortStage(analysis.tallies());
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
        List<Runnable> steps =
                tallies.stream().map(tally -> tally.prepare(result)).toList();
        return () -> {
            steps.forEach(Runnable::run);
            leading.addEvents(result);
        };
    }

    /** {@return what the people added so far show} */
    public CohortResult finish() {
        List<SharedWeek> weeks =
                tallies.stream().flatMap(tally -> tally.sharedWeeks().stream()).toList();
        return new CohortResult(
                tallies.parallelStream()
                        .flatMap(tally -> tally.associations(weeks).stream())
                        .toList(),
                tallies.stream().flatMap(tally -> tally.changeCount().stream()).toList(),
                weeks,
                leading.events());
    }
}
