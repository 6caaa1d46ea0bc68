package io.hotspots.app.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds the encoding of a text file. */
final class TextEncoding {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private TextEncoding() {}

    /** A byte-order mark wins, then the user's word, then the bytes themselves. The mark stays in the text. */
    static Charset of(InputFile file, Optional<Charset> stated, Consumer<String> notes) {
        if (file.startsWith(0xef, 0xbb, 0xbf)) {
            return UTF_8;
        } else if (file.startsWith(0xff, 0xfe, 0, 0) || file.startsWith(0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32");
        } else if (file.startsWith(0xff, 0xfe) || file.startsWith(0xfe, 0xff)) {
            return StandardCharsets.UTF_16;
        } else if (stated.isPresent()) {
            return stated.get();
        }
        byte[] head = file.head();
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > head.length / 4) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        if (zeros[0] + zeros[1] > 0) {
            throw new InputException(file.label()
                    + " is not text or an xlsx workbook; save it as CSV or xlsx, without compression or a password");
        }
        if (isUtf8(file)) {
            return UTF_8;
        }
        notes.accept(
                file.label() + " is not UTF-8, so it was read as windows-1252; if names look wrong, give --encoding.");
        return WINDOWS;
    }

    /** A reader that refuses bytes outside the encoding, and skips a byte-order mark. */
    static Reader open(InputFile file, Charset charset) throws IOException {
        BufferedReader reader = Files.newBufferedReader(file.path(), charset);
        try {
            reader.mark(1);
            if (reader.read() != 0xfeff) {
                reader.reset();
            }
            return reader;
        } catch (IOException e) {
            reader.close();
            throw e;
        }
    }

    private static boolean isUtf8(InputFile file) {
        try (Reader reader = open(file, UTF_8)) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
