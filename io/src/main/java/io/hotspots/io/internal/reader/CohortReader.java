package io.hotspots.io.internal.reader;

import io.hotspots.core.Cohort;
import io.hotspots.core.Recipe;
import io.hotspots.io.InputException;
import io.hotspots.io.internal.file.InputFile;
import io.hotspots.io.internal.file.InputFiles;
import io.hotspots.io.internal.file.TableFormat;
import io.hotspots.io.internal.join.JoinedCohort;
import io.hotspots.io.internal.layout.LongLayout;
import io.hotspots.io.internal.layout.WideLayout;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.table.RowFilter;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.table.TableFinder;
import java.io.InputStream;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads files into a cohort. */
public final class CohortReader {
    private final Collection<TableFormat> formats;

    public CohortReader(Collection<TableFormat> formats) {
        this.formats = List.copyOf(formats);
    }

    /** Reads some columns, the self-report first, from the named files and folders; {@code -} is standard input. */
    public Cohort read(List<String> names, InputStream standardInput, Recipe recipe, List<String> columns) {
        try (InputFiles files = new InputFiles(names, standardInput, "")) {
            return read(files, recipe, columns);
        }
    }

    /** Every table of some files, whether or not it holds a column in use. */
    public List<Table> tables(List<InputFile> files, ReadingContext context) {
        return files.stream()
                .flatMap(file -> TableFinder.all(file, formats, context).stream())
                .toList();
    }

    public JoinedCohort read(InputFiles input, Recipe recipe, List<String> columns) {
        InputOptions options = InputOptions.toAnalyse(recipe, columns);
        List<InputFile> files = input.list();
        ReadingContext context = new ReadingContext(options);
        JoinedCohort cohort = new JoinedCohort(
                context,
                files.stream()
                        .map(file -> new Cohort.Source(file.name(), file.sha256()))
                        .toList());
        input.passedOverNote().ifPresent(context.notes()::add);
        List<Table> tables = files.stream()
                .flatMap(file -> TableFinder.chosen(file, formats, context).stream())
                .toList();
        if (tables.isEmpty()) {
            throw new InputException("there is no table to read; name files with a header and rows of data");
        }
        requireKeys(tables, options);
        tables.forEach(table -> context.effects().saw(table.headers()));
        options.where.forEach(condition -> RowFilter.verify(condition, tables, context.notes()));
        join(tables, input.passedOver(), false, cohort, context);
        cohort.facts.read(tables, cohort.ids());
        context.effects().requireColumns();
        context.effects().report(context.notes());
        return cohort;
    }

    /** Loads some tables, of a study that may have more, into a cohort. */
    public static JoinedCohort join(
            List<Table> tables,
            List<String> passedOver,
            boolean moreTables,
            JoinedCohort cohort,
            ReadingContext context) {
        if (context.options().isLayout("wide")) {
            new WideLayout(context, cohort).read(tables);
        } else {
            new LongLayout(context, cohort).read(tables, passedOver, moreTables);
        }
        if (cohort.size() == 0) {
            throw new InputException(tables.get(0).label() + " has a header but no rows of data; check the export"
                    + (context.options().where.isEmpty() ? "" : ", and that some row meets every --where"));
        }
        cohort.finish();
        return cohort;
    }

    private static void requireKeys(List<Table> tables, InputOptions options) {
        Stream.of(options.id.filter(name -> !name.equals(InputOptions.FILES)), options.time, options.value)
                .flatMap(Optional::stream)
                .filter(name -> !name.equals(InputOptions.NONE)
                        && tables.stream().allMatch(table -> table.find(name).isEmpty()))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(Table.unknown(name, tables));
                });
    }
}
