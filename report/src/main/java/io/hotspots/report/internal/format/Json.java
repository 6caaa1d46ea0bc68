package io.hotspots.report.internal.format;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Writes records as JSON, with their components for keys. */
public final class Json {
    private Json() {}

    /** Jackson takes a while to start, so a run that writes no JSON never starts it. */
    private static final class Started {
        static final ObjectMapper MAPPER = JsonMapper.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
    }

    public static ObjectMapper mapper() {
        return Started.MAPPER;
    }

    public static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }

    public static @Nullable Integer orNull(OptionalInt value) {
        return value.isPresent() ? value.getAsInt() : null;
    }

    /** Compact JSON that is safe inside an HTML script element. */
    public static String forScript(Object value) throws IOException {
        return mapper().writeValueAsString(value).replace("<", "\\u003c");
    }
}
