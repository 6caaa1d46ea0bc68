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
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Keeps results as private as those that they replace, on file systems with POSIX permissions. */
final class FileAccess {
    private FileAccess() {}

    /**
     * Gives each staged file the owner, group and permissions of the file that it replaces. A file that replaces none,
     * such as a further page of the report, holds the same people's data, so it follows the most private of them.
     */
    static void inherit(Path folder, Path stage, Collection<String> names) throws IOException {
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
