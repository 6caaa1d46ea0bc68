package io.hotspots.io.internal.file;

import io.hotspots.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The copies of one input in the temporary folder, which only their owner can read. */
final class TemporaryCopies {
    private static final int BUFFER = 1 << 14;

    private final String label;
    private final String folder = System.getProperty("java.io.tmpdir");
    private final List<Path> files = new ArrayList<>();

    TemporaryCopies(String label) {
        this.label = label;
    }

    Path newFile() {
        try {
            Path file = Files.createTempFile(Path.of(folder), "hotspots", ".input");
            file.toFile().deleteOnExit();
            files.add(file);
            return file;
        } catch (IOException e) {
            throw noRoom();
        }
    }

    /** Copies a stream within the limits, and closes it. */
    Path of(InputStream source) throws IOException {
        try (source) {
            Path copy = newFile();
            try (OutputStream out = Files.newOutputStream(copy)) {
                ByteSurvey limits = new ByteSurvey(label);
                for (byte[] bytes = source.readNBytes(BUFFER); bytes.length > 0; bytes = source.readNBytes(BUFFER)) {
                    limits.write(bytes);
                    try {
                        out.write(bytes);
                    } catch (IOException e) {
                        throw noRoom();
                    }
                }
            }
            return copy;
        }
    }

    /** The failure to write a copy, which is no fault of the input. */
    InputException noRoom() {
        return new InputException(
                label + " must be copied to the temporary folder " + folder
                        + ", which is full, missing or not writable; make room there, or name another with HOTSPOTS_JAVA_OPTS=-Djava.io.tmpdir=FOLDER");
    }

    /** What cannot be deleted now is tried again at exit. */
    void delete() {
        files.forEach(file -> file.toFile().delete());
    }
}
