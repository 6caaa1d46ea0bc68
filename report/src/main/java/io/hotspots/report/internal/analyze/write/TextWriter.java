package io.hotspots.report.internal.analyze.write;

import io.hotspots.core.Participant;
import io.hotspots.core.ParticipantResult;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.analyze.words.CautionNotes;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.analyze.words.DaySummary;
import io.hotspots.report.internal.analyze.words.MoveWords;
import io.hotspots.report.internal.analyze.words.PersonAccount;
import io.hotspots.report.internal.analyze.words.ReadingGuide;
import io.hotspots.report.internal.format.HeldText;
import io.hotspots.report.internal.format.TextLayout;
import io.hotspots.report.internal.format.Wording;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;

/** Results for a clinician: the cohort's answer, then each participant, then how to read it all. */
public final class TextWriter implements ResultWriter {
    private static final int DATE_COLUMN = 12;

    private final ReportSetup setup;
    private final Writer out;
    private final HeldText people = new HeldText();

    public TextWriter(ReportSetup setup, Writer out) {
        this.setup = setup;
        this.out = out;
    }

    @Override
    public Part prepare(ParticipantResult result) throws IOException {
        StringWriter text = new StringWriter();
        TextLayout page = new TextLayout(text);
        Participant person = result.participant();
        page.blank();
        page.paragraph(
                0,
                "Participant " + person.id()
                        + person.span()
                                .map(span -> ", " + Wording.period(person, span))
                                .orElse(""));
        CautionNotes notes = new CautionNotes();
        Optional<String> whyNot = Wording.whyNot(result);
        if (whyNot.isPresent()) {
            page.paragraph(2, whyNot.get());
        } else {
            account(page, PersonAccount.of(setup, result, setup.lead(), notes), 2);
            for (String other : setup.others()) {
                if (setup.inFull(other)) {
                    page.paragraph(2, setup.isPublished(other) ? other + ", for comparison" : "By " + other);
                    account(page, PersonAccount.of(setup, result, other, notes), 4);
                }
            }
        }
        page.paragraphs(2, DaySummary.events(person).stream().toList());
        boolean everyDay = setup.details() || setup.isPublished(setup.lead());
        List<String> days = everyDay ? DaySummary.of(result) : DaySummary.notable(result);
        if (!days.isEmpty()) {
            page.paragraph(2, "Days: " + String.join("; ", days));
        }
        for (String warning : notes.rest(setup, result, setup::inFull)) {
            page.paragraph(2, "Warning: " + warning);
        }
        return () -> people.write(text.toString());
    }

    @Override
    public void finish(CohortAnswer answer) throws IOException {
        out.write(AnswerText.of(answer));
        TextLayout page = new TextLayout(out);
        if (!setup.notes().isEmpty()) {
            page.blank();
            page.paragraphs(
                    0, setup.notes().stream().map(note -> "Note: " + note).toList());
        }
        people.emptyInto(out);
        if (answer.tally().anyone()) {
            List<String> shown = setup.analyses().stream().filter(setup::inFull).toList();
            page.blank();
            page.paragraph(0, "How to read this" + (setup.details() ? "" : " (--details prints more)"));
            page.paragraphs(2, ReadingGuide.of(answer, shown));
            if (setup.details()) {
                page.blank();
                page.paragraph(0, "Methods");
                page.item("  ", 2, answer.methods(), "");
            }
        }
        out.flush();
    }

    private static void account(TextLayout page, PersonAccount account, int indent) throws IOException {
        lines(page, account.hotspots(), indent);
        page.paragraphs(indent, account.absences());
        lines(page, account.recurring(), indent);
        for (PersonAccount.Entry entry : account.changes()) {
            boolean lasts = entry.gradual() || entry.episode();
            String label = lasts ? entry.kind() : entry.when();
            page.item(
                    " ".repeat(indent) + label + " ".repeat(Math.max(2, DATE_COLUMN - label.length())),
                    indent + DATE_COLUMN,
                    MoveWords.sentence(entry.moves()),
                    Wording.bracketed(
                            entry.gradual() ? entry.when() : lasts ? "" : entry.kind(),
                            (entry.kind().isEmpty() ? "interval " : "") + entry.extent(),
                            entry.p(),
                            entry.prompted(),
                            entry.window()));
            page.paragraphs(
                    indent + DATE_COLUMN + 2,
                    entry.responses().stream().map(PersonAccount.Move::toString).toList());
            page.paragraphs(indent + DATE_COLUMN, entry.cautions());
        }
    }

    private static void lines(TextLayout page, List<PersonAccount.Line> lines, int indent) throws IOException {
        for (PersonAccount.Line line : lines) {
            page.paragraph(
                    indent, line.title() + ", " + line.when() + (line.what().isEmpty() ? "" : ": " + line.what()));
            page.paragraphs(indent + 2, line.details());
            page.paragraphs(indent + 2, line.cautions());
        }
    }
}
