package io.hotspots.report.internal.analyze.words;

import io.hotspots.core.Association;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.format.BuildFacts;
import io.hotspots.report.internal.format.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Says what was done in this run, for the methods section of a paper. Every sentence follows the resolved recipe. */
final class MethodsParagraph {
    private final CohortAnswer answer;
    private final ReportSetup setup;
    private final List<String> sentences = new ArrayList<>();

    MethodsParagraph(CohortAnswer answer) {
        this.answer = answer;
        setup = answer.setup();
    }

    String text() {
        List<String> series = Stream.concat(setup.selfReports().stream(), setup.recipe().get("x").stream())
                .toList();
        sentences.add("Daily values of " + Wording.list(series, "and") + " from "
                + Wording.count(answer.tally().count(setup.lead(), FindingCounts.Trait.ANALYSED), "participant")
                + " were analysed with Hotspots " + BuildFacts.version() + " (seed "
                + setup.recipe().seed()
                + "), which builds on the method of Kim, Basu and Banerjee.");
        search(setup.lead());
        setup.answering().stream()
                .skip(1)
                .forEach(other -> sentences.add("A further analysis, " + other + ", used " + recipe(other) + "."));
        sentences.addAll(answer.cohort().methods());
        coincidence(answer.cohort().ranking(setup.lead()));
        if (!answer.cohort().events().isEmpty()) {
            sentences.add(
                    "Around known events, each person's mean in a week was compared with that on days -42 to -8,"
                            + " and the differences were averaged over people, less their linear trend outside the events, with 95% t intervals.");
        }
        return String.join(" ", sentences);
    }

    private void search(String analysis) {
        sentences.add("The analysis used " + recipe(analysis) + ".");
        sentences.addAll(setup.methods().getOrDefault(analysis, List.of()));
    }

    private String recipe(String analysis) {
        Map<String, Object> own = setup.settings(analysis);
        return "the preset " + own.get("preset")
                + ReadingGuide.changedSettings(own)
                        .map(changed -> ", altered to have " + changed)
                        .orElse("");
    }

    private void coincidence(List<Association> measures) {
        if (measures.stream().anyMatch(one -> one.p().isPresent())) {
            sentences.add(
                    "Whether " + setup.y()
                            + " and a measure change together was tested, one-sided and allowing for a same-day correlation, on the count of coinciding changes,"
                            + " each weighted by its evidence. Its expectation came from the timing of the cohort's changes, and its scatter from circular shifts.");
        }
    }
}
