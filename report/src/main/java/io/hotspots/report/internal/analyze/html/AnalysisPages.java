package io.hotspots.report.internal.analyze.html;

import io.hotspots.core.Participant;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.Run;
import io.hotspots.core.SharedWeek;
import io.hotspots.report.internal.analyze.model.HotspotView;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.analyze.row.PersonResult;
import io.hotspots.report.internal.analyze.section.CohortSections;
import io.hotspots.report.internal.analyze.words.CautionNotes;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.analyze.words.DaySummary;
import io.hotspots.report.internal.analyze.words.PersonAccount;
import io.hotspots.report.internal.analyze.words.PersonDigest;
import io.hotspots.report.internal.analyze.words.ReadingGuide;
import io.hotspots.report.internal.analyze.words.RunWords;
import io.hotspots.report.internal.format.Templates;
import io.hotspots.report.internal.format.Wording;
import io.hotspots.report.internal.output.CohortSection;
import io.hotspots.report.internal.page.Drawing;
import io.hotspots.report.internal.page.Mark;
import io.hotspots.report.internal.page.PageContent;
import io.hotspots.report.internal.page.Strip;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report of {@code analyze}. */
public final class AnalysisPages implements PageContent<PersonResult, CohortAnswer> {
    private final ReportSetup setup;

    /** One analysis at one set of windows: its words, and the place of its charts. */
    record View(String label, boolean forComparison, PersonAccount account, List<String> warnings) {}

    record Person(String whyNot, boolean several, List<View> views, String events, String days) {}

    record Opening(String attendance, String proviso, List<String> notes, List<String> sections) {}

    public AnalysisPages(ReportSetup setup) {
        this.setup = setup;
    }

    @Override
    public PersonPage person(PersonResult person) {
        ParticipantResult result = person.result();
        Participant who = result.participant();
        Drawing drawing = new Drawing(who);
        List<View> views = new ArrayList<>();
        Stream.concat(setup.answering().stream(), setup.others().stream())
                .distinct()
                .filter(analysis -> result.reason().isEmpty() || analysis.equals(setup.lead()))
                .forEach(analysis -> byWindows(result, analysis).forEach((label, runs) -> {
                    CautionNotes notes = new CautionNotes();
                    PersonAccount account = PersonAccount.of(setup, result, analysis, runs, notes);
                    views.add(new View(
                            label,
                            !setup.answering().contains(analysis),
                            account,
                            notes.rest(setup, result, analysis::equals)));
                    drawing.add(new PersonCharts(setup, result, analysis, runs, drawing).all());
                }));
        PersonDigest digest = PersonDigest.of(setup, result);
        return new PersonPage(
                who.id(),
                who.span().map(span -> Wording.period(who, span)).orElse(""),
                digest.rank(),
                PersonCells.groups(digest),
                PersonCells.of(setup, digest),
                Strip.of(who, who.series(setup.y()), timeline(result)),
                Templates.html(
                        "analyze/person",
                        new Person(
                                Wording.whyNot(result).orElse(""),
                                views.size() > 1,
                                views,
                                DaySummary.events(who).orElse(""),
                                String.join("; ", DaySummary.of(result)))),
                drawing);
    }

    /** An analysis's runs by the name of their view. One that was not run still has a view, which says so. */
    private static Map<String, List<Run>> byWindows(ParticipantResult result, String analysis) {
        List<Run> runs = ReportSetup.runs(result, analysis);
        return runs.isEmpty()
                ? Map.of(analysis, runs)
                : runs.stream()
                        .collect(Collectors.groupingBy(
                                run -> analysis + Wording.bracketed(RunWords.window(run, runs)),
                                LinkedHashMap::new,
                                Collectors.toList()));
    }

    private Stream<Mark> timeline(ParticipantResult result) {
        List<Run> runs = ReportSetup.runs(result, setup.lead());
        SeriesMarks marks = new SeriesMarks(result.participant(), setup.rules(setup.lead()));
        return Stream.of(
                        marks.spells(result.course(setup.y())),
                        marks.hotspots(runs.stream().flatMap(run -> HotspotView.in(run).stream())),
                        runs.stream().flatMap(run -> marks.findings(SeriesFindings.ofAnchor(run.anchor()), false)))
                .flatMap(some -> some);
    }

    @Override
    public List<String> guide() {
        return ReadingGuide.of(setup, setup.analyses());
    }

    @Override
    public Overview overview(CohortAnswer answer) {
        return new Overview(
                answer.tally().title(),
                Templates.html(
                        "analyze/opening",
                        new Opening(
                                answer.tally().attendance(),
                                answer.proviso().orElse(""),
                                setup.recipeNotes(),
                                CohortSections.of(answer).stream()
                                        .map(CohortSection::html)
                                        .toList())),
                PersonCells.FILTERS,
                answer.weeks().stream().map(SharedWeek::days).toList(),
                ReadingGuide.of(answer, setup.analyses()),
                new Sources(
                        setup.recipe().toYaml().lines().toList(),
                        setup.cohort().sources(),
                        setup.notes(),
                        setup.command(),
                        answer.methods()));
    }
}
