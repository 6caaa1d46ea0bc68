package io.hotspots.app.internal.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads files into a cohort. */
public final class CohortReader {
    private final Collection<TableFormat> formats;

    public CohortReader(Collection<TableFormat> formats) {
        this.formats = List.copyOf(formats);
    }

    public Cohort read(List<InputFile> files, InputOptions options) {
        Cohort cohort = new Cohort(options);
        List<String> wanted = options.wide
                ? options.time.stream().toList()
                : Stream.of(options.columns.stream(), options.id.stream(), options.time.stream())
                        .flatMap(Function.identity())
                        .toList();
        Set<String> contents = new HashSet<>();
        List<Table> tables = new ArrayList<>();
        for (InputFile file : files) {
            if (!contents.add(file.stem() + file.sha256())) {
                throw new InputException(file.label() + " is given twice; name each file once");
            }
            TableFormat format = formats.stream()
                    .filter(candidate -> candidate.recognises(file))
                    .findFirst()
                    .orElseThrow();
            tables.addAll(Table.open(file, format.grids(file, options, cohort::note), wanted, cohort::note));
        }
        Stream.concat(options.id.stream(), options.time.stream())
                .filter(name -> !name.equals(KeyColumns.NONE)
                        && tables.stream().allMatch(table -> table.find(name).isEmpty()))
                .forEach(tables.get(0)::require);
        if (options.wide) {
            new WideLayout(options, cohort).read(tables);
        } else {
            new LongLayout(options, cohort).read(tables);
        }
        if (cohort.size() == 0) {
            throw new InputException(tables.get(0).label() + " has a header but no rows of data; check the export");
        }
        cohort.finish();
        return cohort;
    }
}
