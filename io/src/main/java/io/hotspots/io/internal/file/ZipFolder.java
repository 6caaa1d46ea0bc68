package io.hotspots.io.internal.file;

import static java.util.Objects.requireNonNull;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.text.InputLimits;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A zip file that stands for a folder. Its entries are read in place. */
final class ZipFolder implements AutoCloseable {
    private final InputFile file;
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new TreeMap<>();
    private long unzipped;

    ZipFolder(InputFile file) {
        this.file = file;
        try {
            zip = ZipFile.builder().setPath(file.unzipped()).get();
        } catch (IOException e) {
            throw damaged();
        }
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            String name = entry.getName().replace('\\', '/');
            if (!entry.isDirectory() && entries.put(file.name() + "/" + name, entry) != null) {
                close();
                throw new InputException(file.label() + " holds " + name + " twice; unpack it, and name the folder");
            }
        }
    }

    /** Whether it is an office document, which is a zip file too. */
    boolean isDocument() {
        return zip.getEntry("[Content_Types].xml") != null || zip.getEntry("mimetype") != null;
    }

    /** The paths of its entries, each after its own, without hidden ones and the shadow files of macOS. */
    List<String> names() {
        return entries.keySet().stream()
                .filter(name -> Stream.of(name.substring(file.name().length()).split("/", -1))
                        .noneMatch(part -> !part.equals(".")
                                && InputFiles.HIDDEN.matcher(part).matches()))
                .toList();
    }

    /** Opens an entry. Its bytes are counted as they inflate, since the sizes that a zip file states can be false. */
    InputFile open(String name) {
        ZipArchiveEntry entry = requireNonNull(entries.get(name));
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            unzipped += in.skip(InputLimits.UNZIPPED_BYTES - unzipped + 1);
            if (unzipped > InputLimits.UNZIPPED_BYTES) {
                throw InputLimits.unzipsLarge(file.label(), "unpack it, and name the folder");
            } else if (in.getChecksum().getValue() != entry.getCrc()) {
                throw damaged();
            }
        } catch (IOException e) {
            throw damaged();
        }
        return new InputFile(name, InputStream.nullInputStream(), "", false, content(name));
    }

    InputFile.Bytes content(String name) {
        return () -> zip.getInputStream(entries.get(name));
    }

    @Override
    public void close() {
        ZipFile.closeQuietly(zip);
    }

    private InputException damaged() {
        return new InputException(
                file.label()
                        + " is a zip file that is damaged, cut short or has a password; copy it again, or unpack it and name the folder");
    }
}
