package io.hotspots.report.internal.analyze.words;

import static java.util.Objects.requireNonNull;

import io.hotspots.api.ThresholdCalibrator;
import io.hotspots.core.Recipe;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.format.Wording;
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
        boolean hotspots = analyses.stream().anyMatch(name -> !setup.rules(name).isEmpty());
        lines.add("A change is dated by the last day before it, with its interval."
                + (shapes ? " An abrupt one stands out from slow movement; a drift may be mere wandering." : "")
                + (shapes && hotspots ? " A hotspot is firm if all its changes are abrupt." : ""));
        for (String analysis : analyses) {
            setup.used(analysis)
                    .flatMap(plugin -> plugin.caution().stream())
                    .distinct()
                    .forEach(caution -> lines.add(analysis + ": " + caution));
            alterations(setup.settings(analysis)).ifPresent(lines::add);
        }
        String alpha = analyses.stream()
                .filter(name -> setup.used(name).anyMatch(ThresholdCalibrator.class::isInstance))
                .map(name -> Wording.plain(
                        ((Number) requireNonNull(setup.settings(name).get("alpha"))).doubleValue()))
                .distinct()
                .collect(Collectors.joining(" and "));
        if (alpha.isEmpty()) {
            lines.add("The more series are searched, the more changes appear by chance.");
        } else {
            lines.add("Alpha (" + alpha + ") " + (shapes ? "covers abrupt changes only. It " : "")
                    + "holds for each series, not for a person or the cohort.");
        }
        if (hotspots) {
            lines.add("Concordance is not causation: changes that coincide do not show that one caused the other.");
        }
        return lines;
    }

    /** What a hotspot's chance means, for outputs that show one. */
    public static String chance() {
        return "Time shifts slide a measure along the person's record. They describe a pair, and are no test.";
    }

    /** A preset's name stands for its measured false alarms, so the reader is told when its method was altered. */
    static Optional<String> alterations(Map<String, Object> own) {
        Map<String, Object> preset =
                Recipe.preset(String.valueOf(own.get("preset"))).resolved().get(0);
        List<String> altered = preset.keySet().stream()
                .filter(key -> !Set.of("name", "seed", "windows", "shortest-window", "alpha", "bootstrap")
                                .contains(key)
                        && !Objects.equals(own.get(key), preset.get(key)))
                .map(key -> key + " " + own.get(key))
                .toList();
        return altered.isEmpty()
                ? Optional.empty()
                : Optional.of(own.get("name") + ": This is the preset " + own.get("preset") + " altered, with "
                        + String.join("; ", altered) + ". The preset's measured error rates may not hold.");
    }
}
