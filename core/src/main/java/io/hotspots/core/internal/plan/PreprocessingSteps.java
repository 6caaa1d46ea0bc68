package io.hotspots.core.internal.plan;

import io.hotspots.api.Preprocessor;
import io.hotspots.api.SettingException;
import io.hotspots.api.internal.names.ColumnNames;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.plugin.Registry;
import io.hotspots.core.internal.search.Steps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** The steps of a recipe, each written as {@code [target=]plugin[,plugin...]}. */
public final class PreprocessingSteps {
    private static final String ALL = "all";

    private record Step(String target, Bound<Preprocessor> plugin) {}

    private final List<Step> steps = new ArrayList<>();

    public PreprocessingSteps(List<String> entries, Registry registry) {
        for (String entry : entries) {
            String target = ALL;
            for (String part : entry.split(",", -1)) {
                int equals = part.indexOf('=');
                int colon = part.indexOf(':');
                boolean targeted = equals >= 0 && (colon < 0 || equals < colon);
                target = targeted ? ColumnNames.unmask(part.substring(0, equals).strip()) : target;
                String plugin = targeted ? part.substring(equals + 1) : part;
                if (!plugin.strip().equals("none")) {
                    steps.add(new Step(target, registry.bind(Preprocessor.class, plugin)));
                }
            }
        }
    }

    /** Refuses a step aimed at a variable that is not analysed. */
    public void checkTargets(Collection<String> variables) {
        List<String> valid =
                Stream.concat(Stream.of("y", "x", ALL), variables.stream()).toList();
        for (Step step : steps) {
            if (!valid.contains(step.target)) {
                throw SettingException.unknown("target of preprocessing", step.target, valid);
            }
        }
    }

    /** The repairs, or else the transforms, of one variable, in the recipe's order. */
    public List<Bound<Preprocessor>> of(String variable, boolean isSelfReport, boolean repairs) {
        return steps.stream()
                .filter(step -> switch (step.target) {
                    case ALL -> true;
                    case "y" -> isSelfReport;
                    case "x" -> !isSelfReport;
                    default -> step.target.equals(variable);
                })
                .map(Step::plugin)
                .filter(plugin -> (Steps.kind(plugin) == Preprocessor.Kind.REPAIR) == repairs)
                .toList();
    }

    public List<Bound<Preprocessor>> all() {
        return steps.stream().map(Step::plugin).toList();
    }

    public boolean targets(String target) {
        return steps.stream().anyMatch(step -> step.target.equals(target));
    }
}
