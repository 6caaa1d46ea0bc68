package io.hotspots.report.internal.format;

import io.hotspots.core.Cohort;
import io.hotspots.core.PluginCatalog;
import java.util.List;
import java.util.Map;

/** The part of a command's JSON that says what the results were made from. */
public final class Provenance {
    private Provenance() {}

    public static Json.Fields of(
            Cohort cohort, Object seed, List<Map<String, Object>> recipes, List<PluginCatalog.Listing> plugins) {
        return Json.object()
                .put("version", BuildFacts.version())
                .put(
                        "inputs",
                        cohort.sources().stream()
                                .map(input ->
                                        Json.object().put("file", input.file()).put("sha256", input.sha256()))
                                .toList())
                .put("idColumns", cohort.idColumns())
                .put("seed", seed)
                .put("recipes", recipes)
                .put(
                        "plugins",
                        plugins.stream().distinct().map(Provenance::plugin).toList());
    }

    private static Json.Fields plugin(PluginCatalog.Listing listing) {
        return Json.object()
                .put("kind", listing.kind())
                .put("name", listing.plugin().name())
                .put("jar", listing.jar().orElse(null))
                .put("sha256", listing.sha256().orElse(null));
    }
}
