package io.hotspots.report.internal.analyze.write;

import io.hotspots.core.ParticipantResult;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import java.io.IOException;

/**
 * Takes a cohort's results one at a time, so that they need not all be held. A person's part is formatted on the thread
 * that analysed them, and only its writing waits for their turn.
 */
public interface ResultWriter {
    /** One person's share of an output, ready to be written. */
    @FunctionalInterface
    interface Part {
        /** Is called on one thread, in the cohort's order. */
        void write() throws IOException;
    }

    /** Is called on several threads at once, so it must leave the writer as it is. */
    Part prepare(ParticipantResult result) throws IOException;

    /** Completes the output with what the cohort shows, and flushes it without closing it. */
    void finish(CohortAnswer answer) throws IOException;

    /** Whether the cohort's result is written. Where no writer needs it, the cohort stage is spared its work. */
    default boolean needsCohort() {
        return true;
    }
}
