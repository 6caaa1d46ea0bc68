package io.hotspots.core.internal.plan;

import io.hotspots.api.Plugin;
import io.hotspots.api.Preprocessor;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.plugin.BoundDetector;
import io.hotspots.core.internal.plugin.BoundSearch;
import io.hotspots.core.internal.recipe.Key;
import io.hotspots.core.internal.search.SearchResult;
import io.hotspots.core.internal.search.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Gathers the sentences of the plugins that shape a plan's findings, hotspots and spells. One that only draws a curve has none. */
public final class MethodSentences {
    private MethodSentences() {}

    public static List<String> of(Plan plan, boolean hasX) {
        List<BoundSearch> searches = plan.searches(hasX);
        List<BoundSearch> own = searches.stream()
                .filter(search -> !(search instanceof BoundDetector detector
                        && plan.search.basis(detector) == SearchResult.Basis.RECORD))
                .toList();
        List<String> sentences = new ArrayList<>();
        boolean ranked = false;
        for (Bound<Preprocessor> step : plan.preprocessing.all()) {
            Preprocessor.Kind kind = Steps.kind(step);
            ranked |= kind == Preprocessor.Kind.RANK_TRANSFORM;
            if (!own.isEmpty() || !ranked || kind == Preprocessor.Kind.REPAIR || kind == Preprocessor.Kind.TRANSFORM) {
                sentences.add(sentence("The data passed through the step", step));
            }
        }
        if (plan.shapes) {
            sentences.add(
                    "A single day that lay further from all others than their range was read as the days around it.");
        }
        searches.stream()
                .flatMap(search -> search.otherFeatures().stream())
                .forEach(feature -> sentences.add(sentence("The analysis tracked the feature", feature)));
        own.forEach(search -> sentences.add(sentence("Changes were sought by", search.plugin())));
        if (own.stream().anyMatch(BoundDetector.class::isInstance)) {
            sentences.add(sentence("The threshold was set by", plan.search.calibrator()));
        }
        if (own.size() < searches.size()) {
            plan.search.tests().forEach(test -> sentences.add(sentence("Each series was tested by", test)));
        } else if (plan.shapes) {
            sentences.add("Those changes were told as abrupt or gradual by a test of the whole record.");
        }
        sentences.add("The nominal level was " + plan.settings.get(Key.ALPHA) + " for each series"
                + (own.size() < searches.size() && plan.search.tests().size() > 1
                        ? ", shared equally by the tests."
                        : "."));
        if (!plan.passiveSeries(hasX).isEmpty()) {
            Stream.of(false, true)
                    .flatMap(joint -> plan.rules(joint).stream())
                    .forEach(rule -> sentences.add(sentence("Hotspots were marked by the rule", rule)));
        }
        plan.smoother.ifPresent(
                smoother -> sentences.add(sentence("The level and the spells of each series were given by", smoother)));
        return sentences.stream().distinct().toList();
    }

    /** A plugin's own sentence, or else one that names and describes it. */
    public static String sentence(String lead, Bound<? extends Plugin> bound) {
        return bound.call((plugin, arguments) -> plugin.method(arguments)
                .orElseGet(
                        () -> lead + " " + bound + " (" + plugin.description().replaceFirst("\\.$", "") + ")."));
    }
}
