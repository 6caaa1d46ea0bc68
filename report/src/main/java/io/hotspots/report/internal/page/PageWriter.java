package io.hotspots.report.internal.page;

import io.hotspots.report.internal.files.OutputFolder;
import io.hotspots.report.internal.files.ResultFiles;
import io.hotspots.report.internal.format.BuildFacts;
import io.hotspots.report.internal.format.Escapes;
import io.hotspots.report.internal.format.Templates;
import io.hotspots.report.internal.output.Audience;
import io.hotspots.report.internal.output.ResultWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@code report.html}, which works offline. It holds the table of all people. Their views are in it too or, for a
 * large cohort, in further files beside it.
 *
 * @param <P> one person's result
 * @param <C> the cohort's
 */
public final class PageWriter<P, C> implements ResultWriter<P, C> {
    private static final int MOST_ON_THE_FRONT = 100;
    private static final int ON_A_FURTHER_PAGE = 50;

    /** What follows is running text, and not within a tag or a drawing. */
    private static final String IN_TEXT = "(?![^<>]*+(>|</text|</title))";

    private static final String DAY = "(\\d{4}-\\d\\d-\\d\\d)";

    /** A day, a period or a p-value. Looking at the first character halves the time of the search. */
    private static final Pattern BREAKABLE =
            Pattern.compile("(?=[\\dp])(?:" + DAY + "(?: to " + DAY + ")?|\\bp (?:&#x3D;|&lt;) [\\d.]*\\d)" + IN_TEXT);

    private final PageContent<P, C> content;
    private final Audience audience;
    private final OutputFolder folder;
    private final Writer front;
    private final boolean paged;
    private final String style = Templates.assets(
            "page/base.css", "page/marks.css", "page/people.css", "page/person.css", "section/sections.css");
    private final String script = Templates.assets("page/charts.js", "page/people.js", "page/views.js");
    private final PeopleTable table = new PeopleTable();
    private final List<String> views = new ArrayList<>();
    private int page = 1;

    record View(String id, String anchor, String span, String table, String html, String drawing) {}

    record Front(String answer, String people, List<String> guide, PageContent.Sources sources, boolean everybody) {}

    record Page(
            String title,
            String style,
            String script,
            @Nullable Front front,
            List<String> views,
            List<String> guide,
            String version) {}

    public PageWriter(PageContent<P, C> content, Audience audience, OutputFolder folder) throws IOException {
        this.content = content;
        this.audience = audience;
        this.folder = folder;
        front = folder.create(ResultFiles.REPORT);
        paged = audience.size() > MOST_ON_THE_FRONT;
    }

    @Override
    public Part prepare(P result) throws IOException {
        PageContent.PersonPage person = content.person(result);
        String anchor = Escapes.anchor(person.id());
        String view = Templates.html(
                "page/view",
                new View(
                        person.id(),
                        anchor,
                        person.span(),
                        paged ? ResultFiles.REPORT : "",
                        unbroken(person.view()),
                        person.drawing().json()));
        return () -> {
            table.add(person, (paged ? ResultFiles.page(page) : "") + "#person-" + anchor);
            views.add(view);
            if (paged && views.size() == ON_A_FURTHER_PAGE) {
                writeFurtherPage();
            }
        };
    }

    @Override
    public void finish(C cohort) throws IOException {
        if (paged && !views.isEmpty()) {
            writeFurtherPage();
        }
        PageContent.Overview overview = content.overview(cohort);
        front.write(html(
                overview.title(),
                new Front(
                        unbroken(overview.answer()),
                        unbroken(table.html(overview)),
                        overview.guide(),
                        overview.sources(),
                        audience.isEverybody())));
    }

    private void writeFurtherPage() throws IOException {
        folder.write(ResultFiles.page(page), html("Participants, part " + page, null));
        views.clear();
        page++;
    }

    private String html(String title, @Nullable Front top) {
        return Templates.html(
                "page/page", new Page(title, style, script, top, views, content.guide(), BuildFacts.version()));
    }

    /** A browser would break a date at its hyphens, and a period or a p-value in the middle. */
    private static String unbroken(String html) {
        return BREAKABLE
                .matcher(html)
                .replaceAll(found -> found.group(1) == null
                        ? "<span class=\"whole\">$0</span>"
                        : found.group(2) == null
                                ? "<time>$1</time>"
                                : "<span class=\"whole\"><time>$1</time> to <time>$2</time></span>");
    }
}
