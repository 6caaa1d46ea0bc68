package io.hotspots.app.internal.analyze;

import io.hotspots.api.PluginException;
import io.hotspots.app.internal.console.ExitStatus;
import io.hotspots.app.internal.console.Progress;
import io.hotspots.app.internal.console.Terminal;
import io.hotspots.core.CohortResult;
import io.hotspots.core.ParticipantResult;
import io.hotspots.report.internal.format.Wording;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** What standard error shows as results arrive: progress, warnings and, at the end, why the run fell short. */
final class Commentary implements Consumer<ParticipantResult>, AutoCloseable {
    private final Terminal terminal;
    private final Progress progress;
    private final Predicate<String> warns;
    private final boolean debug;
    private Optional<String> firstReason = Optional.empty();
    private int failed;
    private boolean summaryFailed;

    /** Warnings are shown for the people whose ids pass a test. */
    Commentary(Terminal terminal, int participants, Predicate<String> warns, boolean debug) {
        this.terminal = terminal;
        this.warns = warns;
        this.debug = debug;
        progress = new Progress(terminal, "Participants", participants);
    }

    @Override
    public void accept(ParticipantResult result) {
        String who = result.participant().id() + ": ";
        firstReason = firstReason.or(() -> result.reason().map(reason -> who + reason));
        if (result.status() == ParticipantResult.Status.FAILED) {
            failed++;
        }
        if (warns.test(result.participant().id())) {
            result.reason().ifPresent(reason -> progress.tell(Wording.status(result) + ": " + who + reason));
            result.warnings().forEach(warning -> progress.tell("warning: " + who + warning));
        }
        if (debug) {
            result.failure().ifPresent(failure -> failure.printStackTrace(terminal.err()));
        }
        progress.advance(1);
    }

    /** Takes note of the summaries that failed. */
    void ofCohort(CohortResult cohort) {
        for (PluginException failure : cohort.failures()) {
            summaryFailed = true;
            progress.tell("hotspots: " + failure.getMessage() + "; --debug shows where");
            if (debug) {
                failure.printStackTrace(terminal.err());
            }
        }
    }

    /** Takes the progress bar down. */
    @Override
    public void close() {
        progress.close();
    }

    /** Returns the exit status, and explains any but success. */
    int conclude(boolean anyoneAnalysed) {
        if (failed > 0) {
            terminal.tell(
                    "hotspots: a plugin failed for " + Wording.count(failed, "participant") + "; --debug shows where");
            return ExitStatus.FAILED;
        }
        if (!anyoneAnalysed) {
            terminal.tell("hotspots: nobody could be analysed. " + firstReason.orElse(""));
            return ExitStatus.BAD_CALL;
        }
        return summaryFailed ? ExitStatus.FAILED : ExitStatus.DONE;
    }
}
