package io.hotspots.report.internal.analyze.html;

import com.samskivert.mustache.Template;
import io.hotspots.core.CohortResult;
import io.hotspots.core.Participant;
import io.hotspots.core.ParticipantResult;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.analyze.words.CautionNotes;
import io.hotspots.report.internal.analyze.words.DaySummary;
import io.hotspots.report.internal.analyze.words.PersonAccount;
import io.hotspots.report.internal.analyze.words.ReadingGuide;
import io.hotspots.report.internal.analyze.write.ResultWriter;
import io.hotspots.report.internal.files.OutputFolder;
import io.hotspots.report.internal.files.ResultFiles;
import io.hotspots.report.internal.format.BuildFacts;
import io.hotspots.report.internal.format.Escapes;
import io.hotspots.report.internal.format.Paging;
import io.hotspots.report.internal.format.Templates;
import io.hotspots.report.internal.format.Wording;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes {@code report.html}, which works offline. A large cohort's participants go on further pages beside it. */
public final class HtmlWriter implements ResultWriter {

    private static final int PAGE_SIZE = 50;
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";

    /**
     * One person's part of a page.
     *
     * @param lead the leading analysis; none for a person who was not analysed
     * @param data what the charts show, as JSON
     */
    record Section(
            String anchor,
            String id,
            String span,
            List<String> remarks,
            List<PersonAccount> lead,
            List<PersonAccount> others,
            String days,
            String data) {}

    private final ReportSetup setup;
    private final OutputFolder folder;
    private final Writer front;
    private final Template template = Templates.compile("analyze", "report");
    private final String style = BuildFacts.resource(UPLOT + "uPlot.min.css")
            + Templates.assets("report.css", "analyze/overview.css", "analyze/person.css");
    private final String script = BuildFacts.resource(UPLOT + "uPlot.iife.min.js")
            + Templates.assets("analyze/panels.js", "analyze/report.js");
    private final List<String> guide;
    private final FrontPage overview;
    private final Paging paging;
    private final List<Section> sections = new ArrayList<>();
    private int written;

    public HtmlWriter(ReportSetup setup, OutputFolder folder) throws IOException {
        this.setup = setup;
        this.folder = folder;
        front = folder.create(ResultFiles.REPORT);
        guide = Stream.concat(
                        ReadingGuide.of(setup, setup.analyses()).stream(),
                        Stream.of(ReadingGuide.chance())
                                .filter(unused -> !setup.rules(setup.lead()).isEmpty()))
                .toList();
        overview = new FrontPage(setup);
        paging = new Paging(setup.cohort().size(), PAGE_SIZE);
    }

    @Override
    public void write(ParticipantResult result) throws IOException {
        int page = paging.pageOf(written);
        String anchor = "participant-" + ++written;
        Participant person = result.participant();
        boolean analysed = result.reason().isEmpty();
        CautionNotes notes = new CautionNotes();
        PersonAccount lead = PersonAccount.of(setup, result, setup.lead(), notes);
        overview.add(result, lead, (page > 0 ? ResultFiles.page(page) : "") + "#" + anchor);
        // The other analyses are folded away, so no warning may be left to them.
        List<String> remarks = Stream.concat(
                        result.reason().map(reason -> Wording.status(result) + ": " + reason).stream(),
                        notes.rest(setup, result, setup.lead()::equals).stream())
                .toList();
        sections.add(new Section(
                anchor,
                Escapes.line(person.id()),
                person.span().map(span -> Wording.period(person, span)).orElse(""),
                remarks,
                analysed ? List.of(lead) : List.of(),
                setup.others().stream()
                        .filter(unused -> analysed)
                        .map(other -> PersonAccount.of(setup, result, other, notes))
                        .toList(),
                String.join("; ", DaySummary.of(result)),
                analysed ? ChartData.of(setup, result) : ""));
        if (page > 0 && (sections.size() == PAGE_SIZE || written == paging.items())) {
            folder.write(ResultFiles.page(page), template.execute(model(page, false)));
            sections.clear();
        }
    }

    @Override
    public void finish(CohortResult cohort) {
        template.execute(model(0, overview.model(cohort)), front);
    }

    /** Page 0 is the front page, which alone has an overview. */
    private Map<String, Object> model(int page, Object top) {
        Map<String, Object> model = paging.model(page);
        model.put("heading", overview.title());

        model.put("style", style);
        model.put("script", script);
        model.put("guide", guide);
        model.put("participants", sections);

        model.put("front", top);
        return model;
    }
}
