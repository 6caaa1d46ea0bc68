package io.hotspots.report.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.hotspots.api.SettingException;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A folder whose files appear whole or not at all. They are written in a hidden folder inside it, and renamed into
 * place only when every one of them is safely on disk. They replace only what the same command wrote there, and
 * nobody has edited or protected since.
 */
public final class OutputFolder implements Closeable {
    private final Path folder;
    private final String command;
    private final List<Path> inputs;
    private final Authorship authorship = new Authorship();
    private final StagingFolder stage;
    private final Map<String, Staged> files = new LinkedHashMap<>();
    private final Thread cleaner = new Thread(this::discard);
    private final Set<Path> renewed = new HashSet<>();
    private boolean discarded;

    private record Staged(FileChannel channel, DigestOutputStream bytes, Writer writer) {}

    /**
     * Opens a folder, which is created if need be.
     *
     * @param command the command that writes, such as {@code analyze}
     * @param inputs the files that were read, with {@code -} for a pipe. No result replaces one, or is more readable
     */
    public OutputFolder(Path folder, String command, List<Path> inputs) {
        this.command = command;
        this.folder = folder;
        this.inputs = inputs;
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            stage = StagingFolder.in(folder);
        } catch (IOException e) {
            throw new SettingException("cannot write in " + folder + " ("
                    + e.getClass().getSimpleName() + "); name a folder that you may write in");
        }
        Runtime.getRuntime().addShutdownHook(cleaner);
    }

    /** Starts a file. The folder closes the writer. */
    public synchronized Writer create(String name) throws IOException {
        check(name);
        FileChannel channel =
                FileChannel.open(stage.path().resolve(name), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        DigestOutputStream bytes = new DigestOutputStream(Channels.newOutputStream(channel), Manifest.md5());
        Writer writer = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16);
        files.put(name, new Staged(channel, bytes, writer));
        return writer;
    }

    /** Starts a file of bytes, which are not buffered. The folder closes the stream. */
    public synchronized OutputStream createStream(String name) throws IOException {
        create(name);
        return requireNonNull(files.get(name)).bytes;
    }

    /**
     * Writes a whole file, unless it is an input that already says just this. So a folder's own recipe can be run into
     * it again, and also one that an earlier release saved, to which this one only adds keys.
     */
    public synchronized void write(String name, String content) throws IOException {
        Path target = folder.resolve(name);
        if (isInput(target)) {
            String present = new String(Files.readAllBytes(target), UTF_8);
            if (present.equals(content)) {
                return;
            }
            if (UnlistedResults.command(target).isPresent()
                    && content.lines().toList().containsAll(present.lines().toList())) {
                renewed.add(target);
            }
        }
        create(name).write(content);
        seal(name);
    }

    /** Refuses now what would be refused once the work is done. */
    synchronized void check(String name) throws IOException {
        Manifest.read(folder, entries -> check(folder.resolve(name), entries));
    }

    private void check(Path target, List<Manifest.Entry> entries) throws IOException {
        if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        if (isInput(target) && !renewed.contains(target)) {
            throw refusal(target + " is an input, and would be overwritten;");
        }
        if (Files.isDirectory(target)) {
            throw refusal(target + " is a folder, where a file must go; move it, or");
        }
        String author = authorship
                .of(target, entries)
                .orElseThrow(
                        () -> refusal(
                                target
                                        + " would be overwritten, but Hotspots did not write it, or it has been edited since; move it, or"));
        if (!author.equals(command)) {
            throw refusal(folder + " holds the results of 'hotspots " + author + "', which would be overwritten;");
        }
        if (FileAccess.isReadOnly(target)) {
            throw refusal(target + " is read-only, and so stays as it is; make it writable, or");
        }
    }

    private static SettingException refusal(String cause) {
        return new SettingException(cause + " choose another folder for --out");
    }

    /** Puts the files in place, and removes those of the command's last run that have no successor: all, or none. */
    public void commit() throws IOException {
        commit(true);
    }

    /** Puts the files in place, all or none, beside the others that the command has written here. */
    public void commitBesideEarlier() throws IOException {
        commit(false);
    }

    private synchronized void commit(boolean clears) throws IOException {
        if (discarded) {
            return;
        }
        List<Manifest.Entry> arriving = new ArrayList<>();
        for (Map.Entry<String, Staged> file : files.entrySet()) {
            seal(file.getKey());
            byte[] hash = file.getValue().bytes.getMessageDigest().digest();
            arriving.add(new Manifest.Entry(HexFormat.of().formatHex(hash), command, file.getKey()));
        }
        Manifest.update(folder, manifest -> swap(manifest, arriving, clears));
    }

    private void swap(Manifest manifest, List<Manifest.Entry> arriving, boolean clears) throws IOException {
        List<Manifest.Entry> earlier = manifest.entries();
        Set<String> leaving = new LinkedHashSet<>(files.keySet());
        if (clears) {
            leaving.addAll(outdated(earlier));
        }
        // Another run, or the user, may have written here in the meantime.
        for (String name : leaving) {
            check(folder.resolve(name), earlier);
        }
        FileAccess.restrict(folder, stage.path(), files.keySet(), inputs);
        // Wherever the run is killed, the files that it leaves are listed.
        manifest.write(Stream.concat(earlier.stream(), arriving.stream()).toList());
        new FileSwap(folder, stage.aside(), FileSwap.Mover.ATOMIC).run(leaving, stage.path(), files.keySet());
        manifest.write(Stream.concat(
                        earlier.stream().filter(entry -> !leaving.contains(entry.name())), arriving.stream())
                .sorted(Comparator.comparing(Manifest.Entry::name))
                .toList());
        StagingFolder.clearReplaced(folder);
    }

    private List<String> outdated(List<Manifest.Entry> entries) throws IOException {
        List<String> names = new ArrayList<>();
        try (Stream<Path> present = Files.list(folder)) {
            for (Path file : present.toList()) {
                String name = String.valueOf(file.getFileName());
                // Opening the manifest a second time would drop its lock.
                if (!name.equals(Manifest.NAME)
                        && authorship.of(file, entries).equals(Optional.of(command))
                        && !isInput(file)) {
                    names.add(name);
                }
            }
        }
        return names;
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and finds nothing left to do.
        }
    }

    /** Puts a finished file safely on disk, and closes it. */
    public synchronized void seal(String name) throws IOException {
        Staged file = requireNonNull(files.get(name));
        if (file.channel.isOpen()) {
            file.writer.flush();
            file.channel.force(false);
            file.writer.close();
        }
    }

    private synchronized void discard() {
        discarded = true;
        for (Staged file : files.values()) {
            try {
                file.channel.close();
            } catch (IOException e) {
                // The file is about to be deleted.
            }
        }
        stage.discard();
    }

    private boolean isInput(Path target) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
                return true;
            }
        }
        return false;
    }
}
