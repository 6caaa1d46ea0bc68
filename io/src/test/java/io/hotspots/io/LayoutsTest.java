package io.hotspots.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A random cohort reads back the same from each layout, in any encoding, delimiter and spelling. */
class LayoutsTest extends Study {
    private static final List<String> VARIABLES = List.of("mood", "daily_steps");
    private static final int DAYS = 16;
    private static final ZoneId ZONE = ZoneId.of("America/New_York");

    enum Layout {
        LONG,
        TIDY,
        WIDE,
        FOLDERS,
        FOLDER_A_MEASURE,
        FILE_A_PERSON_AND_MEASURE,
        VALUE_FILES,
        LABEL_ROWS,
        SECTIONS,
        ROW_NAMES,
        SEGMENTS,
        UNIX,
        UTC
    }

    private record Cell(String id, LocalDate day, String variable, double value) {}

    private Random random = new Random(0);
    private List<Cell> cells = List.of();
    private List<String> ids = List.of();
    private String root = "";
    private Charset charset = UTF_8;
    private String delimiter = "";
    private String newline = "";
    private String missing = "";
    private boolean decimalComma;
    private boolean quotes;
    private DateTimeFormatter dates = DateTimeFormatter.ISO_DATE;

    @ParameterizedTest
    @EnumSource
    void aRandomCohortReadsBackTheSame(Layout layout) throws IOException {
        for (int seed = 0; seed < 20; seed++) {
            draw(seed, layout);
            String settings = write(layout);
            List<String> expected = ids.stream()
                    .flatMap(id -> VARIABLES.stream()
                            .map(variable -> id + " " + variable
                                    + cells.stream()
                                            .filter(cell -> cell.id.equals(id)
                                                    && cell.variable.equals(variable)
                                                    && !Double.isNaN(cell.value))
                                            .map(cell -> " " + cell.day + "=" + cell.value)
                                            .collect(Collectors.joining())))
                    .toList();
            assertThat(read("mood|daily_steps", settings, folder.resolve(root)).lines())
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    /** The seed walks through every pair of encoding and delimiter; the rest is drawn. */
    private void draw(int seed, Layout layout) {
        random = new Random(100L * seed + layout.name().hashCode());
        root = "study" + (char) ('a' + seed);
        charset = Charset.forName(List.of("UTF-8", "UTF-16", "x-UTF-32BE-BOM", "x-UTF-16LE-BOM", "windows-1252")
                .get(seed % 5));
        delimiter = List.of(",", ";", "\t", "|").get(seed % 4);
        newline = oneOf("\n", "\r\n", "\r");
        missing = oneOf("", "NA", "#N/A", "null", ".");
        decimalComma = random.nextBoolean();
        quotes = random.nextBoolean() || layout == Layout.ROW_NAMES;
        dates = DateTimeFormatter.ofPattern(
                oneOf("yyyy-MM-dd", "dd/MM/yyyy", "M/d/yyyy", "dd.MM.yyyy", "d MMM yyyy", "yyyyMMdd", "MMMM d, yyyy"),
                Locale.US);
        String prefix = oneOf("p0", "sub-", "KX", "10");
        ids = IntStream.rangeClosed(1, 2 + random.nextInt(3))
                .mapToObj(i -> prefix + i)
                .toList();
        cells = new ArrayList<>();
        for (String id : ids) {
            // The days take in the change of clocks on 10 March.
            LocalDate first = LocalDate.of(2024, 3, 1 + random.nextInt(8));
            for (int day = 0; day < DAYS; day++) {
                for (String variable : VARIABLES) {
                    double value =
                            variable.equals("mood") ? (random.nextInt(900) - 200) / 100.0 : random.nextInt(20_000);
                    cells.add(new Cell(id, first.plusDays(day), variable, random.nextInt(8) == 0 ? Double.NaN : value));
                }
            }
        }
    }

    private String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String write(Layout layout) throws IOException {
        List<String> header = List.of("id", "date", "mood", "Daily Steps");
        switch (layout) {
            case LONG -> save("all", List.of(header), shuffled(days(cell -> dates.format(cell.day))));
            case TIDY ->
                save(
                        "all",
                        List.of(List.of(
                                "id", "date", oneOf("variable", "measure", "name", "type"), oneOf("value", "Score"))),
                        shuffled(rows(
                                cell -> true,
                                cell -> List.of(cell.id, dates.format(cell.day), cell.variable, text(cell)))));
            case WIDE -> {
                for (String variable : VARIABLES) {
                    save(variable, List.of(concat(List.of("date", "remarks"), ids)), wide(variable));
                }
                return "layout: wide";
            }
            case FOLDERS ->
                saveEach(
                        (id, variable) -> id + (variable.equals("mood") ? "/diary/wellness" : "/watch/raw/daily"),
                        false);
            case FOLDER_A_MEASURE -> saveEach((id, variable) -> variable + "/" + id, false);
            case FILE_A_PERSON_AND_MEASURE -> saveEach((id, variable) -> id + "_" + variable, false);
            case VALUE_FILES -> saveEach((id, variable) -> id + "/" + variable, true);
            case LABEL_ROWS ->
                save(
                        "all",
                        List.of(
                                        header,
                                        List.of("Zo\u00eb's code", "Recorded", "Mood, 1 to 7", "Steps"),
                                        List.of("{\"a\":\"b\"}", "{\"c\"}", "{d}", "{e}"))
                                .subList(0, 2 + random.nextInt(2)),
                        days(cell -> dates.format(cell.day)));
            case SECTIONS -> {
                List<List<String>> all = new ArrayList<>();
                for (String variable : VARIABLES) {
                    all.addAll(List.of(List.of("R\u00e9sum\u00e9 of " + variable), List.of("id", "date", variable)));
                    all.addAll(rows(
                            cell -> cell.variable.equals(variable),
                            cell -> List.of(cell.id, dates.format(cell.day), text(cell))));
                    all.add(List.of());
                }
                save("all", List.of(), all);
            }
            case ROW_NAMES -> {
                List<List<String>> days = days(cell -> dates.format(cell.day));
                save(
                        "all",
                        List.of(header),
                        IntStream.range(0, days.size())
                                .mapToObj(i -> concat(List.of("" + (i + 1)), days.get(i)))
                                .toList());
            }
            case SEGMENTS -> {
                List<List<String>> all = new ArrayList<>();
                for (List<String> day : days(cell -> dates.format(cell.day))) {
                    all.addAll(List.of(
                            concat(day, List.of("daily")), List.of(day.get(0), day.get(1), "1", "2", "morning")));
                }
                save("all", List.of(concat(header, List.of("segment"))), shuffled(all));
                return "where: segment=daily";
            }
            case UNIX, UTC -> {
                int unit = random.nextBoolean() ? 1 : 1000;
                save("all", List.of(header), days(cell -> {
                    Instant instant = cell.day.atStartOfDay(ZONE).toInstant().plusSeconds(random.nextInt(23 * 3600));
                    return layout == Layout.UTC ? instant.toString() : "" + instant.getEpochSecond() * unit;
                }));
                return "day-start: 0, zone: " + ZONE;
            }
        }
        return "";
    }

    private void saveEach(BiFunction<String, String, String> path, boolean calledValue) throws IOException {
        for (String id : ids) {
            for (String variable : VARIABLES) {
                save(
                        path.apply(id, variable),
                        List.of(List.of("date", calledValue ? "value" : variable)),
                        rows(
                                cell -> cell.id.equals(id) && cell.variable.equals(variable),
                                cell -> List.of(dates.format(cell.day), text(cell))));
            }
        }
    }

    private List<List<String>> rows(Predicate<Cell> keep, Function<Cell, List<String>> row) {
        return cells.stream().filter(keep).map(row).toList();
    }

    private List<List<String>> days(Function<Cell, String> time) {
        return IntStream.range(0, cells.size() / 2)
                .mapToObj(i -> List.of(
                        cells.get(2 * i).id,
                        time.apply(cells.get(2 * i)),
                        text(cells.get(2 * i)),
                        text(cells.get(2 * i + 1))))
                .toList();
    }

    private List<List<String>> wide(String variable) {
        return cells.stream()
                .map(Cell::day)
                .distinct()
                .sorted()
                .map(day -> concat(
                        List.of(dates.format(day), oneOf("", "caf\u00e9")),
                        ids.stream()
                                .map(id -> cells.stream()
                                        .filter(cell -> cell.id.equals(id)
                                                && cell.day.equals(day)
                                                && cell.variable.equals(variable))
                                        .map(this::text)
                                        .findFirst()
                                        .orElse(""))
                                .toList()))
                .toList();
    }

    private String text(Cell cell) {
        String plain = Double.isNaN(cell.value)
                ? missing
                : BigDecimal.valueOf(cell.value).stripTrailingZeros().toPlainString();
        return decimalComma && !Double.isNaN(cell.value) ? plain.replace('.', ',') : plain;
    }

    private List<List<String>> shuffled(List<List<String>> rows) {
        List<List<String>> copy = new ArrayList<>(rows);
        Collections.shuffle(copy, random);
        return copy;
    }

    private static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private void save(String name, List<List<String>> top, List<List<String>> rows) throws IOException {
        byte[] bytes = Stream.concat(top.stream(), rows.stream())
                .map(row -> row.stream()
                        .map(cell -> quotes || cell.contains(delimiter) || cell.contains("\"")
                                ? '"' + cell.replace("\"", "\"\"") + '"'
                                : cell)
                        .collect(Collectors.joining(delimiter)))
                .collect(Collectors.joining(newline, "", newline))
                .getBytes(charset);
        boolean zipped = random.nextInt(3) == 0;
        file(root + "/" + name + (zipped ? ".csv.gz" : ".csv"), zipped ? gzip(bytes) : bytes);
    }
}
