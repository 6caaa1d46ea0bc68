package io.hotspots.report.internal.output;

import java.util.List;
import java.util.Optional;

/**
 * What a command tells at the terminal. Every text has a line for each of its {@link Paragraphs}.
 *
 * @param <P> one person's result
 * @param <C> the cohort's
 */
public interface TextContent<P, C> {
    /**
     * The one paragraph that a summary has for a person.
     *
     * @param rank where it stands, the lowest first
     */
    record Headline(String text, double rank) {}

    /** The parts that come before the people. */
    List<String> opening(C cohort, boolean brief);

    /** All that is told of one person, where people are told one after another. */
    default String person(P person) {
        return "";
    }

    /** Empty where a summary passes over them. */
    default Optional<Headline> headline(P person) {
        return Optional.empty();
    }

    /** What comes after them. */
    String closing(C cohort);
}
