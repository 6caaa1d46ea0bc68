package io.hotspots.report.internal.analyze.words;

import io.hotspots.api.Spell;
import io.hotspots.core.CohortResult;
import io.hotspots.core.SharedWeek;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.analyze.words.FindingCounts.Trait;
import io.hotspots.report.internal.format.Wording;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the cohort shows, in sentences. Every output opens or ends with these. */
public record CohortAnswer(ReportSetup setup, FindingCounts tally, CohortResult cohort) {
    /** What a reader must know before the answer, where it comes from the published method. */
    public Optional<String> proviso() {
        return Optional.of("This analysis builds on paper, the published method, which reports many changes by chance."
                        + " Draw conclusions from --preset calibrated.")
                .filter(unused -> setup.isPublished(setup.lead()));
    }

    /** An analysis's name, which must not pass for the preset's if the method was altered. */
    public String name(String analysis) {
        return analysis + (ReadingGuide.alterations(setup.settings(analysis)).isPresent() ? " (altered)" : "");
    }

    /** How the measures go with Y, by each analysis from which conclusions may be drawn. */
    public List<MeasureRanking> rankings() {
        return setup.answering().stream()
                .flatMap(analysis -> MeasureRanking.of(this, analysis).stream())
                .toList();
    }

    /** Who had a spell, and then who changed by each analysis from which conclusions may be drawn. */
    public List<String> outcomes() {
        return Stream.concat(spells().stream(), changes()).toList();
    }

    private Optional<String> spells() {
        int high = tally.withSpell(Spell.Direction.HIGH);
        int low = tally.withSpell(Spell.Direction.LOW);
        return Optional.of((high + low == 0
                                ? "Nobody had a spell"
                                : Wording.sentenceCase(some(high)) + " had a high spell and " + some(low)
                                        + " a low one")
                        + " in which " + setup.y() + " was clearly off their usual level.")
                .filter(unused -> setup.smooths() && tally.anyone());
    }

    private Stream<String> changes() {
        return setup.answering().stream().map(analysis -> {
            int cautioned = tally.count(analysis, Trait.CAUTIONED);
            List<String> features = tally.features(analysis);
            String tracks = features.isEmpty() ? "" : Wording.list(features, "and");
            // The analysis is named only where the reader could mistake it for another.
            boolean named = setup.answering().size() > 1 || !name(analysis).equals(analysis);
            return (named
                            ? "By the analysis " + name(analysis) + (tracks.isEmpty() ? "" : ", which tracks " + tracks)
                            : tracks.isEmpty() ? "Findings" : "Findings, with " + tracks + " tracked")
                    + ": "
                    + outcome(analysis)
                    + (cautioned > 0 ? " For " + cautioned + ", a finding comes with a caution about the data." : "");
        });
    }

    /** What the published method found, where it does not lead. */
    public List<String> comparisons() {
        return setup.others().stream()
                .filter(setup::isPublished)
                .map(name -> tally.count(name, Trait.ANALYSED) == 0
                        ? "The analysis " + name + " could be run for nobody."
                        : "For comparison only, by " + name + ", which reports many changes by chance: "
                                + outcome(name))
                .toList();
    }

    /** What each series did around the known events; empty where there are none. */
    public Optional<EventSummary> events() {
        return EventSummary.of(cohort.events());
    }

    /** A paragraph for the methods section of a paper. */
    public String methods() {
        return new MethodsParagraph(this).text();
    }

    /** The leading analysis's weeks in which many people changed. */
    public List<SharedWeek> weeks() {
        return cohort.sharedWeeks().stream()
                .filter(week -> week.preset().equals(setup.lead()))
                .toList();
    }

    /** What those weeks mean, then each of them; nothing where there is none. */
    public List<String> sharedWeeks() {
        String meaning = "Many people changed in the same week. That is no personal event: look for a shared cause,"
                + " such as a holiday, a lockdown or a new version of an app.";
        return weeks().isEmpty()
                ? List.of()
                : Stream.concat(Stream.of(meaning), weeks().stream().map(CohortAnswer::tell))
                        .toList();
    }

    private static String tell(SharedWeek week) {
        return (week.isDated() ? "" : "days ") + week.label(week.days().first()) + " to "
                + week.label(week.days().last()) + ": " + week.series() + " changed in " + week.changed() + " of "
                + week.observed() + ", against " + Wording.expected(week.expected()) + " in the weeks around it";
    }

    private String outcome(String analysis) {
        return tally.count(analysis, Trait.ANALYSED) == 0
                ? "The analysis " + analysis + " could be run for nobody; each participant's warnings say why."
                : changes(analysis) + hotspots(analysis);
    }

    private String changes(String analysis) {
        String of = " of " + Wording.count(tally.count(analysis, Trait.ANALYSED), "participant");
        int changed = tally.count(analysis, Trait.CHANGED);
        if (!setup.testsShapes(analysis)) {
            return tally.subject(analysis) + " changed in " + changed + of + ".";
        }
        String chance = cohort.changeCounts().stream()
                .filter(count -> count.preset().equals(analysis))
                .flatMapToDouble(count -> count.changedByChance().stream())
                .mapToObj(count -> " (chance gives " + (count < 0.05 ? "" : "up to ") + Wording.expected(count) + ")")
                .findFirst()
                .orElse("");
        List<String> kinds = Stream.of(
                        Map.entry(Trait.STEP, " had an abrupt change"),
                        Map.entry(Trait.EPISODE, " had an episode"),
                        Map.entry(Trait.GRADUAL, " had a gradual change"))
                .filter(kind -> tally.count(analysis, kind.getKey()) > 0)
                .map(kind -> tally.count(analysis, kind.getKey()) + kind.getValue())
                .toList();
        return tally.subject(analysis) + " changed in " + changed + of + chance
                + (kinds.isEmpty() ? "" : ": " + Wording.list(kinds, "and")) + ".";
    }

    private String hotspots(String analysis) {
        if (setup.rules(analysis).isEmpty()) {
            return "";
        }
        int sought = tally.count(analysis, Trait.SOUGHT);
        if (sought == 0) {
            return " No hotspot could be sought: no passive measure was analysed.";
        }
        int any = tally.count(analysis, Trait.HOTSPOT);
        int firm = tally.count(analysis, Trait.FIRM);
        int unsought = tally.count(analysis, Trait.ANALYSED) - sought;
        String had = any == 0
                ? "Nobody had a hotspot"
                : any == tally.count(analysis, Trait.PAIRED)
                        ? "A hotspot was found in " + any + " (firm in " + some(firm) + ")"
                        : "A hotspot was found in " + any;
        return " " + had + (unsought > 0 ? "; " + unsought + " had too little passive data to tell." : ".");
    }

    private static String some(int count) {
        return count == 0 ? "none" : String.valueOf(count);
    }
}
