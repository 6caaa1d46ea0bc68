package io.hotspots.report.internal.analyze.write;

import io.hotspots.core.CohortResult;
import io.hotspots.core.ParticipantResult;
import java.io.IOException;

/** Takes a cohort's results one at a time, so that they need not all be held. */
public interface ResultWriter {
    void write(ParticipantResult result) throws IOException;

    /** Completes the output with what the cohort shows, and flushes it without closing it. */
    void finish(CohortResult cohort) throws IOException;

    /** Whether the cohort's result is written. Where no writer needs it, the cohort stage is spared its work. */
    default boolean needsCohort() {
        return true;
    }
}
