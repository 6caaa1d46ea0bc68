package io.hotspots.io.internal.table;

import io.hotspots.api.SettingException;
import io.hotspots.io.InputException;
import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.cell.NumberText;
import io.hotspots.io.internal.cell.UnixTime;
import io.hotspots.io.internal.file.CellGrid;
import io.hotspots.io.internal.file.InputFile;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Question;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows under one header, as far as {@code --where} keeps them. */
public final class Table {
    private static final int SAMPLE_CELLS = 250_000;
    private static final int CELLS_JUDGED = 50;

    public final InputFile file;
    public final CellGrid grid;
    public final TableHeader header;
    public final ReadingContext context;

    private final List<String> names = new ArrayList<>();

    /** Whether the date in the file's name stands in for a column of times. */
    private boolean stamped;

    private final int end;
    private final boolean oneOfSeveral;

    private final NavigableSet<Integer> repeatedHeaders = new TreeSet<>();
    private @Nullable List<TableRow> sample;
    private boolean sampleIsAll;
    private List<Integer> totals = List.of();

    Table(InputFile file, CellGrid grid, TableHeader header, int end, boolean oneOfSeveral, ReadingContext context) {
        this.file = file;
        this.grid = grid;
        this.header = header;
        this.end = end;
        this.oneOfSeveral = oneOfSeveral;
        this.context = context;
        names.addAll(header.names());
    }

    /** Gives a table without times the date in its file's name, as one more column. */
    void adoptStamp() {
        stamped = !file.stamp.isEmpty() && !hasTimes();
        if (stamped) {
            names.add("file date");
        }
    }

    /** The message for a column that none of some tables has. */
    public static String unknown(String name, List<Table> tables) {
        return unknown(name, tables, List.of());
    }

    /** The same, where tidy tables hold further variables. */
    public static String unknown(String name, List<Table> tables, Collection<String> variables) {
        List<String> valid = Stream.concat(
                        tables.stream().flatMap(table -> table.headers().stream()), variables.stream())
                .filter(header -> !header.isEmpty())
                .distinct()
                .toList();
        return Phrases.some(tables.stream().map(Table::label).toList()) + ": "
                + SettingException.unknown("column", name, valid).getMessage();
    }

    public String label() {
        return part().isEmpty() ? file.label() : file.label() + ", " + part();
    }

    /** Which part of its file the table is; empty where it is the whole. */
    String part() {
        String section = header.title().isEmpty()
                ? "table at row " + header.row().number()
                : "table " + Phrases.quoted(header.title());
        return Stream.concat(
                        grid.sheet().stream().map(sheet -> "sheet '" + sheet + "'"),
                        oneOfSeveral ? Stream.of(section) : Stream.empty())
                .collect(Collectors.joining(", "));
    }

    /** The name of its file and of any sheet, either of which may say what a column called "value" holds. */
    public String stem() {
        return file.stem() + grid.sheet().map(sheet -> "_" + sheet).orElse("");
    }

    public boolean sharesItsSheet() {
        return oneOfSeveral;
    }

    /** Says what was decided about this table. */
    public void note(String text) {
        context.notes().about(label(), text);
    }

    public List<String> headers() {
        return names;
    }

    public String name(int column) {
        return column < names.size() ? names.get(column) : "";
    }

    /** The column of a name: as spelled or, failing that, apart from case and spaces. */
    public OptionalInt find(String name) {
        int[] exact = columns(column -> name(column).equals(name));
        int[] found = exact.length > 0 ? exact : columns(column -> Names.same(name(column), name));
        if (found.length > 1) {
            throw error(
                    header.row(),
                    found[1],
                    "column " + (found[0] + 1) + " is also called '" + name + "'; rename one of them");
        }
        return IntStream.of(found).findFirst();
    }

    public int require(String name) {
        return find(name).orElseThrow(() -> new InputException(unknown(name, List.of(this))));
    }

    /** Whether a column has the name or the first cell of a time. */
    boolean hasTimes() {
        return named(Vocabulary.DATE, Vocabulary.DAY_NUMBER).length > 0
                || context.options()
                        .time
                        .map(this::find)
                        .orElse(OptionalInt.empty())
                        .isPresent()
                || firstRow().stream()
                        .flatMap(row -> row.cells().stream())
                        .anyMatch(cell -> Cells.isDate(cell) || UnixTime.isLikely(cell));
    }

    private List<TableRow> firstRow() {
        List<TableRow> first = new ArrayList<>();
        read(row -> !first.add(row));
        return first;
    }

    /** The columns whose names are of any of some kinds. */
    public int[] named(Vocabulary... kinds) {
        return columns(column -> Vocabulary.any(name(column), kinds));
    }

    /** A cell as an id, in which a stored number is written as it is shown. */
    public String id(TableRow row, int column) {
        String cell = row.cell(column);
        if (cell.startsWith(Cells.UNCALCULATED)) {
            throw fault(row, column, "is no id");
        }
        return cell.endsWith("E0") && cell.matches("\\d+\\.\\d{3}E0") ? cell.substring(0, cell.length() - 2) : cell;
    }

    /** The cells of a column in the sample. */
    public Stream<String> cells(int column) {
        return sample().stream().map(row -> row.cell(column));
    }

    /** The same as numbers, with NaN for any other cell. */
    public double[] numbers(int column) {
        return cells(column).mapToDouble(cell -> NumberText.of(cell).value()).toArray();
    }

    public int[] columns(IntPredicate test) {
        return IntStream.range(0, names.size()).filter(test).toArray();
    }

    /** The first rows of data. */
    public List<TableRow> sample() {
        if (sample == null) {
            List<TableRow> rows = new ArrayList<>();
            // Beside the variables and two keys, there is nothing to weigh.
            boolean bare = names.size() <= context.options().columns.size() + 2;
            int most = SAMPLE_CELLS / Math.max(1, names.size()) / (bare ? 5 : 1) + 1;
            read(row -> rows.add(row) && rows.size() < most);
            sampleIsAll = rows.size() < most;
            sample = rows;
        }
        return sample;
    }

    public boolean isEmpty() {
        return firstRow().isEmpty();
    }

    /** Lets go of the sample, so that many tables can be open at once. */
    public void release() {
        sample = null;
    }

    /** Whether most of a column's first values pass a test. */
    public boolean holds(int column, Predicate<String> test) {
        int count = 0;
        int passed = 0;
        for (Iterator<TableRow> rows = sample().iterator(); rows.hasNext() && count < CELLS_JUDGED; ) {
            String cell = rows.next().cell(column);
            if (!Cells.isMissing(cell)) {
                count++;
                passed += test.test(cell) ? 1 : 0;
                if (2 * Math.max(passed, count - passed) > CELLS_JUDGED) {
                    break;
                }
            }
        }
        return 2 * passed > count;
    }

    /** Visits every row of data. */
    public void forEach(Consumer<TableRow> visitor) {
        read(row -> {
            visitor.accept(row);
            return true;
        });
    }

    /** Visits the rows of data, and gives notes on rows that are none, or that end early. */
    public void load(Consumer<TableRow> visitor) {
        if (header.rowNames()) {
            note("each row starts with a name that has no header, as R writes them; those were left out.");
        }
        if (!header.labels().isEmpty()) {
            note("read as labels of the columns, not as data: row "
                    + Phrases.runs(
                            header.labels().stream().map(TableRow::number).toList(), Integer::toString) + ".");
        }
        int width = names.size();
        long[] shortRows = {0, 0};
        forEach(row -> {
            if (row.width() > width) {
                throw fault(
                        row,
                        row.width() - 1,
                        "lies beyond the last header; name its column, or put quotes around a cell that holds the delimiter");
            }
            if (row.cells().size() < width && grid.delimiter().isPresent() && shortRows[0]++ == 0) {
                shortRows[1] = row.number();
            }
            visitor.accept(row);
        });
        if (!totals.isEmpty()) {
            note("read as totals, not as data: row " + Phrases.runs(totals, Integer::toString) + ".");
        }
        if (shortRows[0] > 0) {
            note("rows with fewer cells than the header: " + shortRows[0] + ", from row " + shortRows[1]
                    + ". Their last columns count as missing; check that no cell was dropped before those.");
        }
        release();
    }

    /** Reads the rows of data for as long as the visitor returns true. */
    public void read(Predicate<TableRow> visitor) {
        if (sample != null && sampleIsAll) {
            for (TableRow row : sample) {
                if (!visitor.test(row)) {
                    return;
                }
            }
        } else {
            Predicate<TableRow> kept = RowFilter.on(this, context.options().where);
            readUnfiltered(row -> !kept.test(row) || visitor.test(row));
        }
    }

    /** Files that were pasted together repeat their header and labels, which are no data. */
    void readUnfiltered(Predicate<TableRow> visitor) {
        TableRow top = header.row();
        TotalRows rows = new TotalRows(visitor);
        grid.read(whole -> {
            TableRow row = header.perRow() ? whole.cutTo(top.width()) : whole;
            if (row.number() >= end) {
                return false;
            } else if (row.number() <= top.number() || isLabel(row)) {
                return true;
            } else if (row.cell(0).equals(top.cell(0)) && row.cells().equals(top.cells())) {
                repeatedHeaders.add(row.number());
                return true;
            }
            return rows.test(stamped ? withStamp(row) : row);
        });
        if (!rows.leftOut().isEmpty()) {
            totals = rows.leftOut();
        }
    }

    private TableRow withStamp(TableRow row) {
        List<String> cells = new ArrayList<>(
                row.cutTo(Math.max(row.width(), names.size() - 1)).cells());
        cells.add(names.size() - 1, file.stamp);
        return new TableRow(row.number(), cells, row.afterGap(), row.emptyAbove());
    }

    public boolean repeatsHeader() {
        return !repeatedHeaders.isEmpty() && !header.perRow();
    }

    /** The number of the header that a row which has been read is under. */
    public int headerAbove(int row) {
        Integer repeated = repeatedHeaders.floor(row);
        return repeated == null ? header.row().number() : repeated;
    }

    public InputException error(TableRow row, int column, String fault) {
        String name = name(column);
        String cell = row.cell(column);
        if (cell.startsWith(Cells.UNCALCULATED)) {
            fault = "the formula " + Phrases.quoted(cell.substring(cell.indexOf('=')))
                    + " was never calculated; open the workbook in a spreadsheet, recalculate all of it, and save it";
        } else if (cell.startsWith("{\"")) {
            fault = "the cell holds JSON, as in " + Phrases.quoted(cell)
                    + "; give each of its fields a column, or save the whole table as JSON";
        }
        return new InputException(label() + (row.number() == 0 ? "" : ", row " + row.number()) + ", column "
                + (name.isEmpty() ? Integer.toString(column + 1) : "'" + name + "'") + ": " + fault);
    }

    /** A refusal that a key of the recipe would settle, with the likeliest answer. */
    public InputException question(String key, String answer, String text) {
        return Question.settledBy(key, answer, new InputException(label() + ": " + text));
    }

    /** An error that starts by quoting the cell. */
    public InputException fault(TableRow row, int column, String what) {
        return error(row, column, Phrases.quoted(row.cell(column)) + " " + what);
    }

    private boolean isLabel(TableRow row) {
        return !header.labels().isEmpty()
                && header.labels().stream().anyMatch(label -> label.cells().equals(row.cells()));
    }
}
