package io.hotspots.io.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.hotspots.io.InputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * A file that can be read several times. Standard input and pipes are first copied to a temporary file. A gzip file is
 * unzipped as it is read, and the limits hold for what comes out.
 */
public final class InputFile implements Closeable {
    private static final int HEAD_BYTES = 1024;
    private static final int BUFFER = 1 << 14;

    /** Whether the user named this file, and not just its folder. */
    public final boolean named;

    /** What the caller calls the data frame that standard input holds; empty for a file. */
    private final String frame;

    private final String name;
    private final Path path;

    /** The content, where it is held in memory in place of the whole file's. */
    private final byte @Nullable [] top;

    private final List<Path> temporary = new ArrayList<>();
    private final boolean gzip;
    private final String sha256;
    private final ByteSurvey survey;
    private final byte[] head;

    /** Opens a file; {@code -} is standard input. */
    InputFile(String name, InputStream standardInput, String frame, boolean named, byte @Nullable [] top) {
        this.frame = name.equals("-") ? frame : "";
        this.top = top;
        this.name = name;
        this.named = named;
        survey = new ByteSurvey(label());
        try {
            path = name.equals("-") ? copy(standardInput) : regular(Path.of(name));
            ByteSurvey.requireSize(label(), Files.size(path));
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            try (InputStream raw = new BufferedInputStream(new DigestInputStream(stored(), digest))) {
                raw.mark(2);
                gzip = raw.read() == 0x1f && raw.read() == 0x8b;
                raw.reset();
                try (InputStream content = gzip ? new GZIPInputStream(raw, BUFFER) : raw) {
                    head = content.readNBytes(HEAD_BYTES);
                    survey.write(head);
                    content.transferTo(survey);
                    raw.transferTo(OutputStream.nullOutputStream());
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

    /** A file for a look at its header: of a large text, only the first whole lines, in memory. */
    public static InputFile top(String name, int bytes) throws IOException {
        byte[] top;
        try (InputStream in = Files.newInputStream(Path.of(name))) {
            top = in.readNBytes(bytes);
        }
        String text = new String(top, ISO_8859_1);
        // An even length keeps UTF-16 whole.
        int length = text.lastIndexOf('\n') & ~1;
        boolean whole = top.length < bytes || length <= 0 || text.startsWith("PK") || top[0] == 0x1f;
        return new InputFile(name, InputStream.nullInputStream(), "", true, whole ? null : Arrays.copyOf(top, length));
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

    InputStream open() throws IOException {
        InputStream in = stored();
        try {
            return gzip ? new GZIPInputStream(in, BUFFER) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** The content as a file, for readers that move about in it. */
    Path unzipped() throws IOException {
        return gzip ? copy(open()) : path;
    }

    /** An empty file that is deleted when this one is closed. */
    Path scratch() {
        Path folder = Path.of(System.getProperty("java.io.tmpdir"));
        try {
            Path scratch = Files.createTempFile(folder, "hotspots", ".input");
            scratch.toFile().deleteOnExit();
            temporary.add(scratch);
            return scratch;
        } catch (IOException e) {
            throw new InputException(
                    label() + " must be copied to the temporary folder " + folder
                            + ", which is missing or cannot be written to; create it, or name another with HOTSPOTS_JAVA_OPTS=-Djava.io.tmpdir=FOLDER");
        }
    }

    /** The name for messages. */
    public String label() {
        return name().equals("-") ? "standard input" : name();
    }

    /** The file's name without its folder and extensions. */
    public String stem() {
        return String.valueOf(Path.of(name).getFileName())
                .replaceFirst("(?i)(?<=.)\\.gz$", "")
                .replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** The folders that lead to the file, from the root. */
    public List<String> folders() {
        List<String> parts = new ArrayList<>();
        Path.of(name).toAbsolutePath().normalize().forEach(part -> parts.add(part.toString()));
        return parts.subList(0, parts.size() - 1);
    }

    /** The first bytes, by which formats are recognised. */
    public byte[] head() {
        return head.clone();
    }

    boolean startsWith(int... bytes) {
        return head.length >= bytes.length
                && IntStream.range(0, bytes.length).allMatch(i -> head[i] == (byte) bytes[i]);
    }

    @Override
    public void close() {
        for (Path scratch : temporary) {
            try {
                Files.deleteIfExists(scratch);
            } catch (IOException e) {
                // It is tried again at exit.
            }
        }
    }

    private InputStream stored() throws IOException {
        return top == null ? Files.newInputStream(path) : new ByteArrayInputStream(top);
    }

    private Path regular(Path given) throws IOException {
        return Files.isRegularFile(given) ? given : copy(Files.newInputStream(given));
    }

    private Path copy(InputStream source) throws IOException {
        try (source) {
            Path scratch = scratch();
            try (OutputStream out = Files.newOutputStream(scratch)) {
                ByteSurvey limits = new ByteSurvey(label());
                byte[] buffer = new byte[BUFFER];
                for (int count = source.read(buffer); count >= 0; count = source.read(buffer)) {
                    limits.write(buffer, 0, count);
                    out.write(buffer, 0, count);
                }
            }
            return scratch;
        }
    }

    private InputException unreadable(Exception cause) {
        if (cause instanceof InputException known) {
            return known;
        } else if (cause instanceof NoSuchFileException || cause instanceof InvalidPathException) {
            return new InputException(name + " does not exist; check the path");
        } else if (cause instanceof ZipException || cause instanceof EOFException) {
            return new InputException(label() + " is a gzip file that is damaged or cut short; copy or zip it again");
        }
        return new InputException("cannot read " + label() + "; check that you may read it");
    }
}
