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
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files that some arguments name. A folder or a zip file stands for the tables in it, at any depth. */
public final class InputFiles implements AutoCloseable {
    /** Hidden files, the lock files of spreadsheets, and the shadow files of macOS. */
    static final Pattern HIDDEN = Pattern.compile("(?!" + EarlierResults.LIST + "$)(\\.|~\\$|__MACOSX).*");

    private static final Pattern TABLE =
            Pattern.compile("(?i).*\\.((csv|tsv|tab|txt|dat|psv|xls[xm]|jsonl?|ndjson)(\\.gz)?|zip)");

    private static final Pattern STAMP = Pattern.compile("(?<!\\d)(20\\d\\d)[-_.]?([01]\\d)[-_.]?([0-3]\\d)"
            + "(?:[-T _]([0-2]\\d)[-_:.]?([0-5]\\d)(?:[-_:.]?[0-5]\\d)?(Z|[+-]\\d\\d[_:]?\\d\\d)?)?(?!\\d)");

    private final List<InputFile> files = new ArrayList<>();
    private final List<InputFile> opened = new ArrayList<>();
    private final List<ZipFolder> zips = new ArrayList<>();
    private final List<String> passedOver = new ArrayList<>();

    /** Opens the files. Unless the frame is empty, it is the name of a data frame that standard input holds. */
    public InputFiles(List<String> names, InputStream standardInput, String frame) {
        try {
            for (String name : names) {
                if (isFolder(name)) {
                    tablesIn(name, passedOver)
                            .forEach(table -> add(new InputFile(table, standardInput, "", false, null)));
                } else {
                    add(new InputFile(name, standardInput, frame, true, null));
                }
            }
            requireDistinct();
            readStamps();
        } catch (InputException e) {
            close();
            throw e;
        }
    }

    /** One file, or those in it. */
    public InputFiles(InputFile file) {
        add(file);
    }

    public List<InputFile> list() {
        return files;
    }

    /** The files in folders that are not tables. */
    public List<String> passedOver() {
        return passedOver;
    }

    /** What to say of those, if there are any. */
    public Optional<String> passedOverNote() {
        return Optional.of("Not read, as they are not CSV, TSV, xlsx or JSON files: " + Phrases.some(passedOver) + ".")
                .filter(unused -> !passedOver.isEmpty());
    }

    @Override
    public void close() {
        zips.forEach(ZipFolder::close);
        opened.forEach(InputFile::close);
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
        return tables("the folder " + folder, found, name -> () -> Files.newInputStream(Path.of(name)), others);
    }

    private void add(InputFile file) {
        opened.add(file);
        if (file.head().startsWith("PK\3\4") && !file.name().matches("(?i).*\\.xls[xm](\\.gz)?")) {
            ZipFolder zip = new ZipFolder(file);
            zips.add(zip);
            if (!zip.isDocument()) {
                // A zip file that lies among the tables may hold anything.
                for (String name : tables(file.named ? file.label() : "", zip.names(), zip::content, passedOver)) {
                    if (name.matches("(?i).*\\.zip")) {
                        throw new InputException(
                                name + " is a zip file within another; unpack the outer one, and name its folder");
                    }
                    InputFile entry = zip.open(name);
                    opened.add(entry);
                    files.add(entry);
                }
                return;
            }
        }
        files.add(file);
    }

    /** The tables among some paths, without our own results. A place that has a name must hold one. */
    private static List<String> tables(
            String place, List<String> paths, Function<String, InputFile.Bytes> content, List<String> others) {
        Set<String> found = new TreeSet<>(paths);
        EarlierResults.removeFrom(found, content);
        List<String> tables = new ArrayList<>();
        found.forEach(name -> (TABLE.matcher(name).matches() ? tables : others).add(name));
        if (tables.isEmpty() && !place.isEmpty()) {
            throw new InputException(place + " holds no CSV, TSV, xlsx or JSON file"
                    + (others.isEmpty()
                            ? ""
                            : ", only " + Phrases.some(others) + "; save those as CSV, or name them one by one"));
        }
        return tables;
    }

    private static void walk(Path folder, Set<Path> visited, List<String> found) {
        try (Stream<Path> entries = Files.list(folder)) {
            if (!visited.add(folder.toRealPath())) {
                return;
            }
            for (Path entry : entries.sorted().toList()) {
                if (HIDDEN.matcher(String.valueOf(entry.getFileName())).matches()) {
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

    /** Two people's files may be equal, as when both are empty, so only files of one folder are compared. */
    private void requireDistinct() {
        Set<String> unpacked = files.stream()
                .filter(InputFile::isOnDisk)
                .map(file -> file.stem() + file.sha256())
                .collect(Collectors.toSet());
        // A download often stays beside its unpacked copy.
        files.removeIf(file -> !file.isOnDisk() && unpacked.contains(file.stem() + file.sha256()));
        Set<List<String>> seen = new HashSet<>();
        for (InputFile file : files) {
            if (!seen.add(List.of(file.folders().toString(), file.stem(), file.sha256()))) {
                throw new InputException(file.label() + " is given twice; name each file once");
            }
        }
    }

    /** Where paths differ in nothing but a date, it is that of their rows, and not that of an export. */
    private void readStamps() {
        Function<InputFile, String> path = file -> String.join("/", file.folders()) + "/" + file.stem();
        Set<String> paths = files.stream().map(path).collect(Collectors.toSet());
        if (paths.stream()
                        .map(one -> STAMP.matcher(one).replaceAll(""))
                        .distinct()
                        .count()
                < paths.size()) {
            files.forEach(file -> STAMP.matcher(path.apply(file))
                    .results()
                    .forEach(found -> file.stamp = found.group(1) + "-" + found.group(2) + "-" + found.group(3)
                            + (found.group(4) == null ? "" : " " + found.group(4) + ":" + found.group(5))
                            + Objects.requireNonNullElse(found.group(6), "").replace('_', ':')));
        }
    }
}
