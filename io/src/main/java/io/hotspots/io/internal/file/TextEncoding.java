package io.hotspots.io.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.options.ReadingContext;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Finds the encoding of a text file. */
final class TextEncoding {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** Stands for bytes that are not UTF-8; real text never holds it. */
    private static final char MALFORMED = (char) 0xffff;

    private TextEncoding() {}

    /** A byte-order mark wins, then the user's word, then the bytes themselves. The mark stays in the text. */
    static Charset of(InputFile file, ReadingContext context) {
        Optional<Charset> stated = context.options().encoding;
        if (file.startsWith(0xef, 0xbb, 0xbf)) {
            return UTF_8;
        } else if (file.startsWith(0xff, 0xfe, 0, 0) || file.startsWith(0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32");
        } else if (file.startsWith(0xff, 0xfe) || file.startsWith(0xfe, 0xff)) {
            return StandardCharsets.UTF_16;
        } else if (stated.isPresent()) {
            context.effects().of("encoding");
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
        if (file.survey().isAscii() || isUtf8(file)) {
            return UTF_8;
        }
        context.notes()
                .about(
                        file.label(),
                        "it is not UTF-8, so it was read as windows-1252; if names look wrong, give --encoding.");
        return WINDOWS;
    }

    /** A reader that refuses bytes outside the encoding, and skips a byte-order mark. */
    static Reader open(InputFile file, Charset charset) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(file.open(), charset.newDecoder()));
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

    /** UTF-8 with a few bad bytes is damaged, not a code page: reading it as one would garble and split ids. */
    private static boolean isUtf8(InputFile file) {
        long good = 0;
        long bad = 0;
        long line = 1;
        long firstBad = 0;
        CharsetDecoder decoder =
                UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith(String.valueOf(MALFORMED));
        try (Reader reader = new InputStreamReader(file.open(), decoder)) {
            char[] buffer = new char[1 << 16];
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    if (buffer[i] == '\n') {
                        line++;
                    } else if (buffer[i] == MALFORMED) {
                        firstBad = bad++ == 0 ? line : firstBad;
                    } else if (buffer[i] > 0x7f) {
                        good++;
                    }
                }
            }
        } catch (IOException e) {
            throw new InputException("cannot read " + file.label() + "; check that you may read it");
        }
        if (bad > 0 && good > bad) {
            throw new InputException(
                    file.label() + ", row " + firstBad + ": a byte is not UTF-8, though the rest of the file is;"
                            + " retype that row, or name the true encoding with --encoding");
        }
        return bad == 0;
    }
}
