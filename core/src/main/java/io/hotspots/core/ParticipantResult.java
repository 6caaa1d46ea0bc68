package io.hotspots.core;

import io.hotspots.api.Detection;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Everything that an analysis found for one person. Immutable. */
public final class ParticipantResult {
    /** How the analysis of a person ended. */
    public enum Status {
        /** At least one run was made. */
        OK,
        /** The data do not allow any run. */
        SKIPPED,
        /** A plugin failed. */
        FAILED
    }

    private final Participant participant;
    private final Status status;
    private final @Nullable String reason;
    private final @Nullable Throwable failure;
    private final List<String> warnings;
    private final List<Coverage> data;
    private final List<Run> runs;
    private final Map<Detection, List<FeatureCourse>> tracked;
    private final List<SeriesCourse> courses;

    ParticipantResult(
            Participant participant,
            @Nullable String reason,
            @Nullable Throwable failure,
            Collection<String> warnings,
            List<Coverage> data,
            List<Run> runs,
            Map<Detection, List<FeatureCourse>> tracked,
            List<SeriesCourse> courses) {
        this.participant = participant;
        this.status = failure != null ? Status.FAILED : reason != null ? Status.SKIPPED : Status.OK;
        this.reason = reason;
        this.failure = failure;
        this.warnings = List.copyOf(warnings);
        this.data = List.copyOf(data);
        this.runs = List.copyOf(runs);
        this.tracked = Map.copyOf(tracked);
        this.courses = List.copyOf(courses);
    }

    /** {@return the person} */
    public Participant participant() {
        return participant;
    }

    /** {@return how the analysis ended} */
    public Status status() {
        return status;
    }

    /** {@return why the person was skipped or failed} */
    public Optional<String> reason() {
        return Optional.ofNullable(reason);
    }

    /** {@return what a failed plugin threw} */
    public Optional<Throwable> failure() {
        return Optional.ofNullable(failure);
    }

    /** {@return what a reader should know about this person's results} */
    public List<String> warnings() {
        return warnings;
    }

    /** {@return the days behind each variable; a variable appears twice only if two analyses repair it differently} */
    public List<Coverage> data() {
        return data;
    }

    /** {@return the runs, by analysis, then X, then window; none unless the status is {@link Status#OK}} */
    public List<Run> runs() {
        return runs;
    }

    /**
     * {@return the course of each feature that a detector tracked, other than the mean and the variance}
     *
     * @param detection one of the {@link Run#detections()} of this person's runs
     */
    public List<FeatureCourse> tracked(Detection detection) {
        return tracked.getOrDefault(detection, List.of());
    }

    /**
     * {@return the course of each series that has a value: Y, any further self-reports, and then the measures} There
     * are none unless the status is {@link Status#OK} and the recipe names a smoother.
     */
    public List<SeriesCourse> courses() {
        return courses;
    }

    /**
     * {@return the course of one series, if it is among the {@link #courses()}}
     *
     * @param series the variable's name
     */
    public Optional<SeriesCourse> course(String series) {
        return courses.stream()
                .filter(course -> course.data().name().equals(series))
                .findFirst();
    }

    /** {@return the periods that recur across X variables or windows} */
    public List<Recurrence> recurrences() {
        return Recurrence.among(runs);
    }
}
