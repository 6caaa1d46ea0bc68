package io.hotspots.io.internal.file;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.text.Phrases;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files that some arguments name. A folder stands for the tables in it, at any depth. */
public final class InputFiles implements AutoCloseable {
    private static final Pattern TABLE = Pattern.compile("(?i).*\\.(csv|tsv|tab|txt|dat|psv|xls[xm])(\\.gz)?");

    private final List<InputFile> files = new ArrayList<>();
    private final List<String> passedOver = new ArrayList<>();

    /** Opens the files. Unless the frame is empty, it is the name of a data frame that standard input holds. */
    public InputFiles(List<String> names, InputStream standardInput, String frame) {
        try {
            for (String name : names) {
                if (isFolder(name)) {
                    tablesIn(name, passedOver)
                            .forEach(table -> files.add(new InputFile(table, standardInput, "", false, null)));
                } else {
                    files.add(new InputFile(name, standardInput, frame, true, null));
                }
            }
            requireDistinct();
        } catch (InputException e) {
            close();
            throw e;
        }
    }

    public List<InputFile> list() {
        return files;
    }

    /** The files in folders that are not tables. */
    public List<String> passedOver() {
        return passedOver;
    }

    @Override
    public void close() {
        files.forEach(InputFile::close);
    }

    public static boolean isFolder(String name) {
        try {
            return !name.equals("-") && !name.isEmpty() && Files.isDirectory(Path.of(name));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    public static List<String> tablesIn(String folder, List<String> others) {
        List<String> found = new ArrayList<>();
        walk(Path.of(folder), new HashSet<>(), found);
        Map<Boolean, List<String>> byKind =
                found.stream().sorted().collect(Collectors.partitioningBy(TABLE.asMatchPredicate()));
        List<String> tables = byKind.getOrDefault(true, List.of());
        others.addAll(byKind.getOrDefault(false, List.of()));
        if (tables.isEmpty()) {
            throw new InputException("the folder " + folder + " holds no CSV, TSV or xlsx file"
                    + (found.isEmpty()
                            ? ""
                            : ", only " + Phrases.some(others) + "; save those as CSV, or name them one by one"));
        }
        return tables;
    }

    /** Leaves out hidden files, the lock files of spreadsheets, and our own results. */
    private static void walk(Path folder, Set<Path> visited, List<String> found) {
        try (Stream<Path> entries = Files.list(folder)) {
            if (!visited.add(folder.toRealPath())) {
                return;
            }
            for (Path entry : entries.sorted().toList()) {
                if (String.valueOf(entry.getFileName()).matches("(\\.|~\\$|__MACOSX).*") || isResult(entry)) {
                    continue;
                }
                if (Files.isDirectory(entry)) {
                    walk(entry, visited, found);
                } else if (Files.isRegularFile(entry) || !Files.exists(entry)) {
                    found.add(entry.toString());
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("cannot list the folder " + folder + "; check that you may read it");
        }
    }

    private static boolean isResult(Path entry) {
        Predicate<Path> holdsResults = folder ->
                Stream.of("result.json", "recipe.yaml").map(folder::resolve).allMatch(Files::exists);
        return Files.isDirectory(entry) && holdsResults.test(entry);
    }

    /** Two people's files may be equal, as when both are empty, so only files of one folder are compared. */
    private void requireDistinct() {
        Map<List<String>, InputFile> seen = new HashMap<>();
        for (InputFile file : files) {
            InputFile twin = seen.putIfAbsent(List.of(file.folders().toString(), file.stem(), file.sha256()), file);
            if (twin != null) {
                throw new InputException(file.label() + " is given twice; name each file once");
            }
        }
    }
}
