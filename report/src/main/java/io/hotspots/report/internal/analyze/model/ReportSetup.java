package io.hotspots.report.internal.analyze.model;

import static java.util.Objects.requireNonNull;

import io.hotspots.api.HotspotRule;
import io.hotspots.api.Plugin;
import io.hotspots.api.Smoother;
import io.hotspots.api.ThresholdCalibrator;
import io.hotspots.core.Cohort;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.PluginCatalog;
import io.hotspots.core.Recipe;
import io.hotspots.core.Run;
import io.hotspots.report.internal.format.Wording;
import io.hotspots.report.internal.output.Audience;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What is known before the first result.
 *
 * @param settings the resolved recipe of each analysis, by its name
 * @param plugins the plugins in use, by the name of each analysis
 * @param selfReports Y, then the further self-reports that an anchor reads
 * @param notes what was decided in loading plugins, reviewing the recipe and reading the input
 * @param recipeNotes those of the notes that concern the recipe, and so bear on how results are read
 * @param command a command line that reproduces the results; empty where there is none
 * @param curves whether JSON holds each detector's curve
 * @param details whether every analysis is told in full
 * @param methods the sentences in which each analysis tells how it made its findings
 */
public record ReportSetup(
        Recipe recipe,
        Map<String, Map<String, Object>> settings,
        Map<String, List<PluginCatalog.Listing>> plugins,
        List<String> selfReports,
        Cohort cohort,
        List<String> notes,
        List<String> recipeNotes,
        String command,
        boolean curves,
        boolean details,
        Map<String, List<String>> methods,
        Audience audience) {
    public String y() {
        return selfReports.get(0);
    }

    /** The names of the analyses, in the recipe's order. */
    public List<String> analyses() {
        return List.copyOf(plugins.keySet());
    }

    /** The analysis from which conclusions are drawn: the first that is not the published method, if there is one. */
    public String lead() {
        return analyses().stream()
                .filter(name -> !isPublished(name))
                .findFirst()
                .orElse(analyses().get(0));
    }

    public List<String> others() {
        return analyses().stream().filter(name -> !name.equals(lead())).toList();
    }

    /** A person's runs of one analysis. */
    public static List<Run> runs(ParticipantResult result, String analysis) {
        return result.runs().stream()
                .filter(run -> run.preset().equals(analysis))
                .toList();
    }

    /** The names of an analysis's rules; none where it has no passive measure. */
    public List<String> rules(String analysis) {
        return used(analysis)
                .filter(HotspotRule.class::isInstance)
                .map(Plugin::name)
                .toList();
    }

    public boolean testsShapes(String analysis) {
        return settings(analysis).getOrDefault("shape", false).equals(true);
    }

    /** Whether an analysis holds a curve against a threshold, as all but segmenters do. */
    public boolean setsThreshold(String analysis) {
        return used(analysis).anyMatch(ThresholdCalibrator.class::isInstance);
    }

    /** Whether an analysis reports only findings that wandering does not explain, each with its p-value. */
    public boolean testsFindings(String analysis) {
        return testsShapes(analysis) && setsThreshold(analysis);
    }

    /** Whether each series has a course and spells. */
    public boolean smooths() {
        return analyses().stream().flatMap(this::used).anyMatch(Smoother.class::isInstance);
    }

    public String alpha(String analysis) {
        return Wording.plain(((Number) requireNonNull(settings(analysis).get("alpha"))).doubleValue());
    }

    public boolean inFull(String analysis) {
        return details || answering().contains(analysis);
    }

    /** The analyses from which conclusions may be drawn, the leading one first. The rest serve for comparison. */
    public List<String> answering() {
        return Stream.concat(Stream.of(lead()), others().stream().filter(name -> !isPublished(name)))
                .toList();
    }

    public boolean isPublished(String analysis) {
        return "paper".equals(settings(analysis).get("preset"));
    }

    public Map<String, Object> settings(String analysis) {
        return requireNonNull(settings.get(analysis));
    }

    public Stream<Plugin> used(String analysis) {
        return plugins.getOrDefault(analysis, List.of()).stream().map(PluginCatalog.Listing::plugin);
    }
}
