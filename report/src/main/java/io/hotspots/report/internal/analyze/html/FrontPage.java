package io.hotspots.report.internal.analyze.html;

import io.hotspots.core.Association;
import io.hotspots.core.CohortResult;
import io.hotspots.core.ParticipantResult;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.analyze.words.FindingCounts;
import io.hotspots.report.internal.analyze.words.Headlines;
import io.hotspots.report.internal.analyze.words.MeasureRanking;
import io.hotspots.report.internal.analyze.words.PersonAccount;
import io.hotspots.report.internal.format.Escapes;
import io.hotspots.report.internal.format.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    private final FindingCounts tally;
    private final CohortTimeline timeline;
    private final List<Listed> listed = new ArrayList<>();
    private final List<Warned> warned = new ArrayList<>();
    private int unlisted;

    FrontPage(ReportSetup setup) {
        this.setup = setup;
        tally = new FindingCounts(setup);
        timeline = new CohortTimeline(setup);
    }

    String title() {
        return tally.title();
    }

    void add(ParticipantResult result, PersonAccount lead, String link) {
        tally.add(result);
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
        List<String> remarks = Stream.concat(
                        result.reason().map(reason -> Wording.status(result) + ": " + reason).stream(),
                        result.warnings().stream())
                .toList();
        if (!remarks.isEmpty()) {
            warned.add(new Warned(id, link, remarks));
        }
    }

    Map<String, Object> model(CohortResult cohort) {
        Headlines headlines = new Headlines(setup, tally, cohort);
        Optional<MeasureRanking> ranking = MeasureRanking.of(setup, cohort);
        Map<String, Object> model = new HashMap<>(timeline.model(headlines.weeks()));
        model.put("y", setup.y());
        model.put("subject", tally.subject(setup.lead()));
        model.put("attendance", tally.attendance());
        model.put("leadName", headlines.leadName());
        model.put("shapes", setup.testsShapes(setup.lead()));
        model.put("proviso", headlines.proviso().orElse(""));
        model.put("ranking", ranking.stream().map(FrontPage::chart).toList());
        model.put("outcome", headlines.outcome());
        model.put("events", headlines.events());
        model.put("comparisons", headlines.comparisons());
        model.put("listed", listed);
        model.put("more", unlisted > 0 ? Wording.count(unlisted, "more participant") : "");
        model.put("warned", warned);
        model.put("anyWarning", !warned.isEmpty());
        model.put("warnedCount", Wording.count(warned.size(), "participant"));
        model.put("notes", setup.notes());
        model.put("recipeNotes", setup.recipeNotes());
        model.put("inputs", setup.cohort().sources());
        model.put("recipe", setup.recipe().toYaml());
        model.put("command", setup.command());
        return model;
    }

    /** The measures, with bars of seen and expected on one scale. */
    private static Map<String, Object> chart(MeasureRanking ranking) {
        double most = ranking.measures().stream()
                .map(MeasureRanking.Measure::figures)
                .mapToDouble(one -> Math.max(one.hotspots(), one.expected().orElse(0)))
                .reduce(1, Math::max);
        return Map.of(
                "question",
                ranking.question(),
                "untested",
                ranking.untested(),
                "reservation",
                ranking.reservation(),
                "anyTentative",
                ranking.measures().stream().anyMatch(measure -> tentative(measure.figures()) > 0),
                "measures",
                ranking.measures().stream().map(measure -> bars(measure, most)).toList());
    }

    private static Map<String, Object> bars(MeasureRanking.Measure measure, double most) {
        Association one = measure.figures();
        return Map.of(
                "words", measure,
                "x", one.x(),
                "cautions", one.cautions(),
                "seen", one.hotspots(),
                "solidShare", share(one.hotspots() - tentative(one), most),
                "tentativeShare", share(tentative(one), most),
                "expected",
                        one.expected().isPresent()
                                ? Wording.expected(one.expected().getAsDouble())
                                : "",
                "expectedShare", share(one.expected().orElse(0), most));
    }

    private static int tentative(Association one) {
        return one.hotspots() - one.firm().orElse(one.hotspots());
    }

    private static double share(double count, double most) {
        return Math.round(1000 * count / most) / 1000.0;
    }
}
