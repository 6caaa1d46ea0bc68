package io.hotspots.report.internal.output;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.hotspots.report.internal.format.DayLabel;
import io.hotspots.report.internal.format.Wording;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lays a record out as the cells of a table. A component is a column. The components of a record within it are columns
 * too, so that {@code daily.from} is {@code dailyFrom} and {@code daily.estimate} is {@code daily}. A map, an array or a
 * list of records has no column, and is in the JSON alone.
 */
final class RowLayout {
    private static final Map<Class<?>, List<Cell>> KNOWN = new ConcurrentHashMap<>();

    /** A column, with the accessors that lead from a row to its value. */
    private record Cell(ResultColumn column, List<Method> path, String joinedBy) {
        @Nullable
        Object in(Record row) {
            Object value = row;
            try {
                for (int step = 0; step < path.size() && value != null; step++) {
                    value = path.get(step).invoke(value);
                }
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("a row must be a public record: " + row.getClass(), e);
            }
            return value instanceof List<?> items
                    ? items.stream().map(String::valueOf).collect(Collectors.joining(joinedBy))
                    : value;
        }
    }

    private RowLayout() {}

    /** The columns of a kind of row in a CSV table. */
    static Stream<ResultColumn> columns(Class<? extends Record> kind) {
        return cells(kind).stream().map(Cell::column);
    }

    /** Those keys of its JSON object that hold one value, or a list of texts. */
    static Stream<ResultColumn> keys(Class<? extends Record> kind) {
        return Stream.of(kind.getRecordComponents())
                .filter(part -> isCell(part) && !part.getAccessor().isAnnotationPresent(JsonIgnore.class))
                .map(part -> new ResultColumn(key(part), ResultColumn.Type.of(part.getType())));
    }

    /** The cells of a row that is made of several records. Of two that share a column, the later fills it. */
    static Map<String, @Nullable Object> cellsOf(List<Record> parts) {
        Map<String, @Nullable Object> row = new HashMap<>();
        parts.forEach(part -> cells(part.getClass()).forEach(cell -> row.put(cell.column.name(), cell.in(part))));
        return row;
    }

    private static List<Cell> cells(Class<?> kind) {
        return KNOWN.computeIfAbsent(kind, unused -> cells(kind, "", List.of()).toList());
    }

    private static Stream<Cell> cells(Class<?> kind, String prefix, List<Method> above) {
        return Stream.of(kind.getRecordComponents()).flatMap(part -> {
            Optional<Csv> csv = Optional.ofNullable(part.getAnnotation(Csv.class));
            if (csv.filter(Csv::omitted).isPresent()) {
                return Stream.empty();
            }
            String own = csv.map(Csv::value).filter(name -> !name.isEmpty()).orElse(key(part));
            String name = prefix.isEmpty() ? own : own.equals("estimate") ? prefix : prefix + Wording.sentenceCase(own);
            List<Method> path =
                    Stream.concat(above.stream(), Stream.of(part.getAccessor())).toList();
            if (isCell(part)) {
                return Stream.of(new Cell(
                        new ResultColumn(name, ResultColumn.Type.of(part.getType())),
                        path,
                        csv.map(Csv::joinedBy).orElse(" | ")));
            }
            return part.getType().isRecord()
                    ? cells(part.getType(), csv.filter(Csv::inline).isPresent() ? prefix : name, path)
                    : Stream.empty();
        });
    }

    private static String key(RecordComponent part) {
        JsonProperty renamed = part.getAccessor().getAnnotation(JsonProperty.class);
        return renamed == null ? part.getName() : renamed.value();
    }

    private static boolean isCell(RecordComponent part) {
        return part.getGenericType() instanceof ParameterizedType list
                ? part.getType() == List.class
                        && list.getActualTypeArguments()[0] instanceof Class<?> item
                        && isValue(item)
                : isValue(part.getType());
    }

    private static boolean isValue(Class<?> type) {
        return type == DayLabel.class || !(type.isRecord() || type.isArray());
    }
}
