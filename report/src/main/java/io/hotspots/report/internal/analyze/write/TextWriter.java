package io.hotspots.report.internal.analyze.write;

import io.hotspots.api.Change;
import io.hotspots.core.CohortResult;
import io.hotspots.core.Participant;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.Run;
import io.hotspots.report.internal.analyze.model.HotspotView;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.analyze.words.CautionNotes;
import io.hotspots.report.internal.analyze.words.DaySummary;
import io.hotspots.report.internal.analyze.words.FindingCounts;
import io.hotspots.report.internal.analyze.words.Headlines;
import io.hotspots.report.internal.analyze.words.MeasureRanking;
import io.hotspots.report.internal.analyze.words.MoveWords;
import io.hotspots.report.internal.analyze.words.PersonAccount;
import io.hotspots.report.internal.analyze.words.ReadingGuide;
import io.hotspots.report.internal.analyze.words.RunWords;
import io.hotspots.report.internal.format.HeldText;
import io.hotspots.report.internal.format.TextLayout;
import io.hotspots.report.internal.format.Wording;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Results for a clinician: the cohort's answer, then each participant, then how to read it all. */
public final class TextWriter implements ResultWriter {
    private static final int DATE_COLUMN = 12;

    private final ReportSetup setup;
    private final Writer out;
    private final FindingCounts tally;
    private final HeldText spool = new HeldText();
    private final TextLayout people = new TextLayout(spool);
    private boolean anyChance;

    public TextWriter(ReportSetup setup, Writer out) {
        this.setup = setup;
        this.out = out;
        tally = new FindingCounts(setup);
    }

    @Override
    public void write(ParticipantResult result) throws IOException {
        tally.add(result);
        Participant person = result.participant();
        people.blank();
        people.paragraph(
                0,
                "Participant " + person.id()
                        + person.span()
                                .map(span -> ", " + Wording.period(person, span))
                                .orElse(""));
        CautionNotes notes = new CautionNotes();
        if (result.reason().isPresent()) {
            people.paragraph(2, Wording.status(result) + ": " + result.reason().get());
        } else {
            findings(result, notes);
        }
        boolean everyDay = setup.details() || setup.isPublished(setup.lead());
        List<String> days = everyDay ? DaySummary.of(result) : DaySummary.notable(result);
        if (!days.isEmpty()) {
            people.paragraph(2, "Days: " + String.join("; ", days));
        }
        for (String warning : notes.rest(setup, result, setup::inFull)) {
            people.paragraph(2, "Warning: " + warning);
        }
    }

    @Override
    public void finish(CohortResult cohort) throws IOException {
        TextLayout page = new TextLayout(out);
        page.paragraph(0, tally.title() + ": " + tally.attendance());
        if (tally.anyone()) {
            answer(page, cohort);
        }
        page.paragraphs(0, setup.notes().stream().map(note -> "Note: " + note).toList());
        spool.emptyInto(out);
        if (tally.anyone()) {
            page.blank();
            page.paragraph(
                    0,
                    "How to read this"
                            + (setup.details() || setup.others().isEmpty() ? "" : " (--details prints more)"));
            page.paragraphs(
                    2,
                    ReadingGuide.of(
                            setup,
                            setup.analyses().stream().filter(setup::inFull).toList()));
            page.paragraphs(2, anyChance ? List.of(ReadingGuide.chance()) : List.of());
        }
        out.flush();
    }

    private void answer(TextLayout page, CohortResult cohort) throws IOException {
        Headlines headlines = new Headlines(setup, tally, cohort);
        page.paragraphs(0, headlines.proviso().stream().toList());
        Optional<MeasureRanking> ranking = MeasureRanking.of(setup, cohort);
        if (ranking.isPresent()) {
            page.blank();
            page.paragraph(0, (ranking.get().question() + " " + ranking.get().untested()).strip());
            for (MeasureRanking.Measure measure : ranking.get().measures()) {
                List<String> lines = Stream.concat(
                                Stream.of(measure.verdict(), measure.counts(), measure.pattern()),
                                measure.figures().cautions().stream().map(caution -> "Caution: " + caution + "."))
                        .filter(line -> !line.isEmpty())
                        .toList();
                page.paragraph(2, measure.figures().x() + ": " + lines.get(0));
                page.paragraphs(4, lines.subList(1, lines.size()));
            }
            page.paragraphs(
                    2,
                    Stream.of(ranking.get().reservation())
                            .filter(line -> !line.isEmpty())
                            .toList());
        }
        page.blank();
        page.paragraph(0, "By " + headlines.leadName() + ": " + headlines.outcome());
        List<String> events = headlines.events();
        for (int i = 0; i < events.size(); i++) {
            page.paragraph(i == 0 ? 0 : 4, events.get(i));
        }
        page.paragraphs(0, headlines.comparisons());
    }

    private void findings(ParticipantResult result, CautionNotes notes) throws IOException {
        account(PersonAccount.of(setup, result, setup.lead(), notes), 2);
        for (String other : setup.others()) {
            if (setup.details()) {
                people.paragraph(2, other + ", for comparison");
                account(PersonAccount.of(setup, result, other, notes), 4);
            } else {
                people.paragraph(2, other + ", for comparison: " + summary(ReportSetup.runs(result, other)));
            }
        }
    }

    /** An analysis in one line. Y's changes are found anew for each X and window, so their days are counted. */
    private static String summary(List<Run> runs) {
        if (runs.isEmpty()) {
            return "not run";
        }
        long changes = runs.stream()
                .flatMap(run -> run.anchor().changes().stream())
                .mapToInt(Change::day)
                .distinct()
                .count();
        int hotspots = runs.stream().mapToInt(run -> run.hotspots().size()).sum();
        String subject = runs.stream()
                .map(run -> RunWords.subject(run.anchor()))
                .distinct()
                .collect(Collectors.joining(" or "));
        return Wording.count(changes, "change") + " in " + subject
                + (runs.stream().anyMatch(HotspotView::canBeIn) ? " and " + Wording.count(hotspots, "hotspot") : "")
                + (changes + hotspots > 1 && runs.size() > 1 ? ", over all its runs" : "");
    }

    private void account(PersonAccount account, int indent) throws IOException {
        lines(account.hotspots(), indent);
        people.paragraphs(indent, account.absences());
        lines(account.recurring(), indent);
        for (PersonAccount.Entry entry : account.changes()) {
            String moves = MoveWords.sentence(entry.moves());
            String label = entry.gradual() ? "gradual" : entry.when();
            people.item(
                    " ".repeat(indent) + label + " ".repeat(Math.max(2, DATE_COLUMN - label.length())),
                    indent + DATE_COLUMN,
                    entry.gradual() ? moves + ", " + entry.when() : moves,
                    Wording.bracketed(
                            entry.gradual() ? "" : entry.shape(),
                            (entry.shape().isEmpty() ? "interval " : "") + entry.interval(),
                            entry.p().isEmpty() ? "" : "p = " + entry.p(),
                            entry.window()));
            people.paragraphs(indent + DATE_COLUMN, entry.cautions());
        }
    }

    private void lines(List<PersonAccount.Line> lines, int indent) throws IOException {
        for (PersonAccount.Line line : lines) {
            people.paragraph(
                    indent, line.title() + ", " + line.when() + (line.what().isEmpty() ? "" : ": " + line.what()));
            people.paragraphs(indent + 2, line.details());
            people.paragraphs(indent + 2, line.cautions());
            anyChance |= !line.details().isEmpty();
        }
    }
}
