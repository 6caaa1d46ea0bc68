package io.hotspots.report.internal.output;

import java.util.List;

/**
 * What a command tells at the terminal. Every text has a line for each of its {@link Paragraphs}.
 *
 * @param <P> one person's result
 * @param <C> the cohort's
 */
public interface TextContent<P, C> {
    /**
     * What is told of one person.
     *
     * @param headline the one paragraph that a summary has for them; empty where it has none
     * @param rank where that stands, the lowest first
     */
    record Told(String whole, String headline, double rank) {}

    /** The parts that come before the people. */
    List<String> opening(C cohort, boolean brief);

    Told person(P person);

    /** What comes after them. */
    String closing(C cohort);
}
