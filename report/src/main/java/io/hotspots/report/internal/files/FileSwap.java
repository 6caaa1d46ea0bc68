package io.hotspots.report.internal.files;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;

/**
 * Exchanges the files of a folder, all or none. Every old file is moved aside before the first new one comes in, so
 * even a killed process never leaves old beside new. After a failure, the moves are undone in reverse.
 */
public final class FileSwap {
    /** A failure whose message tells the user the whole story. */
    public static final class Failure extends IOException {
        private static final long serialVersionUID = 1;

        private Failure(String message, IOException cause) {
            super(message, cause);
        }
    }

    /** Renames a file. */
    @FunctionalInterface
    interface Mover {
        Mover ATOMIC = (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);

        void move(Path from, Path to) throws IOException;
    }

    private record Move(Path from, Path to) {}

    private final Path folder;
    private final Path aside;
    private final Mover mover;
    private final Deque<Move> done = new ArrayDeque<>();

    /** The old files wait in {@code aside}, a folder that does not exist yet. */
    FileSwap(Path folder, Path aside, Mover mover) {
        this.aside = aside;
        this.folder = folder;
        this.mover = mover;
    }

    /** Removes the files named as leaving, where they exist, and brings in those named as arriving from the stage. */
    void run(Collection<String> leaving, Path stage, Collection<String> arriving) throws IOException {
        Files.createDirectory(aside);
        Path current = folder;
        try {
            for (String name : leaving) {
                current = folder.resolve(name);
                if (Files.exists(current, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(current)) {
                    move(current, aside.resolve(name));
                }
            }
            for (String name : arriving) {
                current = folder.resolve(name);
                move(stage.resolve(name), current);
            }
        } catch (IOException e) {
            String fault = "cannot replace " + current + " (" + reason(e) + "). ";
            if (!undo()) {
                throw new Failure(
                        fault + "Nor could the folder be put back as it was, so do not use its files; the earlier"
                                + " ones that are missing from it are in " + aside,
                        e);
            }
            StagingFolder.delete(aside);
            throw new Failure(
                    fault + "Close any program that has it open, or choose another folder. No file was changed.", e);
        }
        StagingFolder.delete(aside);
    }

    private void move(Path from, Path to) throws IOException {
        mover.move(from, to);
        done.push(new Move(from, to));
    }

    private boolean undo() {
        try {
            for (Move move : done) {
                mover.move(move.to, move.from);
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static String reason(IOException fault) {
        return fault instanceof FileSystemException system && system.getReason() != null
                ? system.getReason().strip()
                : fault.getClass().getSimpleName();
    }
}
