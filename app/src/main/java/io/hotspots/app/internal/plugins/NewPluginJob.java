package io.hotspots.app.internal.plugins;

import static java.util.Objects.requireNonNull;

import com.google.inject.Inject;
import com.samskivert.mustache.Mustache;
import io.hotspots.api.Plugin;
import io.hotspots.api.SettingException;
import io.hotspots.app.internal.console.ExitStatus;
import io.hotspots.app.internal.console.Terminal;
import io.hotspots.app.internal.wiring.CommandJob;
import io.hotspots.report.internal.format.BuildFacts;
import io.hotspots.report.internal.format.Escapes;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a plugin project, with a copy of the API so that it builds anywhere. */
final class NewPluginJob implements CommandJob {
    private static final String REPOSITORY = "repository";
    private static final List<String> FILES = List.of(
            "pom.xml",
            "README.md",
            "src/main/java/org/example/Instability.java",
            "src/main/resources/META-INF/services/io.hotspots.api.Feature",
            "src/test/java/org/example/InstabilityTest.java");

    private final NewPluginCommand flags;
    private final Terminal terminal;

    @Inject
    NewPluginJob(NewPluginCommand flags, Terminal terminal) {
        this.flags = flags;
        this.terminal = terminal;
    }

    @Override
    public int run() throws IOException {
        if (Files.exists(flags.folder) && !isEmptyFolder()) {
            throw new SettingException(flags.folder + " already exists and is not empty; name a new folder");
        }
        Path repository = home().resolve(REPOSITORY);
        if (!Files.isDirectory(repository)) {
            throw new SettingException(repository
                    + " is missing, and a plugin cannot be built without it; unpack the whole distribution again");
        }
        String name = String.valueOf(flags.folder.toAbsolutePath().normalize().getFileName())
                .replaceAll("[^A-Za-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        Map<String, Object> facts = new HashMap<>(BuildFacts.facts());
        facts.put("artifact", name.isEmpty() ? "my-plugin" : name);
        facts.put("api", Plugin.API_VERSION);
        for (String file : FILES) {
            Path target = flags.folder.resolve(file);
            String template = BuildFacts.resource("/io/hotspots/app/new-plugin/" + target.getFileName() + ".mustache");
            Files.createDirectories(requireNonNull(target.toAbsolutePath().getParent()));
            Files.writeString(target, Mustache.compiler().compile(template).execute(facts));
        }
        copy(repository, flags.folder.resolve(REPOSITORY));
        String where = Escapes.line(Escapes.shellWord(flags.folder.toString()));
        terminal.out()
                .append("Wrote the feature 'instability' to " + where + ". Next:\n"
                        + "  mvn -f " + where + " package\n"
                        + "  hotspots plugins --plugins " + where + "/target\n")
                .flush();
        return ExitStatus.DONE;
    }

    /** The distribution, of which this class is in lib/hotspots.jar. */
    private static Path home() {
        URL jar = NewPluginJob.class.getProtectionDomain().getCodeSource().getLocation();
        return Path.of(URI.create(jar.toString())).resolve("../..").normalize();
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = to.resolve(from.relativize(file));
                Files.createDirectories(requireNonNull(target.getParent()));
                Files.write(target, Files.readAllBytes(file));
            }
        }
    }

    private boolean isEmptyFolder() throws IOException {
        if (!Files.isDirectory(flags.folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(flags.folder)) {
            return entries.findAny().isEmpty();
        }
    }
}
