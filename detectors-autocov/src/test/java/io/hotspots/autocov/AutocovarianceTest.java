package io.hotspots.autocov;

import io.hotspots.api.Feature;
import io.hotspots.testkit.FeatureContract;
import java.util.Map;

class AutocovarianceTest extends FeatureContract {
    @Override
    protected Feature plugin() {
        return new Autocovariance();
    }

    @Override
    protected Map<String, String> arguments() {
        return Map.of("lag", "2");
    }
}
