package io.hotspots.report.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The hidden list of the files that Hotspots wrote into a folder. It is also the folder's lock: runs take turns to read
 * it and to put their files in place. So it is rewritten where it is, and never renamed.
 */
final class Manifest {
    static final String NAME = ".hotspots-files";

    /**
     * A line of the list, whose fields are parted by tabs.
     *
     * @param md5 shows whether the file has been edited since. It is the one hash that R computes without a package
     * @param command the command that wrote the file, such as {@code analyze}
     */
    record Entry(String md5, String command, String name) {}

    /** Work on a folder, during which no other run changes it. */
    @FunctionalInterface
    interface Turn {
        void take(List<Entry> entries) throws IOException;
    }

    /** The same, with the right to rewrite the list. */
    @FunctionalInterface
    interface Update {
        void take(Manifest manifest) throws IOException;
    }

    private final FileChannel channel;
    private final List<Entry> entries;

    private Manifest(FileChannel channel, boolean shared) throws IOException {
        this.channel = channel;
        StagingFolder.hold(channel, shared);
        entries = new String(Channels.newInputStream(channel).readAllBytes(), UTF_8)
                .lines()
                .map(line -> line.split("\t", 3))
                .filter(fields -> fields.length == 3)
                .map(fields -> new Entry(fields[0], fields[1], fields[2]))
                .toList();
    }

    // The system's locks belong to a whole process, so its threads take turns through the class.
    static synchronized void read(Path folder, Turn turn) throws IOException {
        if (!Files.exists(folder.resolve(NAME), NOFOLLOW_LINKS)) {
            turn.take(List.of());
            return;
        }
        try (FileChannel channel = FileChannel.open(folder.resolve(NAME), READ, NOFOLLOW_LINKS)) {
            turn.take(new Manifest(channel, true).entries);
        }
    }

    static synchronized void update(Path folder, Update update) throws IOException {
        try (FileChannel channel = FileChannel.open(folder.resolve(NAME), CREATE, READ, WRITE, NOFOLLOW_LINKS)) {
            update.take(new Manifest(channel, false));
        }
    }

    /** The entries as they were when the turn began. */
    List<Entry> entries() {
        return entries;
    }

    void write(List<Entry> next) throws IOException {
        byte[] text = next.stream()
                .map(entry -> entry.md5 + "\t" + entry.command + "\t" + entry.name + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
        Channels.newOutputStream(channel.position(0)).write(text);
        channel.truncate(text.length).force(false);
    }

    static MessageDigest md5() {
        try {
            return MessageDigest.getInstance("MD5");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has MD5", e);
        }
    }
}
