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
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A folder whose files appear whole or not at all. They are written in a hidden folder inside it, and renamed into
 * place only when every one of them is safely on disk.
 */
public final class OutputFolder implements Closeable {
    private final Path folder;
    private final List<Path> inputs;
    private final StagingFolder stage;
    private final Map<String, Staged> files = new LinkedHashMap<>();
    private final Thread cleaner = new Thread(this::discard);
    private boolean discarded;

    private record Staged(FileChannel channel, Writer writer) {}

    /** No file of the folder will replace one of the inputs. */
    public OutputFolder(Path folder, List<Path> inputs) {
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
        Path target = folder.resolve(name);
        if (isInput(target)) {
            throw new SettingException(
                    target + " is an input, and would be overwritten; choose another folder for --out");
        }
        if (Files.isDirectory(target)) {
            throw new SettingException(
                    target + " is a folder, where a file must go; move it, or choose another folder for --out");
        }
        FileChannel channel =
                FileChannel.open(stage.path().resolve(name), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        Writer writer = new BufferedWriter(new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8), 1 << 16);
        files.put(name, new Staged(channel, writer));
        return writer;
    }

    /** Starts a file of bytes, which are not buffered. The folder closes the stream. */
    public synchronized OutputStream createStream(String name) throws IOException {
        create(name);
        return Channels.newOutputStream(requireNonNull(files.get(name)).channel);
    }

    /** Writes a whole file, unless it is an input that already says just this. */
    public synchronized void write(String name, String content) throws IOException {
        Path target = folder.resolve(name);
        if (!(isInput(target) && Arrays.equals(Files.readAllBytes(target), content.getBytes(UTF_8)))) {
            create(name).write(content);
            seal(name);
        }
    }

    /** Puts the files in place, and removes those of an earlier run whose names match a pattern: all, or none. */
    public synchronized void commit(Predicate<String> outdated) throws IOException {
        if (discarded) {
            return;
        }
        for (String name : files.keySet()) {
            seal(name);
        }
        Set<String> leaving = new LinkedHashSet<>(files.keySet());
        try (Stream<Path> present = Files.list(folder)) {
            for (Path file : present.toList()) {
                String name = String.valueOf(file.getFileName());
                if (outdated.test(name) && !isInput(file)) {
                    leaving.add(name);
                }
            }
        }
        FileAccess.inherit(folder, stage.path(), files.keySet());
        new FileSwap(folder, stage.aside(), FileSwap.Mover.ATOMIC).run(leaving, stage.path(), files.keySet());
        StagingFolder.clearReplaced(folder);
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
