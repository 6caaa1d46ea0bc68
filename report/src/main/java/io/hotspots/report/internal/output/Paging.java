package io.hotspots.report.internal.output;

import io.hotspots.report.internal.files.ResultFiles;
import io.hotspots.report.internal.format.BuildFacts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Spreads a long list over further pages beside a report's front page.
 *
 * @param perPage how many items each further page holds
 */
public record Paging(int items, int perPage) {
    private static final int MOST_ON_THE_FRONT = 100;

    /** How many further pages there are; none where the front page can hold everything. */
    public int pages() {
        return items > MOST_ON_THE_FRONT ? (items + perPage - 1) / perPage : 0;
    }

    /** The page that holds an item, counted from 0. The front page is page 0. */
    public int pageOf(int item) {
        return pages() == 0 ? 0 : item / perPage + 1;
    }

    /** The items of one page. */
    public <T> List<T> on(int page, List<T> all) {
        if (page == 0) {
            return pages() == 0 ? all : List.of();
        }
        return all.subList((page - 1) * perPage, Math.min(items, page * perPage));
    }

    /** A new model for the template of a page, with the version and the links to the other pages. */
    public Map<String, Object> model(int page) {
        return new HashMap<>(Map.of(
                "version", BuildFacts.version(),
                "paged", pages() > 0,
                "pages",
                        IntStream.rangeClosed(1, pages())
                                .mapToObj(n -> Map.of("number", n, "link", ResultFiles.page(n), "current", n == page))
                                .toList()));
    }
}
