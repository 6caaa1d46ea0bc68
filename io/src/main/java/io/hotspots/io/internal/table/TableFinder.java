package io.hotspots.io.internal.table;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.file.CellGrid;
import io.hotspots.io.internal.file.InputFile;
import io.hotspots.io.internal.file.TableFormat;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.text.Phrases;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the tables in a file: its delimiter or sheets, its sections, and the header of each. */
public final class TableFinder {
    /** Up to this size, a workbook is searched for further tables though nothing points to any. */
    private static final long SMALL_WORKBOOK = 1 << 19;

    private static final int ROWS_WORTH_A_NOTE = 5;

    private final InputFile file;
    private final ReadingContext context;
    private final InputOptions options;
    private @Nullable InputException fault;

    private TableFinder(InputFile file, ReadingContext context) {
        this.file = file;
        this.context = context;
        options = context.options();
    }

    /** Every table of a file. Only a file that was found in a folder may have none. */
    public static List<Table> all(InputFile file, Collection<TableFormat> formats, ReadingContext context) {
        TableFormat format = formats.stream()
                .filter(candidate -> candidate.recognises(file))
                .findFirst()
                .orElseThrow();
        return new TableFinder(file, context).tables(format.grids(file, context));
    }

    /** The tables of a file that best fit what the user asked for. */
    public static List<Table> chosen(InputFile file, Collection<TableFormat> formats, ReadingContext context) {
        List<Table> tables = all(file, formats, context);
        return tables.size() < 2 ? tables : new TableFinder(file, context).choose(tables);
    }

    private List<Table> tables(List<CellGrid> grids) {
        List<Table> tables = new ArrayList<>();
        grids.forEach(grid -> whole(grid).ifPresent(tables::add));
        List<Table> kept =
                tables.isEmpty() || tables.get(0).grid.delimiter().isEmpty() ? tables : List.of(delimited(tables));
        if (fault != null
                && kept.stream()
                        .allMatch(table ->
                                table.header.matches() == 0 && table.headers().size() < 2)) {
            throw fault;
        }
        List<Table> parts =
                kept.stream().flatMap(table -> sections(table).stream()).toList();
        List<Table> headless =
                parts.stream().filter(table -> table.header.absent()).toList();
        for (Table table : headless) {
            String text =
                    "row " + table.header.row().number() + " holds numbers or dates, and no header names the columns;"
                            + " add a header such as participant,date,stress, with a row for each day below it";
            if (file.named && headless.size() == parts.size()) {
                throw new InputException(table.label() + ": " + text);
            }
            table.note("it was not read, as " + text + ".");
        }
        if (kept.isEmpty() && file.named) {
            throw new InputException(file.label() + " is empty; it needs a header and rows of data");
        } else if (kept.isEmpty()) {
            context.notes().about(file.label(), "it is empty, and was not read.");
        }
        parts.forEach(Table::adoptStamp);
        return parts.stream().filter(table -> !table.header.absent()).toList();
    }

    private Optional<Table> whole(CellGrid grid) {
        List<TableRow> top = new ArrayList<>();
        try {
            grid.read(row -> top.add(row) && top.size() < TableHeader.SEARCH);
        } catch (InputException e) {
            // A wrong delimiter can trip over quotes. With the right one, the fault recurs as the rows are read.
            fault = fault == null && !grid.delimiter().equals(Optional.of(' ')) ? e : fault;
        }
        return TableHeader.among(top, file, options)
                .filter(header ->
                        !grid.delimiter().equals(Optional.of(' ')) || header.alike() > Math.max(1, top.size() * 0.8))
                .map(header -> new Table(file, grid, header, Integer.MAX_VALUE, false, context));
    }

    /** Spaces part cells only where nothing else does. */
    private static Table delimited(List<Table> ways) {
        Comparator<Table> fit = Comparator.<Table>comparingInt(table -> table.header.matches())
                .thenComparingInt(table -> table.header.alike());
        return ways.stream()
                .reduce((a, b) -> fit.compare(b, a) > 0
                                && (a.header.alike() <= 1 || !b.grid.delimiter().equals(Optional.of(' ')))
                        ? b
                        : a)
                .orElseThrow();
    }

    private List<Table> sections(Table whole) {
        boolean mayBeSeveral = !whole.header.title().isEmpty()
                || (whole.grid.delimiter().isPresent()
                        ? file.survey().mayHaveBlankLines()
                        : file.survey().size() < SMALL_WORKBOOK || whole.header.matches() == 0);
        List<StackedTables.Section> sections;
        try {
            sections = mayBeSeveral ? StackedTables.of(whole.grid, options.settings) : List.of();
        } catch (InputException e) {
            // The fault recurs if the table is in use.
            return List.of(whole);
        }
        if (sections.size() < 2) {
            return List.of(whole);
        }
        // A few lines about the export are no table, and no reason to give each message a row number.
        Predicate<StackedTables.Section> large = section -> section.top().size() >= ROWS_WORTH_A_NOTE;
        List<Table> tables = new ArrayList<>();
        StackedTables.Section preamble = sections.get(0);
        boolean several = sections.size() > 2
                || large.test(preamble)
                || whole.header.row().number() < preamble.end();
        for (StackedTables.Section section : sections) {
            TableHeader.among(section.top(), file, options)
                    .filter(header -> large.test(section)
                            || !section.equals(preamble)
                            || header.matches() > 0
                            || header.row().cells().equals(whole.header.row().cells()))
                    .ifPresent(
                            header -> tables.add(new Table(file, whole.grid, header, section.end(), several, context)));
        }
        return tables.isEmpty() ? List.of(whole) : tables;
    }

    /** The best table, those that go on with it, and any other that has a wanted column that they lack. */
    private List<Table> choose(List<Table> tables) {
        Comparator<Table> fit = Comparator.<Table>comparingInt(table -> table.header.matches())
                .thenComparing(table -> table.header.matches() == 0 && table.header.looksTidy())
                .thenComparing(table -> table.headers().size() > 1)
                .thenComparing(Table::hasTimes);
        Table best =
                tables.stream().reduce((a, b) -> fit.compare(b, a) > 0 ? b : a).orElseThrow();
        List<Table> chosen = new ArrayList<>(List.of(best));
        for (Table table : tables) {
            if (!chosen.contains(table)
                    && (adds(table, chosen) || chosen.stream().anyMatch(other -> continues(table, other)))) {
                chosen.add(table);
            }
        }
        for (Table table : tables) {
            for (String column : options.columns) {
                if (!chosen.contains(table)
                        && table.grid.equals(best.grid)
                        && table.find(column).isPresent()) {
                    throw new InputException(
                            file.label() + " has unlike tables that both hold '" + column + "', at rows "
                                    + best.header.row().number() + " and "
                                    + table.header.row().number()
                                    + "; rename the column in one, or give them the same header if they are one table");
                }
            }
        }
        if (chosen.size() < tables.size()) {
            boolean sheets = tables.stream().anyMatch(table -> !table.grid.equals(best.grid));
            context.notes()
                    .about(
                            file.label(),
                            "only "
                                    + Phrases.some(
                                            chosen.stream().map(Table::part).toList())
                                    + (chosen.size() == 1 ? " was" : " were") + " read"
                                    + (sheets
                                            ? "; choose another with --sheet."
                                            : ", of " + tables.size() + " tables."));
        }
        return chosen;
    }

    private boolean adds(Table table, List<Table> chosen) {
        return options.wanted().stream()
                .anyMatch(name -> table.find(name).isPresent()
                        && chosen.stream().allMatch(other -> other.find(name).isEmpty()));
    }

    /** A study may have a sheet for each site, person or month. One that lacks the days is a summary. */
    private boolean continues(Table table, Table other) {
        boolean alike = Set.copyOf(table.headers()).equals(Set.copyOf(other.headers()));
        if (alike || table.grid.equals(other.grid)) {
            return alike;
        }
        boolean inUse = options.isLayout("wide")
                || (table.header.looksTidy() && other.header.looksTidy())
                || options.columns.stream().anyMatch(name -> table.find(name).isPresent());
        return inUse && table.hasTimes() == other.hasTimes();
    }
}
