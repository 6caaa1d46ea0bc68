package io.hotspots.report.internal.analyze.write;

import io.hotspots.report.internal.analyze.html.AnalysisPages;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.analyze.row.CohortRow;
import io.hotspots.report.internal.analyze.row.CoverageRow;
import io.hotspots.report.internal.analyze.row.ParticipantRow;
import io.hotspots.report.internal.analyze.row.PersonResult;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.analyze.words.ReadingGuide;
import io.hotspots.report.internal.files.OutputFolder;
import io.hotspots.report.internal.format.Paragraphs;
import io.hotspots.report.internal.output.Provenance;
import io.hotspots.report.internal.output.ResultTable;
import io.hotspots.report.internal.output.ResultWriter;
import io.hotspots.report.internal.output.Results;
import io.hotspots.report.internal.output.SetAsideCounts;
import io.hotspots.report.internal.output.TextContent;
import io.hotspots.report.internal.page.PageWriter;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** What {@code analyze} writes. */
public final class AnalysisResults implements Results<PersonResult, CohortAnswer> {
    private final ReportSetup setup;

    record Head(Provenance provenance, List<String> notes, List<String> cautions, List<String> selfReports) {}

    /** The cohort's figures, the lines that open the text, and the methods paragraph. */
    record Tail(CohortRow cohort, List<String> answer, String methods, List<SetAsideCounts.Row> setAside) {}

    public AnalysisResults(ReportSetup setup) {
        this.setup = setup;
    }

    @Override
    public boolean shows(PersonResult person) {
        return setup.audience().includes(person.row().id());
    }

    @Override
    public Record head() {
        return new Head(
                Provenance.of(
                        setup.cohort(),
                        setup.audience(),
                        setup.recipe().seed(),
                        setup.recipe().resolved(),
                        setup.plugins().values().stream().flatMap(List::stream).toList()),
                setup.notes(),
                ReadingGuide.of(setup, setup.analyses()),
                setup.selfReports());
    }

    @Override
    public Record row(PersonResult person) {
        return person.row();
    }

    @Override
    public Record tail(CohortAnswer answer) {
        return new Tail(
                CohortRow.of(answer),
                Paragraphs.wrap(String.join("", AnalysisText.answer(answer, false))),
                answer.methods(),
                answer.tally().setAside().rows());
    }

    @Override
    public List<ResultTable<PersonResult, CohortAnswer>> tables() {
        return Stream.concat(PeopleTables.files().stream(), CohortTables.files().stream())
                .toList();
    }

    @Override
    public List<ResultTable.Description> otherTables(CohortAnswer answer) {
        return List.of(
                DaysWriter.description(),
                SummariesWriter.description(answer),
                ResultTable.Description.ofKey("participants", null, ParticipantRow.class),
                ResultTable.Description.ofKey("coverage", "days", CoverageRow.class));
    }

    @Override
    public ResultTable<PersonResult, CohortAnswer> findings() {
        return PeopleTables.findings();
    }

    @Override
    public TextContent<PersonResult, CohortAnswer> text() {
        return new AnalysisText(setup);
    }

    @Override
    public List<ResultWriter<PersonResult, CohortAnswer>> otherFiles(OutputFolder folder) throws IOException {
        return List.of(
                new DaysWriter(setup, folder),
                new SummariesWriter(folder.create(SummariesWriter.FILE)),
                new IndexWriter(folder),
                new PageWriter<>(new AnalysisPages(setup), setup.audience(), folder));
    }

    @Override
    public String recipe() {
        return setup.recipe().toYaml();
    }
}
