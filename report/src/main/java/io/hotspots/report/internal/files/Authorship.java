package io.hotspots.report.internal.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells which command wrote a file. A file that anybody has edited since is theirs, and so is a link. */
final class Authorship {
    private record Version(Path file, long size, FileTime modified) {}

    /** A file is asked about before a run and after it, and may be large. */
    private final Map<Version, String> hashes = new HashMap<>();

    /** The command; empty if the file is not as Hotspots left it. */
    Optional<String> of(Path file, List<Manifest.Entry> entries) throws IOException {
        if (!Files.isRegularFile(file, NOFOLLOW_LINKS) || !Files.isReadable(file)) {
            return Optional.empty();
        }
        String name = String.valueOf(file.getFileName());
        List<Manifest.Entry> listed =
                entries.stream().filter(entry -> entry.name().equals(name)).toList();
        if (listed.isEmpty()) {
            return UnlistedResults.command(file);
        }
        String hash = hash(file);
        return listed.stream()
                .filter(entry -> entry.md5().equals(hash))
                .map(Manifest.Entry::command)
                .findFirst();
    }

    private String hash(Path file) throws IOException {
        Version version = new Version(file, Files.size(file), Files.getLastModifiedTime(file));
        String hash = hashes.get(version);
        if (hash == null) {
            MessageDigest digest = Manifest.md5();
            try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
            hash = HexFormat.of().formatHex(digest.digest());
            hashes.put(version, hash);
        }
        return hash;
    }
}
