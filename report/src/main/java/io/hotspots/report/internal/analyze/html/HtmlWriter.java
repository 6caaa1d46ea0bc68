package io.hotspots.report.internal.analyze.html;

import io.hotspots.core.Participant;
import io.hotspots.core.ParticipantResult;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.analyze.row.PersonResult;
import io.hotspots.report.internal.analyze.words.CautionNotes;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.analyze.words.DaySummary;
import io.hotspots.report.internal.analyze.words.PersonAccount;
import io.hotspots.report.internal.analyze.words.ReadingGuide;
import io.hotspots.report.internal.files.OutputFolder;
import io.hotspots.report.internal.files.ResultFiles;
import io.hotspots.report.internal.format.BuildFacts;
import io.hotspots.report.internal.format.Escapes;
import io.hotspots.report.internal.format.Templates;
import io.hotspots.report.internal.format.Wording;
import io.hotspots.report.internal.output.Paging;
import io.hotspots.report.internal.output.ResultWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes {@code report.html}, which works offline. A large cohort's participants go on further pages beside it. */
public final class HtmlWriter implements ResultWriter<PersonResult, CohortAnswer> {

    private static final int PAGE_SIZE = 50;
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";

    /**
     * One person's part of a page.
     *
     * @param lead the leading analysis; none for a person who was not analysed
     * @param further the other analyses from which conclusions may be drawn
     * @param others those that serve for comparison
     * @param data what the charts show, as JSON
     */
    record Section(
            String id,
            String span,
            List<String> remarks,
            List<PersonAccount> lead,
            List<PersonAccount> further,
            List<PersonAccount> others,
            String days,
            String data) {}

    /** A section as HTML, with its place on the page. */
    record Placed(String anchor, String html) {}

    private final ReportSetup setup;
    private final OutputFolder folder;
    private final Writer front;
    private final String style = BuildFacts.resource(UPLOT + "uPlot.min.css")
            + Templates.assets("report.css", "analyze/overview.css", "analyze/person.css");
    private final String script = BuildFacts.resource(UPLOT + "uPlot.iife.min.js")
            + Templates.assets("analyze/panels.js", "analyze/report.js");

    private final FrontPage overview;
    private final Paging paging;
    private final List<Placed> sections = new ArrayList<>();
    private int written;

    public HtmlWriter(ReportSetup setup, OutputFolder folder) throws IOException {
        this.setup = setup;
        this.folder = folder;
        front = folder.create(ResultFiles.REPORT);

        overview = new FrontPage(setup);
        paging = new Paging(setup.cohort().size(), PAGE_SIZE);
    }

    @Override
    public Part prepare(PersonResult person) throws IOException {
        ParticipantResult result = person.result();
        CautionNotes notes = new CautionNotes();
        PersonAccount lead = PersonAccount.of(setup, result, setup.lead(), notes);
        String html = Templates.html("analyze/person", section(result, lead, notes));
        return () -> place(result, lead, html);
    }

    private Section section(ParticipantResult result, PersonAccount lead, CautionNotes notes) throws IOException {
        Participant who = result.participant();
        boolean analysed = result.reason().isEmpty();
        List<String> shown = setup.answering();
        List<String> others = analysed ? setup.others() : List.of();
        List<PersonAccount> further = others.stream()
                .filter(shown::contains)
                .map(other -> PersonAccount.of(setup, result, other, notes))
                .toList();
        // The comparisons are folded away, so no warning may be left to them.
        List<String> remarks = Stream.concat(
                        Wording.whyNot(result).stream(), notes.rest(setup, result, shown::contains).stream())
                .toList();
        return new Section(
                Escapes.line(who.id()),
                who.span().map(span -> Wording.period(who, span)).orElse(""),
                remarks,
                analysed ? List.of(lead) : List.of(),
                further,
                others.stream()
                        .filter(other -> !shown.contains(other))
                        .map(other -> PersonAccount.of(setup, result, other, notes))
                        .toList(),
                DaySummary.events(who).map(events -> events + ". ").orElse("")
                        + String.join("; ", DaySummary.of(result)),
                analysed ? ChartData.of(setup, result) : "");
    }

    private void place(ParticipantResult result, PersonAccount lead, String html) throws IOException {
        int page = paging.pageOf(written);
        String anchor = "participant-" + ++written;
        overview.add(result, lead, (page > 0 ? ResultFiles.page(page) : "") + "#" + anchor);
        sections.add(new Placed(anchor, html));
        if (page > 0 && (sections.size() == PAGE_SIZE || written == paging.items())) {
            List<String> guide = ReadingGuide.of(setup, setup.analyses());
            if (!setup.rules(setup.lead()).isEmpty()) {
                guide.add(ReadingGuide.chance());
            }
            folder.write(
                    ResultFiles.page(page),
                    Templates.html("analyze/report", model(page, "Participants, page " + page, guide, false)));
            sections.clear();
        }
    }

    @Override
    public void finish(CohortAnswer answer) throws IOException {
        front.write(Templates.html(
                "analyze/report",
                model(0, answer.tally().title(), ReadingGuide.of(answer, setup.analyses()), overview.model(answer))));
    }

    /** Page 0 is the front page, which alone has an overview. */
    private Map<String, Object> model(int page, String heading, List<String> guide, Object top) {
        Map<String, Object> model = paging.model(page);
        model.put("heading", heading);
        model.put("style", style);
        model.put("script", script);
        model.put("guide", guide);
        model.put("participants", sections);
        model.put("front", top);
        return model;
    }
}
