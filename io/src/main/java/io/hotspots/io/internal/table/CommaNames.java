package io.hotspots.io.internal.table;

import io.hotspots.api.SettingException;
import io.hotspots.core.Recipe;
import io.hotspots.io.InputException;
import io.hotspots.io.internal.file.InputFile;
import io.hotspots.io.internal.file.InputFiles;
import io.hotspots.io.internal.file.TableFormat;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.text.Names;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the names with commas in the headers of some files, so that a list of columns can be split around them. */
public final class CommaNames {
    private static final int MOST_FILES = 20;
    private static final int TOP_BYTES = 1 << 16;

    private CommaNames() {}

    /** Tells a name with commas that a header has, unless each of its parts is a column too. Pipes are left unread. */
    public static Predicate<String> in(List<String> names, Recipe recipe) {
        Set<String> headers = new HashSet<>();
        names.stream()
                .flatMap(CommaNames::files)
                .limit(MOST_FILES)
                .forEach(name -> headers.addAll(headers(name, recipe)));
        return name -> headers.contains(Names.key(name))
                && !Stream.of(name.split(",", -1)).map(Names::key).allMatch(headers::contains);
    }

    private static Stream<String> files(String name) {
        try {
            return InputFiles.isFolder(name)
                    ? InputFiles.tablesIn(name, new ArrayList<>()).stream()
                    : Stream.of(name).filter(one -> !one.equals("-") && Files.isRegularFile(Path.of(one)));
        } catch (InputException | InvalidPathException e) {
            return Stream.empty();
        }
    }

    /** Any fault is left for the reading itself to report. */
    private static List<String> headers(String name, Recipe recipe) {
        try (InputFiles files = new InputFiles(InputFile.top(name, TOP_BYTES))) {
            ReadingContext context = new ReadingContext(
                    InputOptions.toLook(recipe.with("missing").with("levels").with("aggregate"), List.of()));
            return files.list().stream()
                    .limit(MOST_FILES)
                    .flatMap(file -> TableFinder.all(file, TableFormat.builtIn(), context).stream())
                    .flatMap(table -> table.headers().stream())
                    .map(Names::key)
                    .toList();
        } catch (InputException | SettingException e) {
            return List.of();
        }
    }
}
