package io.hotspots.core.internal.recipe;

import java.util.List;

/**
 * A recipe as written, before its presets fill it in.
 *
 * @param shared what holds for every analysis
 * @param analyses what each analysis adds; empty where the recipe lists none
 */
public record Draft(Settings shared, List<Settings> analyses) {
    public Draft {
        analyses = List.copyOf(analyses);
    }
}
