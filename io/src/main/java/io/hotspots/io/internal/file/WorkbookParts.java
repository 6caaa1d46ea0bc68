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
 * The zip file of a workbook: held to the limit, and made fit for the library that reads it. That knows neither cells of
 * type "d" (ISO dates) nor Strict Open XML, and lets the number format of a conditional style replace a cell's own.
 *
 * @param path a workbook without those three
 * @param hasStyles whether it has the part with the formats of numbers
 * @param hasTextResults whether any formula has text as its result, which may rightly be empty
 * @param awaitsCalculation whether the program that wrote it asks for its formulas to be calculated on opening
 * @param from1904 whether it counts its dates from 1904
 */
record WorkbookParts(
        Path path, boolean hasStyles, boolean hasTextResults, boolean awaitsCalculation, boolean from1904) {
    private static final Pattern ISO_DATE = Pattern.compile("(<(?:\\w+:)?c\\s[^<>]{0,200}?\\bt=[\"'])d([\"'])");
    private static final Pattern CONDITIONAL = Pattern.compile("(?s)<(?:\\w+:)?dxfs\\b.*</(?:\\w+:)?dxfs>");
    private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final int CHUNK = 1 << 16;

    static WorkbookParts of(InputFile file) throws IOException {
        Path path = file.unzipped();
        try (ZipFile zip = new ZipFile(path.toFile())) {
            List<? extends ZipEntry> entries = Collections.list(zip.entries());
            long total = 0;
            boolean unfit = false;
            boolean textResults = false;
            String settings = "";
            // The bytes are counted as they inflate, since the sizes that a zip file states can be false.
            for (ZipEntry entry : entries) {
                try (InputStream in = new BufferedInputStream(zip.getInputStream(entry))) {
                    for (String tags = tags(in, entry); !tags.isEmpty(); tags = tags(in, entry)) {
                        total += tags.length();
                        if (Math.max(total, entry.getSize()) > InputLimits.UNZIPPED_BYTES) {
                            throw InputLimits.unzipsLarge(file.label(), "save it as CSV");
                        }
                        unfit |= !fit(tags).equals(tags);
                        textResults |= tags.contains("t=\"str\"") || tags.contains("t='str'");
                        settings = entry.getName().matches("(?i).*workbook\\d*\\.xml") ? tags : settings;
                    }
                }
            }
            if (settings.isEmpty()) {
                throw ForeignFormat.refusal(file);
            }
            return new WorkbookParts(
                    unfit ? fitCopy(zip, entries, file) : path,
                    entries.stream().anyMatch(entry -> entry.getName().matches("(?i).*styles[^/]*\\.xml")),
                    textResults,
                    settings.matches("(?s).*fullCalcOnLoad=.(1|true).*"),
                    settings.matches("(?s).*date1904=.(1|true).*"));
        }
    }

    private static String fit(String tags) {
        String dated = tags.contains("t=\"d\"") || tags.contains("t='d'")
                ? ISO_DATE.matcher(tags).replaceAll("$1str$2")
                : tags;
        String styled = dated.contains("dxfs>")
                ? CONDITIONAL.matcher(dated).replaceAll(styles -> styles.group().contains("numFmt") ? "" : "$0")
                : dated;
        return styled.replace(STRICT, "http://schemas.openxmlformats.org/officeDocument/2006/relationships");
    }

    /** The workbook has been read once without a fault, so any here lies with the copy. */
    private static Path fitCopy(ZipFile zip, List<? extends ZipEntry> entries, InputFile file) {
        Path copy = file.copies.newFile();
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            out.setLevel(1);
            for (ZipEntry entry : entries) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream in = new BufferedInputStream(zip.getInputStream(entry))) {
                    for (String tags = tags(in, entry); !tags.isEmpty(); tags = tags(in, entry)) {
                        out.write(fit(tags).getBytes(ISO_8859_1));
                    }
                }
            }
        } catch (IOException e) {
            throw file.copies.noRoom();
        }
        return copy;
    }

    /** The next bytes, as Latin-1, up to the end of a tag. The styles and the settings come in one piece. */
    private static String tags(InputStream in, ZipEntry entry) throws IOException {
        int chunk = entry.getName().matches(".*(styles|workbook)\\.xml") ? CHUNK << 9 : CHUNK;
        StringBuilder text = new StringBuilder(new String(in.readNBytes(chunk), ISO_8859_1));
        for (int b = in.read(); b >= 0; b = in.read()) {
            text.append((char) b);
            if (b == '>' || text.length() > chunk + 1024) {
                break;
            }
        }
        return text.toString();
    }
}
