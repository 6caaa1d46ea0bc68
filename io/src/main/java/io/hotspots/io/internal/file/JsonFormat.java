package io.hotspots.io.internal.file;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.hotspots.io.InputException;
import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.cell.NumberText;
import io.hotspots.io.internal.cell.UnixTime;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.text.InputLimits;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Vocabulary;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * JSON and JSON Lines. Each list of records is a table, which is named after its key as a sheet is. Nested fields get
 * dotted names, and a record takes over the fields around its list that say whose it is.
 */
final class JsonFormat extends TableFormat {
    private static final Pattern START =
            Pattern.compile("[^ -~]{0,3}[\\s\\[]*(\\{\\s*(\"[^\"]*\"\\s*:|})|\\[\\s*(]\\s*$|\\[))");
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();

    /** Takes the key of a list and the cells of one of its records, and says whether to read on. */
    private interface Visitor extends BiPredicate<String, Map<String, String>> {}

    @Override
    public boolean recognises(InputFile file) {
        return file.name().matches("(?i).*\\.(nd)?jsonl?(\\.gz)?")
                || START.matcher(file.head().replace("\0", "")).lookingAt();
    }

    @Override
    public List<CellGrid> grids(InputFile file, ReadingContext context) {
        Charset charset = TextFormat.charset(file, context);
        Map<String, Set<String>> lists = new LinkedHashMap<>();
        int[] outermost = {0};
        read(file, charset, (list, record) -> {
            Set<String> names = lists.computeIfAbsent(list, unused -> new LinkedHashSet<>());
            names.addAll(record.keySet());
            outermost[0] += !list.isEmpty() ? 0 : isDated(record) ? 2 : 1;
            if (Math.max(names.size(), lists.size()) > InputLimits.COLUMNS) {
                throw InputLimits.exceeded(file.label(), InputLimits.COLUMNS, "fields", "put its records in one list");
            }
            return true;
        });
        // One object without a date only wraps its lists.
        lists.entrySet()
                .removeIf(list -> list.getValue().isEmpty()
                        || (list.getKey().isEmpty() && outermost[0] == 1 && lists.size() > 1));
        if (lists.isEmpty() && file.named) {
            throw new InputException(
                    file.label() + " holds no records; write a list of objects, each with a date and its values");
        }
        Optional<String> stated = context.options().sheet.filter(lists::containsKey);
        stated.ifPresent(unused -> context.effects().of("sheet"));
        return lists.entrySet().stream()
                .filter(list -> stated.stream().allMatch(list.getKey()::equals))
                .<CellGrid>map(list ->
                        new Records(file, charset, list.getKey(), List.copyOf(list.getValue()), lists.size() == 1))
                .toList();
    }

    private static void read(InputFile file, Charset charset, Visitor visitor) {
        try (JsonParser parser = MAPPER.createParser(TextFormat.open(file, charset))) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.START_OBJECT && !visit("", parser.readValueAsTree(), Map.of(), visitor)) {
                    return;
                }
            }
        } catch (JsonProcessingException e) {
            throw new InputException(file.label()
                    + (e.getLocation() == null
                            ? ""
                            : ", line " + e.getLocation().getLineNr() + ", character "
                                    + e.getLocation().getColumnNr())
                    + ": the JSON is cut short or malformed ("
                    + e.getOriginalMessage().replaceFirst("(?s)(: | \\().*", "") + "); correct it, or export it again");
        } catch (IOException e) {
            throw new InputException(file.label() + " cannot be read as " + charset + " text; save it as UTF-8");
        }
    }

    private static boolean visit(String list, JsonNode record, Map<String, String> around, Visitor visitor) {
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
                        && !isDated(Map.of(name, cell))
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
                    node.propertyStream()
                            .map(day -> keyed("date", day, name))
                            .toList());
        } else if (node.isObject() && node.size() > 2 && node.valueStream().allMatch(JsonFormat::isDatedRecord)) {
            lists.put(name.isEmpty() ? "records" : name, node.propertyStream().map(field -> keyed("key", field, name)).toList());
        } else if (node.isObject() && node.size() > 1 && holdsColumns(node)) {
            lists.put(name.isEmpty() ? "records" : name, transposed(node));
        } else if (node.isObject()) { node.forEachEntry((key, value) -> flatten(name.isEmpty() ? key : name + "." + key, value, cells, lists));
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
        return node.propertyStream().anyMatch(field -> field.getValue().isValueNode() && isDated(Map.of(field.getKey(), field.getValue().asText())));
    }

    /** R may write a table as an array for each column, and pandas as an object whose keys number the rows. */
    private static boolean holdsColumns(JsonNode node) {
        int rows = node.elements().next().size();
        return rows > 1 && node.valueStream().allMatch(column -> column.size() == rows
                && column.valueStream().allMatch(JsonNode::isValueNode)
                && column.propertyStream().allMatch(cell -> cell.getKey().matches("\\d+")));
    }

    private static List<JsonNode> transposed(JsonNode columns) {
        Map<String, ObjectNode> records = new LinkedHashMap<>();
        columns.forEachEntry((name, column) -> {
            BiConsumer<String, JsonNode> put = (row, cell) -> records.computeIfAbsent(row, unused -> MAPPER.createObjectNode()).set(name, cell);
            column.forEachEntry(put);
            IntStream.range(0, column.isArray() ? column.size() : 0).forEach(row -> put.accept(Integer.toString(row), column.get(row)));
        });
        return List.copyOf(records.values());
    }

    /** A record whose key becomes one of its fields. */
    private static JsonNode keyed(String field, Map.Entry<String, JsonNode> entry, String name) {
        ObjectNode record = MAPPER.createObjectNode().put(field, entry.getKey());
        return entry.getValue() instanceof ObjectNode fields ? record.setAll(fields) : record.set(name.isEmpty() ? "value" : name, entry.getValue());
    }

    private static boolean isDated(Map<String, String> cells) {
        return cells.entrySet().stream()
                .anyMatch(cell -> Vocabulary.any(cell.getKey(), Vocabulary.DATE, Vocabulary.DAY_NUMBER)
                        || Cells.isDate(cell.getValue())
                        || UnixTime.isLikely(cell.getValue()));
    }

    /** The header is row 0, so that each row has the number of its record. */
    private record Records(InputFile file, Charset charset, String key, List<String> names, boolean alone)
            implements CellGrid {
        @Override
        public Optional<String> sheet() {
            return Optional.of(key).filter(name -> !alone && !name.isEmpty());
        }

        @Override
        public void read(Predicate<TableRow> visitor) {
            int[] number = {0};
            boolean[] more = {visitor.test(new TableRow(0, names, false, 0))};
            JsonFormat.read(file, charset, (list, record) -> {
                if (more[0] && list.equals(key)) {
                    TableRow row = new TableRow(
                            ++number[0],
                            names.stream()
                                    .map(name -> record.getOrDefault(name, ""))
                                    .toList(),
                            false,
                            0);
                    more[0] = row.width() == 0 || visitor.test(row);
                }
                return more[0];
            });
        }
    }
}
