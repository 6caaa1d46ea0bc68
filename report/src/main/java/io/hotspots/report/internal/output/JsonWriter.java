package io.hotspots.report.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import io.hotspots.report.internal.format.Json;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.stream.Stream;

/** Writes {@code result.json}, with a line for each participant. */
final class JsonWriter<P, C> implements ResultWriter<P, C> {
    private static final int SCHEMA = 1;

    private final Results<P, C> results;
    private final JsonGenerator json;

    JsonWriter(Results<P, C> results, Writer out) throws IOException {
        this.results = results;
        json = Json.mapper().createGenerator(out);
        json.writeStartObject();
        json.writeNumberField("schema", SCHEMA);
        keys(results.head());
        json.writeArrayFieldStart("participants");
    }

    @Override
    public Part prepare(P person) throws IOException {
        String line = "\n" + Json.mapper().writeValueAsString(results.row(person));
        return () -> json.writeRawValue(line);
    }

    @Override
    public void finish(C cohort) throws IOException {
        json.writeEndArray();
        json.writeRaw('\n');
        keys(results.tail(cohort));
        json.writeObjectField(
                "tables",
                Stream.concat(
                                results.tables().stream().map(ResultTable::description),
                                results.otherTables(cohort).stream())
                        .toList());
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private void keys(Record part) throws IOException {
        for (Map.Entry<String, JsonNode> key : Json.mapper().valueToTree(part).properties()) {
            json.writeObjectField(key.getKey(), key.getValue());
        }
    }
}
