package io.hotspots.report.internal.analyze.write;

import io.hotspots.core.Participant;
import io.hotspots.core.ParticipantResult;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.analyze.row.PersonResult;
import io.hotspots.report.internal.analyze.section.CohortSections;
import io.hotspots.report.internal.analyze.words.CautionNotes;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.analyze.words.DaySummary;
import io.hotspots.report.internal.analyze.words.FindingCounts;
import io.hotspots.report.internal.analyze.words.PersonAccount;
import io.hotspots.report.internal.analyze.words.PersonDigest;
import io.hotspots.report.internal.analyze.words.ReadingGuide;
import io.hotspots.report.internal.format.Escapes;
import io.hotspots.report.internal.format.Templates;
import io.hotspots.report.internal.format.Wording;
import io.hotspots.report.internal.output.TextContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The text of {@code analyze}: the cohort's answer, then each participant, then how to read it all. */
final class AnalysisText implements TextContent<PersonResult, CohortAnswer> {
    private final ReportSetup setup;

    record Title(String title, String attendance, String proviso) {}

    /** An analysis of a person. Those after the first have a heading. */
    record Account(String heading, String indent, PersonAccount account) {}

    record Person(
            String id,
            String span,
            String whyNot,
            List<Account> accounts,
            String events,
            String days,
            List<String> warnings) {}

    record Closing(boolean details, List<String> guide, String methods) {}

    AnalysisText(ReportSetup setup) {
        this.setup = setup;
    }

    /** The title, and each of the cohort's sections. */
    static List<String> answer(CohortAnswer answer, boolean brief) {
        FindingCounts tally = answer.tally();
        Title title = new Title(
                tally.title(),
                tally.attendance(),
                answer.proviso().filter(unused -> tally.anyone()).orElse(""));
        return Stream.concat(
                        Stream.of(Templates.text("analyze/title", title)),
                        CohortSections.of(answer).stream().map(section -> (brief ? section.brief() : section).text()))
                .toList();
    }

    @Override
    public List<String> opening(CohortAnswer answer, boolean brief) {
        return Stream.concat(answer(answer, brief).stream(), Stream.of(Templates.text("analyze/notes", setup)))
                .toList();
    }

    @Override
    public String person(PersonResult person) {
        ParticipantResult result = person.result();
        Participant who = result.participant();
        CautionNotes notes = new CautionNotes();
        List<Account> accounts = new ArrayList<>();
        if (result.reason().isEmpty()) {
            accounts.add(new Account("", "  ", PersonAccount.of(setup, result, setup.lead(), notes)));
            setup.others().stream()
                    .filter(setup::inFull)
                    .forEach(other -> accounts.add(new Account(
                            setup.isPublished(other) ? other + ", for comparison" : "By " + other,
                            "    ",
                            PersonAccount.of(setup, result, other, notes))));
        }
        boolean everyDay = setup.details() || setup.isPublished(setup.lead());
        Person told = new Person(
                who.id(),
                who.span().map(span -> Wording.period(who, span)).orElse(""),
                Wording.whyNot(result).orElse(""),
                accounts,
                DaySummary.events(who).orElse(""),
                String.join("; ", everyDay ? DaySummary.of(result) : DaySummary.notable(result)),
                notes.rest(setup, result, setup::inFull));
        return Templates.text("analyze/person", told);
    }

    @Override
    public Optional<Headline> headline(PersonResult person) {
        PersonDigest digest = PersonDigest.of(setup, person.result());
        return Optional.of(digest.headline())
                .filter(words -> !words.isEmpty())
                .map(words -> new Headline(
                        "  " + Escapes.line(person.row().id()) + "  \t" + Escapes.line(words), digest.rank()));
    }

    @Override
    public String closing(CohortAnswer answer) {
        List<String> shown = setup.analyses().stream().filter(setup::inFull).toList();
        return !answer.tally().anyone()
                ? ""
                : Templates.text(
                        "analyze/closing",
                        new Closing(setup.details(), ReadingGuide.of(answer, shown), answer.methods()));
    }
}
