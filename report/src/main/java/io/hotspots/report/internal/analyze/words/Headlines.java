package io.hotspots.report.internal.analyze.words;

import io.hotspots.core.CohortResult;
import io.hotspots.core.SharedWeek;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.analyze.words.FindingCounts.Trait;
import io.hotspots.report.internal.format.Wording;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How many people changed and had hotspots, in sentences. */
public record Headlines(ReportSetup setup, FindingCounts tally, CohortResult cohort) {
    /** What a reader must know before the answer, where it comes from the published method. */
    public Optional<String> proviso() {
        return Optional.of("This analysis builds on paper, the published method, which reports many changes by chance."
                        + " Draw conclusions from --preset calibrated.")
                .filter(unused -> setup.isPublished(setup.lead()));
    }

    /** The leading analysis's name, which must not pass for the preset's if the method was altered. */
    public String leadName() {
        return setup.lead()
                + (ReadingGuide.alterations(setup.settings(setup.lead())).isPresent() ? " (altered)" : "");
    }

    /** What the leading analysis found. */
    public String outcome() {
        int cautioned = tally.count(setup.lead(), Trait.CAUTIONED);
        return outcome(setup.lead())
                + (cautioned > 0 ? " For " + cautioned + ", such a finding comes with a caution about the data." : "");
    }

    /** What each other analysis found. */
    public List<String> comparisons() {
        return setup.others().stream()
                .map(name -> tally.count(name, Trait.ANALYSED) == 0
                        ? "The analysis " + name + " could be run for nobody."
                        : "For comparison only, by " + name
                                + (setup.isPublished(name) ? ", which reports many changes by chance: " : ": ")
                                + outcome(name))
                .toList();
    }

    /** The leading analysis's weeks in which many people changed. */
    public List<SharedWeek> weeks() {
        return cohort.sharedWeeks().stream()
                .filter(week -> week.preset().equals(setup.lead()))
                .toList();
    }

    /** What those weeks mean, then each of them; nothing where there is none. */
    public List<String> events() {
        String meaning = "Many people changed in the same week. That is no personal event: look for a shared cause,"
                + " such as a holiday, a lockdown or a new version of an app.";
        return weeks().isEmpty()
                ? List.of()
                : Stream.concat(Stream.of(meaning), weeks().stream().map(Headlines::tell))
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
        int abrupt = tally.count(analysis, Trait.ABRUPT);
        String chance = cohort.changeCounts().stream()
                .filter(count -> count.preset().equals(analysis))
                .flatMapToDouble(count -> count.abruptByChance().stream())
                .mapToObj(count -> " (chance gives " + (count < 0.05 ? "" : "up to ") + Wording.expected(count) + ")")
                .findFirst()
                .orElse("");
        return tally.subject(analysis) + " changed abruptly in " + abrupt + of + chance + ", and only drifted in "
                + some(changed - abrupt) + ".";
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
        return " Of them, "
                + (any > 0 && any == tally.count(analysis, Trait.PAIRED)
                        ? some(firm) + " had a firm hotspot, and " + some(any - firm) + " only a tentative one"
                        : some(any) + " had a hotspot")
                + (unsought > 0 ? "; " + unsought + " had too little passive data to tell." : ".");
    }

    private static String some(int count) {
        return count == 0 ? "none" : String.valueOf(count);
    }
}
