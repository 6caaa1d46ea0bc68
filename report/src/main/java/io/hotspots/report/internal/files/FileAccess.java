package io.hotspots.report.internal.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Keeps results as private as their inputs and as the results that they replace, on file systems with POSIX permissions. */
final class FileAccess {
    private FileAccess() {}

    /**
     * Gives each staged file the owner, group and permissions of the file that it replaces. A file that replaces none,
     * such as a further page of the report, holds the same people's data, so it follows the most private of them.
     * Then takes all rights from whoever cannot read the inputs.
     */
    static void restrict(Path folder, Path stage, Collection<String> names, List<Path> inputs) throws IOException {
        if (Files.getFileAttributeView(stage, PosixFileAttributeView.class) == null) {
            return;
        }
        Map<String, PosixFileAttributes> earlier = new LinkedHashMap<>();
        for (String name : names) {
            if (Files.isRegularFile(folder.resolve(name))) {
                earlier.put(name, Files.readAttributes(folder.resolve(name), PosixFileAttributes.class));
            }
        }
        Optional<PosixFileAttributes> strictest =
                earlier.values().stream().min(Comparator.comparingInt(FileAccess::readers));
        if (strictest.isPresent()) {
            for (String name : names) {
                copy(earlier.getOrDefault(name, strictest.get()), stage.resolve(name));
            }
        }
        InputReaders readers = new InputReaders(inputs, folder);
        for (String name : names) {
            narrow(stage.resolve(name), readers);
        }
        if (Files.getOwner(folder.resolve(Manifest.NAME)).equals(Files.getOwner(stage))) {
            narrow(folder.resolve(Manifest.NAME), readers);
        }
    }

    private static void narrow(Path file, InputReaders readers) throws IOException {
        PosixFileAttributes now = Files.readAttributes(file, PosixFileAttributes.class);
        Set<PosixFilePermission> permissions = new HashSet<>(now.permissions());
        if (!readers.includeEverybody()
                && permissions.removeAll(
                        PosixFilePermissions.fromString(readers.include(now.group()) ? "------rwx" : "---rwxrwx"))) {
            Files.setPosixFilePermissions(file, permissions);
        }
    }

    /** Whether a file is protected from writing. A superuser could write it all the same, and must not. */
    static boolean isReadOnly(Path file) throws IOException {
        return Files.getFileAttributeView(file, PosixFileAttributeView.class) == null
                ? !Files.isWritable(file)
                : !Files.getPosixFilePermissions(file).contains(PosixFilePermission.OWNER_WRITE);
    }

    /** 0 where only the owner may read, and more as the group and others may. */
    private static int readers(PosixFileAttributes file) {
        return (file.permissions().contains(PosixFilePermission.GROUP_READ) ? 1 : 0)
                + (file.permissions().contains(PosixFilePermission.OTHERS_READ) ? 2 : 0);
    }

    private static void copy(PosixFileAttributes from, Path file) throws IOException {
        PosixFileAttributeView to = requireNonNull(Files.getFileAttributeView(file, PosixFileAttributeView.class));
        Set<PosixFilePermission> permissions = new HashSet<>(from.permissions());
        try {
            to.setGroup(from.group());
            to.setOwner(from.owner());
        } catch (FileSystemException refused) {
            // Only a superuser may give a file away. What one group was allowed must not pass to another.
            if (!to.readAttributes().group().equals(from.group())) {
                permissions.removeAll(PosixFilePermissions.fromString("---rwx---"));
            }
        }
        if (!to.readAttributes().permissions().equals(permissions)) {
            to.setPermissions(permissions);
        }
    }
}
