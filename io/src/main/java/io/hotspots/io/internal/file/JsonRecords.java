package io.hotspots.io.internal.file;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.cell.NumberText;
import io.hotspots.io.internal.cell.UnixTime;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Finds the records in a JSON object. Nested fields get dotted names, and a record takes over the fields around its list
 * that say whose it is.
 */
final class JsonRecords {
    /** It takes long to make, so it stands where only a JSON file leads. */
    static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();
    /** Takes the key of a list and the cells of one of its records, and says whether to read on. */
    interface Visitor extends BiPredicate<String, Map<String, String>> {}

    private JsonRecords() {}

    /** Visits a record and those within it, and says whether to read on. */
    static boolean visit(String list, JsonNode record, Map<String, String> around, Visitor visitor) {
        Map<String, String> own = new LinkedHashMap<>();
        Map<String, Iterable<JsonNode>> inner = new LinkedHashMap<>();
        flatten("", record, own, inner);
        Map<String, String> cells = new LinkedHashMap<>();
        around.forEach((name, cell) -> cells.put(own.containsKey(name) ? "parent." + name : name, cell));
        cells.putAll(own);
        if (!visitor.test(list, cells)) {
            return false;
        }
        // A day's measures must not be counted again for each of its parts.
        if (!inner.isEmpty() && isDated(own)) {
            own.forEach((name, cell) -> {
                if (Cells.isQuantity(cell)
                        && !isTime(name, cell)
                        && !Vocabulary.any(name, Vocabulary.PERSON, Vocabulary.MAYBE_PERSON)) {
                    cells.remove(name);
                }
            });
        }
        inner.forEach((key, records) ->
                records.forEach(one -> visit(list.isEmpty() ? key : list + "." + key, one, cells, visitor)));
        return true;
    }

    private static void flatten(
            String name, JsonNode node, Map<String, String> cells, Map<String, Iterable<JsonNode>> lists) {
        if (node.isObject()
                && !node.isEmpty()
                && node.propertyStream().allMatch(field -> Cells.isDate(field.getKey()))) {
            lists.put(
                    name.isEmpty() ? "days" : name,
                    node.propertyStream().map(day -> keyed("date", day, name)).toList());
        } else if (node.isObject() && node.size() > 2 && node.valueStream().allMatch(JsonRecords::isDatedRecord)) {
            lists.put(
                    name.isEmpty() ? "records" : name,
                    node.propertyStream()
                            .map(field -> keyed("key", field, name))
                            .toList());
        } else if (node.isObject() && node.size() > 1 && holdsColumns(node)) {
            lists.put(name.isEmpty() ? "records" : name, transposed(node));
        } else if (node.isObject()) {
            node.forEachEntry((key, value) -> flatten(name.isEmpty() ? key : name + "." + key, value, cells, lists));
        } else if (node.isArray() && node.valueStream().allMatch(one -> one.isObject() || one.isNull())) {
            lists.put(name, node.valueStream().filter(JsonNode::isObject).toList());
        } else if (node.isDouble() && Double.isFinite(node.doubleValue())) {
            cells.put(name, NumberText.unmistakable(node.decimalValue()));
        } else {
            cells.put(name, node.isNull() ? "" : node.isArray() ? node.toString() : Names.clean(node.asText()));
        }
    }

    /** Firebase files its records under random keys. */
    private static boolean isDatedRecord(JsonNode node) {
        return node.propertyStream()
                .anyMatch(field -> field.getValue().isValueNode()
                        && isTime(field.getKey(), field.getValue().asText()));
    }

    /** R may write a table as an array for each column, and pandas as an object whose keys number the rows. */
    private static boolean holdsColumns(JsonNode node) {
        int rows = node.elements().next().size();
        return rows > 1
                && node.valueStream()
                        .allMatch(column -> column.size() == rows
                                && column.valueStream().allMatch(JsonNode::isValueNode)
                                && column.propertyStream()
                                        .allMatch(cell -> cell.getKey().matches("\\d+")));
    }

    private static List<JsonNode> transposed(JsonNode columns) {
        Map<String, ObjectNode> records = new LinkedHashMap<>();
        columns.forEachEntry((name, column) -> {
            BiConsumer<String, JsonNode> put =
                    (row, cell) -> records.computeIfAbsent(row, unused -> JsonNodeFactory.instance.objectNode())
                            .set(name, cell);
            column.forEachEntry(put);
            IntStream.range(0, column.isArray() ? column.size() : 0)
                    .forEach(row -> put.accept(Integer.toString(row), column.get(row)));
        });
        return List.copyOf(records.values());
    }

    /** A record whose key becomes one of its fields. */
    private static JsonNode keyed(String field, Map.Entry<String, JsonNode> entry, String name) {
        ObjectNode record = JsonNodeFactory.instance.objectNode().put(field, entry.getKey());
        return entry.getValue() instanceof ObjectNode fields
                ? record.setAll(fields)
                : record.set(name.isEmpty() ? "value" : name, entry.getValue());
    }

    static boolean isDated(Map<String, String> cells) {
        return cells.entrySet().stream().anyMatch(cell -> isTime(cell.getKey(), cell.getValue()));
    }

    private static boolean isTime(String name, String cell) {
        return Vocabulary.any(name, Vocabulary.DATE, Vocabulary.DAY_NUMBER)
                || Cells.isDate(cell)
                || UnixTime.isLikely(cell);
    }
}
