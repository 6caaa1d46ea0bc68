package io.hotspots.report.internal.analyze.words;

import io.hotspots.core.Recipe;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What a reader must know before acting on the results. */
public final class ReadingGuide {
    private ReadingGuide() {}

    /** The cautions that concern some of the report's analyses. */
    public static List<String> of(ReportSetup setup, List<String> analyses) {
        List<String> lines = new ArrayList<>();
        boolean shapes = analyses.stream().anyMatch(setup::testsShapes);
        boolean tested = analyses.stream().anyMatch(setup::testsFindings);
        boolean hotspots = analyses.stream().anyMatch(name -> !setup.rules(name).isEmpty());
        if (setup.smooths() && analyses.contains(setup.lead())) {
            lines.add("A spell says when a series was clearly high or low for the person, give or take a day or two."
                    + " Ordinary ups and downs have spells too; a change or an episode goes beyond them.");
        }
        lines.add("A change is dated by the last day before it, with its interval."
                + (shapes ? " An abrupt one is a clear step." : "")
                + (tested ? " In an episode the series leaves its usual level for 3 to 28 days, and returns." : "")
                + (shapes ? " A gradual change is a slope, or cannot be told from one." : "")
                + (shapes && hotspots && !tested ? " A hotspot is firm if all its changes are abrupt." : ""));
        if (tested && hotspots) {
            lines.add(
                    "A hotspot is firm if each series changed abruptly or had an episode. In any other, a change may be gradual, or the measure's change was found only on the dates of the self-report's.");
        }
        for (String analysis : analyses) {
            setup.used(analysis)
                    .flatMap(plugin -> plugin.caution().stream())
                    .distinct()
                    .forEach(caution -> lines.add(analysis + ": " + caution));
            alterations(setup.settings(analysis)).ifPresent(lines::add);
        }
        String alpha = analyses.stream()
                .filter(setup::setsThreshold)
                .map(setup::alpha)
                .distinct()
                .collect(Collectors.joining(" and "));
        if (alpha.isEmpty()) {
            lines.add("The more series are searched, the more changes appear by chance.");
        } else {
            lines.add("Alpha (" + alpha + ") "
                    + (tested ? "covers the three kinds together, and allows for wandering. It " : "")
                    + "holds for each series, not for a person or the cohort.");
        }
        if (hotspots) {
            lines.add("Changes that coincide do not show that one caused the other.");
        }
        return lines;
    }

    /** The same, and what the figures mean that this cohort turned out to have. */
    public static List<String> of(CohortAnswer answer, List<String> analyses) {
        List<String> lines = of(answer.setup(), analyses);
        if (answer.cohort().associations().stream().anyMatch(one -> one.daily().isPresent())) {
            lines.add(
                    0,
                    "The daily and the slow part add up to about the correlation of days, less what everybody shares. The p-values are adjusted over the measures, and not over the questions.");
        }
        return lines;
    }

    /** A preset's name stands for its measured false alarms, so the reader is told when its method was altered. */
    static Optional<String> alterations(Map<String, Object> own) {
        return changedSettings(own)
                .map(changed -> own.get("name") + ": This is the preset " + own.get("preset") + " altered, with "
                        + changed + ". The preset's measured error rates may not hold.");
    }

    /** The settings in which an analysis's method differs from its preset's. */
    static Optional<String> changedSettings(Map<String, Object> own) {
        Map<String, Object> preset =
                Recipe.preset(String.valueOf(own.get("preset"))).resolved().get(0);
        List<String> altered = preset.keySet().stream()
                .filter(key -> !Set.of("name", "seed", "windows", "shortest-window", "alpha", "bootstrap", "smoother")
                                .contains(key)
                        && !Objects.equals(own.get(key), preset.get(key)))
                .map(key -> key + " " + own.get(key))
                .toList();
        return altered.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", altered));
    }
}
