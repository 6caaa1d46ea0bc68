package io.hotspots.report.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Holds text back. It is kept compressed in memory, so that no participant's data reach a temporary file. */
public final class HeldText extends FilterWriter {
    private final ByteArrayOutputStream packed;

    public HeldText() {
        this(new ByteArrayOutputStream());
    }

    private HeldText(ByteArrayOutputStream packed) {
        super(new OutputStreamWriter(new DeflaterOutputStream(packed), UTF_8));
        this.packed = packed;
    }

    /** Hands over all that was written, after which the spool takes no more. */
    public void emptyInto(Writer target) throws IOException {
        close();
        try (Reader text =
                new InputStreamReader(new InflaterInputStream(new ByteArrayInputStream(packed.toByteArray())), UTF_8)) {
            text.transferTo(target);
        }
    }
}
