package io.hotspots.report.internal.analyze.html;

import io.hotspots.core.ParticipantResult;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.analyze.section.CohortSections;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.analyze.words.PersonAccount;
import io.hotspots.report.internal.format.Escapes;
import io.hotspots.report.internal.format.Wording;
import io.hotspots.report.internal.output.CohortSection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the report's front page says of the whole cohort. */
final class FrontPage {
    private static final int MOST_LISTED = 30;

    /** A person's hotspots or, where Y was analysed alone, their changes. */
    record Listed(String id, String link, List<PersonAccount.Line> hotspots, List<PersonAccount.Entry> changes) {
        boolean tentative() {
            return hotspots.stream().allMatch(line -> line.kind().equals("tentative"))
                    && changes.stream().allMatch(PersonAccount.Entry::gradual);
        }
    }

    record Warned(String id, String link, List<String> remarks) {}

    private final ReportSetup setup;

    private final CohortTimeline timeline;
    private final List<Listed> listed = new ArrayList<>();
    private final List<Warned> warned = new ArrayList<>();
    private int unlisted;

    FrontPage(ReportSetup setup) {
        this.setup = setup;

        timeline = new CohortTimeline(setup);
    }

    void add(ParticipantResult result, PersonAccount lead, String link) {

        timeline.add(result, link);
        String id = Escapes.line(result.participant().id());
        List<PersonAccount.Entry> changes = setup.rules(setup.lead()).isEmpty() ? lead.changes() : List.of();
        if (!lead.hotspots().isEmpty() || !changes.isEmpty()) {
            listed.add(new Listed(id, link, lead.hotspots(), changes));
            listed.sort(Comparator.comparing(Listed::tentative));
            if (listed.size() > MOST_LISTED) {
                listed.remove(MOST_LISTED);
                unlisted++;
            }
        }
        List<String> remarks = Stream.concat(Wording.whyNot(result).stream(), result.warnings().stream())
                .toList();
        if (!remarks.isEmpty()) {
            warned.add(new Warned(id, link, remarks));
        }
    }

    Map<String, Object> model(CohortAnswer answer) {
        Map<String, Object> model = new HashMap<>(timeline.model(answer.weeks()));
        model.put("y", setup.y());
        model.put("subject", answer.tally().subject(setup.lead()));
        model.put("attendance", answer.tally().attendance());
        model.put("leadName", answer.name(setup.lead()));
        model.put("shapes", setup.testsShapes(setup.lead()));
        model.put("proviso", answer.proviso().orElse(""));
        model.put(
                "sections",
                CohortSections.of(answer).stream().map(CohortSection::html).toList());
        model.put("methods", answer.methods());
        model.put("listed", listed);
        model.put("more", unlisted > 0 ? Wording.count(unlisted, "more participant") : "");
        model.put("warned", warned);
        model.put("anyWarning", !warned.isEmpty());
        model.put("warnedCount", Wording.count(warned.size(), "participant"));
        model.put("notes", setup.notes());
        model.put("recipeNotes", setup.recipeNotes());
        model.put("inputs", setup.cohort().sources());
        model.put("recipe", setup.recipe().toYaml().lines().toList());
        model.put("command", setup.command());
        return model;
    }
}
