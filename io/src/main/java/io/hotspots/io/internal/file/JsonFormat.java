package io.hotspots.io.internal.file;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.hotspots.io.InputException;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.text.InputLimits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** JSON and JSON Lines. Each list of records is a table, which is named after its key as a sheet is. */
final class JsonFormat extends TableFormat {
    private static final Pattern START =
            Pattern.compile("[^ -~]{0,3}[\\s\\[]*(\\{\\s*(\"[^\"]*\"\\s*:|})|\\[\\s*(]\\s*$|\\[))");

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
            outermost[0] += !list.isEmpty() ? 0 : JsonRecords.isDated(record) ? 2 : 1;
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

    private static void read(InputFile file, Charset charset, JsonRecords.Visitor visitor) {
        try (JsonParser parser = JsonRecords.MAPPER.createParser(TextFormat.open(file, charset))) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.START_OBJECT
                        && !JsonRecords.visit("", parser.readValueAsTree(), Map.of(), visitor)) {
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
