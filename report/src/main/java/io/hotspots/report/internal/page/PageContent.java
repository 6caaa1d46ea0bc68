package io.hotspots.report.internal.page;

import io.hotspots.api.Interval;
import io.hotspots.core.Cohort;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a command shows in its report.
 *
 * @param <P> one person's result
 * @param <C> the cohort's
 */
public interface PageContent<P, C> {
    /**
     * One person's row and view.
     *
     * @param rank where the row stands until the reader sorts, the lowest first
     * @param groups the keys of the filters that show it
     * @param cells the row's cells after the id
     * @param view HTML, with an empty element of the class {@code charts} for each of the drawing's views
     */
    record PersonPage(
            String id,
            String span,
            double rank,
            List<String> groups,
            List<Cell> cells,
            Optional<Strip> strip,
            String view,
            Drawing drawing) {}

    /**
     * A cell of the table of people.
     *
     * @param order what its column is sorted by, the greatest first; null comes last
     */
    record Cell(String heading, @Nullable Double order, List<Phrase> phrases) {}

    /** A line of a cell. Its style is a class of the page, such as {@code up}, {@code down} or {@code soft}. */
    record Phrase(String style, String text) {}

    /** A group of people to which the table can be narrowed. */
    record Filter(String key, String label) {}

    /**
     * What the front page says of the whole cohort.
     *
     * @param answer the HTML that comes before the table
     * @param weeks the periods that are shaded in everybody's timeline
     */
    record Overview(
            String title,
            String answer,
            List<Filter> filters,
            List<Interval> weeks,
            List<String> guide,
            Sources sources) {}

    /**
     * What the report was made from. It may name anybody.
     *
     * @param command empty where there is none
     */
    record Sources(
            List<String> recipe, List<Cohort.Source> inputs, List<String> notes, String command, String methods) {}

    /** Is called on several threads at once. */
    PersonPage person(P person);

    /** What a reader of one person's view must know. */
    List<String> guide();

    Overview overview(C cohort);
}
