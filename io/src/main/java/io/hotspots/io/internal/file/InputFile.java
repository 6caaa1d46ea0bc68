package io.hotspots.io.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.hotspots.io.InputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * A file that can be read several times. Standard input and pipes are first copied to a temporary file. A gzip file is
 * unzipped as it is read, and the limits hold for what comes out.
 */
public final class InputFile implements Closeable {
    private static final int HEAD_BYTES = 1024;

    /** Content that is no file of its own, such as an entry of a zip file. */
    interface Bytes {
        InputStream open() throws IOException;
    }

    /** Whether the user named this file, and not just its folder. */
    public final boolean named;

    /** The date and time in its name, where a study has a file for each occasion; otherwise empty. */
    public String stamp = "";

    /** They are deleted when this file is closed. */
    final TemporaryCopies copies;

    /** What the caller calls the data frame that standard input holds; empty for a file. */
    private final String frame;

    private final String name;
    private final List<String> folders = new ArrayList<>();
    private final String fileName;
    private final Bytes stored;
    private @Nullable Path path;
    private final boolean gzip;
    private final String sha256;
    private final ByteSurvey survey;
    private final byte[] head;
    private @Nullable String encoding;

    /** Opens a file, or other content under its name; {@code -} is standard input. */
    InputFile(String name, InputStream standardInput, String frame, boolean named, @Nullable Bytes content) {
        this.frame = name.equals("-") ? frame : "";
        this.name = name;
        this.named = named;
        survey = new ByteSurvey(label());
        copies = new TemporaryCopies(label());
        try {
            Path.of(name).toAbsolutePath().normalize().forEach(part -> folders.add(part.toString()));
            fileName = folders.isEmpty() ? "" : folders.remove(folders.size() - 1);
            folders.replaceAll(folder -> folder.replaceFirst("(?i)\\.zip$", ""));
            if (content == null) {
                Path file = name.equals("-") ? copies.of(standardInput) : regular(Path.of(name));
                ByteSurvey.requireSize(label(), Files.size(file));
                path = file;
                content = () -> Files.newInputStream(file);
            }
            stored = content;
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            try (InputStream raw = new BufferedInputStream(new DigestInputStream(stored.open(), digest))) {
                raw.mark(2);
                gzip = raw.read() == 0x1f && raw.read() == 0x8b;
                raw.reset();
                try (InputStream plain = unpacked(raw)) {
                    head = plain.readNBytes(HEAD_BYTES);
                    survey.write(head);
                    plain.transferTo(survey);
                }
            }
            sha256 = HexFormat.of().formatHex(digest.digest());
        } catch (IOException | InvalidPathException | InputException e) {
            close();
            throw unreadable(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The name as the user gave it. */
    public String name() {
        return isFrame() ? frame : name;
    }

    /** Whether it stands for a data frame, whose rows are counted from the first under the header. */
    public boolean isFrame() {
        return !frame.isEmpty();
    }

    /** The hash of the bytes as they are stored. */
    public String sha256() {
        return sha256;
    }

    public ByteSurvey survey() {
        return survey;
    }

    /** The name for messages. */
    public String label() {
        return name().equals("-") ? "standard input" : name();
    }

    /** The file's name without its folder and extensions. */
    public String stem() {
        return fileName.replaceFirst("(?i)(?<=.)\\.gz$", "").replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** The folders that lead to the file, from the root. A zip file counts as one. */
    public List<String> folders() {
        return folders;
    }

    /** The first bytes, as Latin-1, by which formats are recognised. */
    public String head() {
        return new String(head, ISO_8859_1);
    }

    /** The encoding that the bytes seem to have. Finding it can take a pass over all of them. */
    String encoding() throws IOException {
        if (encoding == null) {
            try (InputStream in = open()) {
                encoding = Objects.requireNonNullElse(UniversalDetector.detectCharset(in), "WINDOWS-1252");
            }
        }
        return encoding;
    }

    boolean isOnDisk() {
        return path != null;
    }

    InputStream open() throws IOException {
        return unpacked(stored.open());
    }

    /** The content as a file, for readers that move about in it. */
    Path unzipped() throws IOException {
        return gzip || path == null ? copies.of(open()) : path;
    }

    @Override
    public void close() {
        copies.delete();
    }

    /** Unlike the JDK's reader, this one does not take a cut within a later member for the end of the file. */
    private InputStream unpacked(InputStream raw) throws IOException {
        return gzip
                ? GzipCompressorInputStream.builder()
                        .setInputStream(raw)
                        .setDecompressConcatenated(true)
                        .get()
                : raw;
    }

    private Path regular(Path given) throws IOException {
        return Files.isRegularFile(given) ? given : copies.of(Files.newInputStream(given));
    }

    private InputException unreadable(Exception cause) {
        if (cause instanceof InputException known) {
            return known;
        } else if (cause instanceof NoSuchFileException || cause instanceof InvalidPathException) {
            return new InputException(name + " does not exist; check the path");
        } else if (gzip) {
            return new InputException(label() + " is a gzip file that is damaged or cut short; copy or zip it again");
        }
        return new InputException("cannot read " + label() + "; check that you may read it");
    }

    /** A file for a look at its header: of a large delimited text, only the first whole lines, in memory. */
    public static InputFile top(String name, int bytes) {
        try (InputStream in = Files.newInputStream(Path.of(name))) {
            byte[] top = in.readNBytes(bytes);
            String text = new String(top, ISO_8859_1);
            // An even length keeps UTF-16 whole.
            int length = text.lastIndexOf('\n') & ~1;
            boolean whole = top.length < bytes || length <= 0 || text.matches("(?s)(PK|[\\x1f\\[{]).*");
            return new InputFile(
                    name,
                    InputStream.nullInputStream(),
                    "",
                    true,
                    whole ? null : () -> new ByteArrayInputStream(top, 0, length));
        } catch (IOException e) {
            throw new InputException("cannot read " + name + "; check that you may read it");
        }
    }
}
