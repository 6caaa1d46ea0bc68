package io.hotspots.report.internal.analyze.html;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.LinkedHashMap;
import java.util.Map;

/** An object for the charts' script. */
final class Fields {
    @JsonValue
    private final Map<String, Object> values = new LinkedHashMap<>();

    Fields put(String key, Object value) {
        values.put(key, value);
        return this;
    }
}
