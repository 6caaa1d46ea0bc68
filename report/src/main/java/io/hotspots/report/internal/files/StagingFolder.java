package io.hotspots.report.internal.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The hidden folder in which a run writes its files until all are complete. Only its owner may enter it.
 *
 * <p>The run holds a lock on a file inside. The system drops that lock when the process ends, however it ends, so a
 * later run can tell what a killed run left behind from the work of one that is still going.
 */
record StagingFolder(Path path, FileChannel lock) {
    private static final String PREFIX = ".unfinished-";
    private static final String EARLIER = ".earlier-";
    private static final String LOCK = ".lock";

    /** The names of this process's folders. It must not open their lock files again, as closing one drops the lock. */
    private static final Set<String> OURS = ConcurrentHashMap.newKeySet();

    /** Clears what killed runs left in a folder, and starts a new staging folder there. */
    static synchronized StagingFolder in(Path folder) throws IOException {
        for (Path other : hidden(folder, PREFIX)) {
            if (!OURS.contains(name(other))) {
                clearIfAbandoned(other);
            }
        }
        // Another process may take a new folder for abandoned in the instant before it is locked.
        while (true) {
            Path path = Files.createTempDirectory(folder, PREFIX);
            try {
                FileChannel lock = openLock(path);
                hold(lock, false);
                if (Files.exists(path.resolve(LOCK))) {
                    OURS.add(name(path));
                    return new StagingFolder(path, lock);
                }
                lock.close();
            } catch (NoSuchFileException cleared) {
                // The next turn makes another.
            }
        }
    }

    /** Where the files that this run replaces wait until the new ones are in place. */
    Path aside() {
        return path.resolveSibling(EARLIER + name(path).substring(PREFIX.length()));
    }

    /** Deletes the files that ended runs moved aside. They may be the only copy until newer results are in place. */
    static void clearReplaced(Path folder) throws IOException {
        for (Path aside : hidden(folder, EARLIER)) {
            if (!Files.exists(folder.resolve(PREFIX + name(aside).substring(EARLIER.length())))) {
                delete(aside);
            }
        }
    }

    /** Deletes the folder, with whatever is still in it. */
    void discard() {
        try {
            lock.close();
        } catch (IOException e) {
            // The file is about to be deleted.
        }
        delete(path);
        OURS.remove(name(path));
    }

    /** Deletes a hidden folder of ours. The lock goes last, so that nobody starts to use a folder that is being emptied. */
    static void delete(Path hidden) {
        try (Stream<Path> files = Files.list(hidden)) {
            for (Path file : files.sorted(Comparator.comparing(one -> one.endsWith(LOCK)))
                    .toList()) {
                Files.deleteIfExists(file);
            }
            Files.deleteIfExists(hidden);
        } catch (IOException e) {
            // The next run tries again. This must not mask the fault that led here.
        }
    }

    private static void clearIfAbandoned(Path other) {
        try (FileChannel lock = openLock(other)) {
            if (lock.tryLock() != null) {
                delete(other);
            }
        } catch (IOException | OverlappingFileLockException e) {
            // It is another user's, or the file system has no locks. Either way its run may still be going.
        }
    }

    /** Waits for the lock on a file. */
    static void hold(FileChannel lock, boolean shared) {
        try {
            lock.lock(0, Long.MAX_VALUE, shared);
        } catch (IOException e) {
            // On a file system without locks nobody else gets one either, and so nobody clears the folder.
        }
    }

    private static FileChannel openLock(Path hidden) throws IOException {
        return FileChannel.open(
                hidden.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    }

    private static List<Path> hidden(Path folder, String prefix) throws IOException {
        try (Stream<Path> present = Files.list(folder)) {
            return present.filter(
                            one -> name(one).startsWith(prefix) && Files.isDirectory(one, LinkOption.NOFOLLOW_LINKS))
                    .toList();
        }
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName());
    }
}
