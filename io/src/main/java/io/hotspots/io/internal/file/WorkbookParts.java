package io.hotspots.io.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.hotspots.io.internal.text.InputLimits;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * The zip file of a workbook: held to the limit, and made fit for the library that reads it, which knows no cells of
 * type "d" (ISO dates).
 *
 * @param path a workbook in which those cells are text
 * @param hasStyles whether it has the part with the formats of numbers
 * @param hasTextResults whether any formula has text as its result, which shows that the formulas were calculated
 */
record WorkbookParts(Path path, boolean hasStyles, boolean hasTextResults) {
    private static final Pattern ISO_DATE = Pattern.compile("(<(?:\\w+:)?c\\s[^<>]{0,200}?\\bt=[\"'])d([\"'])");
    private static final int CHUNK = 1 << 16;

    static WorkbookParts of(InputFile file) throws IOException {
        Path path = file.unzipped();
        try (ZipFile zip = new ZipFile(path.toFile())) {
            List<? extends ZipEntry> entries = Collections.list(zip.entries());
            long total = 0;
            boolean isoDates = false;
            boolean textResults = false;
            // The bytes are counted as they inflate, since the sizes that a zip file states can be false.
            for (ZipEntry entry : entries) {
                try (InputStream in = new BufferedInputStream(zip.getInputStream(entry))) {
                    for (String tags = tags(in); !tags.isEmpty(); tags = tags(in)) {
                        total += tags.length();
                        if (Math.max(total, entry.getSize()) > InputLimits.UNZIPPED_BYTES) {
                            throw InputLimits.exceeded(
                                    file.label(),
                                    InputLimits.UNZIPPED_BYTES >> 20,
                                    "MiB when unzipped",
                                    "save it as CSV");
                        }
                        isoDates |= tags.contains("t=\"d\"") || tags.contains("t='d'");
                        textResults |= tags.contains("t=\"str\"") || tags.contains("t='str'");
                    }
                }
            }
            if (entries.stream().noneMatch(entry -> entry.getName().matches("(?i)/?\\[Content_Types].xml"))) {
                throw ForeignFormat.zip(file);
            }
            return new WorkbookParts(
                    isoDates ? withDatesAsText(zip, entries, file.scratch()) : path,
                    entries.stream().anyMatch(entry -> entry.getName().matches("(?i).*styles[^/]*\\.xml")),
                    textResults);
        }
    }

    private static Path withDatesAsText(ZipFile zip, List<? extends ZipEntry> entries, Path copy) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            out.setLevel(1);
            for (ZipEntry entry : entries) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream in = new BufferedInputStream(zip.getInputStream(entry))) {
                    for (String tags = tags(in); !tags.isEmpty(); tags = tags(in)) {
                        out.write(ISO_DATE.matcher(tags).replaceAll("$1str$2").getBytes(ISO_8859_1));
                    }
                }
            }
        }
        return copy;
    }

    /** The next bytes, as Latin-1, up to the end of a tag. */
    private static String tags(InputStream in) throws IOException {
        StringBuilder text = new StringBuilder(new String(in.readNBytes(CHUNK), ISO_8859_1));
        for (int b = in.read(); b >= 0; b = in.read()) {
            text.append((char) b);
            if (b == '>' || text.length() > CHUNK + 1024) {
                break;
            }
        }
        return text.toString();
    }
}
