package io.hotspots.io.internal.reader;

import io.hotspots.api.SettingException;
import io.hotspots.core.Recipe;
import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.file.InputFiles;
import io.hotspots.io.internal.file.TableFormat;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Vocabulary;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Spells out the passive measures that a recipe gives as patterns, such as {@code gps_*}, from the names in files. */
public final class MeasurePatterns {
    private MeasurePatterns() {}

    /** The recipe with each pattern replaced by its measures, in the files' order. Columns with another role are left out. */
    public static Recipe spelledOut(Recipe recipe, List<String> files) {
        List<String> measures = recipe.get("x");
        if (measures.stream().noneMatch(name -> name.contains("*"))) {
            return recipe;
        }
        if (!files.stream()
                .allMatch(name -> InputFiles.isFolder(name) || Files.isRegularFile(Path.of(name)) || isAbsent(name))) {
            throw new SettingException(
                    "a pattern in --x needs files that can be read twice; save the input to a file, or name each measure");
        }
        Set<String> taken = Stream.concat(
                        recipe.facts().stream(),
                        Stream.of("y", "id", "time", "event", "adjust").flatMap(key -> recipe.get(key).stream()))
                .map(Names::key)
                .collect(Collectors.toSet());
        List<String> offered = variables(recipe, files).stream()
                .filter(name -> taken.add(Names.key(name)))
                .toList();
        return recipe.with(
                "x",
                measures.stream()
                        .flatMap(name -> name.contains("*") && !offered.contains(name)
                                ? matches(name, offered).stream()
                                : Stream.of(name))
                        .distinct()
                        .toArray());
    }

    /** The reading itself reports a file that is not there. */
    private static boolean isAbsent(String name) {
        return !name.equals("-") && Files.notExists(Path.of(name));
    }

    private static List<String> matches(String pattern, List<String> offered) {
        Pattern glob = Pattern.compile(
                Stream.of(pattern.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*")),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL);
        List<String> found = offered.stream().filter(glob.asMatchPredicate()).toList();
        if (found.isEmpty()) {
            throw new SettingException(Phrases.flag("x", pattern) + " matches no measure"
                    + (offered.isEmpty() ? "" : "; the files have " + Phrases.someQuoted(offered)));
        }
        return found;
    }

    private static List<String> variables(Recipe recipe, List<String> names) {
        ReadingContext context = new ReadingContext(InputOptions.toLook(recipe, recipe.get("y")));
        try (InputFiles files = new InputFiles(names, InputStream.nullInputStream(), "")) {
            return new CohortReader(TableFormat.builtIn())
                    .tables(files.list(), context).stream()
                            .flatMap(table -> variables(table, context.options()).stream())
                            .toList();
        }
    }

    /** A wide table's name, the names in a tidy table, or the headers of the columns that hold values and are no keys. */
    private static List<String> variables(Table table, InputOptions options) {
        if (options.isLayout("wide")) {
            return options.facts.stream().anyMatch(name -> table.find(name).isPresent())
                    ? List.of()
                    : List.of(table.file.stem());
        }
        Set<String> found = new LinkedHashSet<>();
        int[] naming = options.isLayout("long") ? new int[0] : table.named(Vocabulary.VARIABLE);
        if (naming.length > 0) {
            table.forEach(row -> found.add(row.cell(naming[0])));
        } else {
            IntStream.of(table.columns(column -> holdsValues(table, column, options)))
                    .forEach(column -> found.add(table.name(column)));
        }
        found.remove("");
        table.release();
        return List.copyOf(found);
    }

    private static boolean holdsValues(Table table, int column, InputOptions options) {
        return !Vocabulary.any(
                        table.name(column),
                        Vocabulary.PERSON,
                        Vocabulary.RECORD,
                        Vocabulary.QUALIFIED_PERSON,
                        Vocabulary.DATE,
                        Vocabulary.DAY_NUMBER)
                && table.holds(
                        column,
                        cell -> Cells.isQuantity(cell) || Cells.isFlag(cell) || options.settings.mentions(cell));
    }
}
