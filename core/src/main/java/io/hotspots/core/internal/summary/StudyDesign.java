package io.hotspots.core.internal.summary;

import io.hotspots.api.Summary;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.plugin.Registry;
import io.hotspots.core.internal.recipe.Grouping;
import io.hotspots.core.internal.recipe.Key;
import io.hotspots.core.internal.recipe.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The questions that a recipe puts to a cohort.
 *
 * @param covariates the daily variables that are removed from the associations
 * @param strata the fact that names each person's site or team
 */
public record StudyDesign(
        String y,
        List<String> measures,
        List<Bound<Summary>> summaries,
        List<String> covariates,
        List<Grouping> groups,
        Optional<String> strata) {
    /** Resolves the summaries of one analysis. A further summary replaces the preset's of the same name. */
    public static StudyDesign of(
            String y, List<String> measures, Settings study, Settings analysis, Registry registry) {
        Map<String, Bound<Summary>> summaries = new LinkedHashMap<>();
        Stream.concat(analysis.list(Key.SUMMARIES).stream(), study.list(Key.SUMMARY).stream())
                .map(text -> registry.bind(Summary.class, text))
                .forEach(summary -> summaries.put(summary.name(), summary));
        return new StudyDesign(
                y,
                measures,
                List.copyOf(summaries.values()),
                study.list(Key.ADJUST).stream().distinct().toList(),
                study.list(Key.GROUP).stream().distinct().map(Grouping::of).toList(),
                study.find(Key.STRATA));
    }

    /** The sentences of the methods paragraph for what was made of the summaries and the series. */
    public List<String> methods(StudyAnswers answers) {
        List<String> sentences = new ArrayList<>();
        sentences.add(
                "People's summaries were averaged, with Student's intervals over people and Holm's adjustment over the measures.");
        strata.ifPresent(
                column -> sentences.add("Dates were aligned, and groups compared, within each " + column + "."));
        if (!answers.crude().isEmpty()) {
            sentences.add("Each person's regression on " + String.join(" and ", covariates)
                    + " was removed from all associations but the plain correlations and the coincidence of changes.");
        }
        if (!answers.lags().isEmpty()) {
            sentences.add(
                    "Lags came from a within-person regression on the measure's values from three days before to three after,"
                            + " with jackknife errors, and a lead was claimed where a lag differed from its mirror image.");
        }
        if (answers.partials().size() > 1) {
            sentences.add("Partial associations came from a within-person regression on all the measures at once.");
        }
        if (!answers.contrasts().isEmpty()) {
            sentences.add(
                    "Groups were compared by least squares on people's summaries, taking the wider of the pooled and the"
                            + " HC2 (Bell-McCaffrey) interval, with Holm's adjustment over each column's contrasts.");
        }
        return sentences;
    }

    /** The stratum of a person with some facts; empty where they have none. */
    public String stratum(Map<String, String> facts) {
        return strata.map(facts::get).orElse("");
    }
}
