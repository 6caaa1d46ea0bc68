package io.hotspots.report.internal.analyze.words;

import io.hotspots.core.ParticipantResult;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.format.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Tells each of one person's cautions once, and points back to it after that. */
public final class CautionNotes {
    private final List<String> told = new ArrayList<>();

    /** The lines to put beside a finding. */
    List<String> beside(List<String> cautions) {
        List<String> lines = new ArrayList<>();
        List<String> earlier = new ArrayList<>();
        for (String caution : cautions) {
            if (told.contains(caution)) {
                earlier.add(String.valueOf(told.indexOf(caution) + 1));
            } else {
                told.add(caution);
                lines.add("Caution " + told.size() + ": " + caution);
            }
        }
        if (!earlier.isEmpty()) {
            lines.add((earlier.size() == 1 ? "See caution " : "See cautions ") + Wording.list(earlier, "and") + ".");
        }
        return lines;
    }

    /**
     * The person's warnings that stand beside no finding so far. Those that end in the same clause are joined, and
     * those of the leading analysis do not name it.
     */
    public List<String> rest(ReportSetup setup, ParticipantResult result, Predicate<String> shownAnalysis) {
        Map<String, List<String>> byEnding = new LinkedHashMap<>();
        String lead = setup.lead() + ": ";
        for (String warning : result.warnings()) {
            boolean hidden = setup.analyses().stream()
                    .anyMatch(name -> warning.startsWith(name + ": ") && !shownAnalysis.test(name));
            if (!hidden && !told.contains(warning)) {
                String text = warning.startsWith(lead) ? warning.substring(lead.length()) : warning;
                int cut = text.lastIndexOf("; ");
                List<String> starts =
                        byEnding.computeIfAbsent(cut < 0 ? text : text.substring(cut), unused -> new ArrayList<>());
                if (cut >= 0) {
                    starts.add(text.substring(0, cut));
                }
            }
        }
        return byEnding.entrySet().stream()
                .map(group -> String.join("; ", group.getValue()) + group.getKey())
                .toList();
    }
}
