package io.hotspots.report.internal.output;

import io.hotspots.core.Cohort;
import io.hotspots.core.PluginCatalog;
import io.hotspots.report.internal.format.BuildFacts;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the results were made from. */
public record Provenance(
        String version,
        List<Cohort.Source> inputs,
        List<String> idColumns,
        Object seed,
        List<Map<String, Object>> recipes,
        List<PluginRow> plugins) {
    /** A plugin in use. Its jar is null unless it came from a folder of plugins. */
    public record PluginRow(
            String kind,
            String name,
            @Nullable String jar,
            @Nullable String sha256) {}

    public static Provenance of(
            Cohort cohort,
            Audience audience,
            Object seed,
            List<Map<String, Object>> recipes,
            List<PluginCatalog.Listing> plugins) {
        return new Provenance(
                BuildFacts.version(),
                audience.mayName(cohort.sources()),
                cohort.idColumns(),
                seed,
                recipes,
                plugins.stream()
                        .distinct()
                        .map(used -> new PluginRow(
                                used.kind(),
                                used.plugin().name(),
                                used.jar().orElse(null),
                                used.sha256().orElse(null)))
                        .toList());
    }
}
