package io.hotspots.report.internal.files;

import static java.nio.file.attribute.PosixFilePermission.GROUP_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Who, besides the owner, can read every input of a run. Nobody can where one came through a pipe. */
final class InputReaders {
    /** A file, or a folder on the way to it, that not everybody can pass. */
    private record Barrier(GroupPrincipal group, boolean admitsGroup) {}

    private final Set<Barrier> barriers = new HashSet<>();
    private boolean nobody;

    /** A folder that holds the results as well guards them as it does the input, and so does not count. */
    InputReaders(List<Path> inputs, Path results) throws IOException {
        Path folder = results.toRealPath();
        for (Path named : inputs) {
            Path input = archiveOf(named);
            if (input.toString().equals("-") || !(Files.isRegularFile(input) || Files.isDirectory(input))) {
                nobody = true;
                continue;
            }
            try {
                for (Path step = input.toRealPath();
                        step != null && !folder.startsWith(step);
                        step = step.getParent()) {
                    add(Files.readAttributes(step, PosixFileAttributes.class));
                }
            } catch (IOException deleted) {
                // A shell's here-document is a file that no longer has a name.
                nobody = true;
            }
        }
    }

    /** The archive of a member such as {@code export.zip/diary.csv}; any other input as it is. */
    private static Path archiveOf(Path input) {
        for (Path outer = input.getParent(); outer != null; outer = outer.getParent()) {
            if (Files.isRegularFile(outer)) {
                return outer;
            }
        }
        return input;
    }

    private void add(PosixFileAttributes step) {
        boolean group = step.permissions().contains(step.isDirectory() ? GROUP_EXECUTE : GROUP_READ);
        boolean others = step.permissions().contains(step.isDirectory() ? OTHERS_EXECUTE : OTHERS_READ);
        if (!group || !others) {
            barriers.add(new Barrier(step.group(), group));
        }
    }

    boolean includeEverybody() {
        return !nobody && barriers.isEmpty();
    }

    boolean include(GroupPrincipal group) {
        return !nobody && barriers.stream().allMatch(barrier -> barrier.admitsGroup && barrier.group.equals(group));
    }
}
