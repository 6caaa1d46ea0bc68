package io.hotspots.report.internal.output;

import java.io.IOException;

/**
 * Takes a cohort's results one at a time, so that they need not all be held. A person's part is formatted on the thread
 * that analysed them, and only its writing waits for their turn.
 *
 * @param <P> one person's result
 * @param <C> the cohort's
 */
public interface ResultWriter<P, C> {
    /** One person's share of an output, ready to be written. */
    @FunctionalInterface
    interface Part {
        /** Is called on one thread, in the cohort's order. */
        void write() throws IOException;
    }

    /** Is called on several threads at once, so it must leave the writer as it is. */
    Part prepare(P person) throws IOException;

    /** Completes the output with what the cohort shows, and flushes it without closing it. */
    void finish(C cohort) throws IOException;
}
