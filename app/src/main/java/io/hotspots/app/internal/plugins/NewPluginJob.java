package io.hotspots.app.internal.plugins;

import static java.util.Objects.requireNonNull;

import com.google.inject.Inject;
import com.samskivert.mustache.Mustache;
import io.hotspots.api.Feature;
import io.hotspots.api.Plugin;
import io.hotspots.api.RecordTest;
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
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Writes a plugin project, with a copy of the API so that it builds anywhere. */
final class NewPluginJob implements CommandJob {
    private static final String REPOSITORY = "repository";

    /** A working plugin to start from: its interface, and its class, which is also the name of its template. */
    private record Starter(Class<? extends Plugin> type, String className) {
        /** The template of each file of the project. */
        Map<String, String> templates() {
            return Map.of(
                    "pom.xml",
                    "pom.xml",
                    "README.md",
                    "README.md",
                    "src/main/java/org/example/" + className + ".java",
                    className + ".java",
                    "src/main/resources/META-INF/services/" + type.getName(),
                    "provider",
                    "src/test/java/org/example/" + className + "Test.java",
                    "ContractTest.java");
        }
    }

    private static final Map<String, Starter> STARTERS = Map.of(
            "feature", new Starter(Feature.class, "Instability"), "test", new Starter(RecordTest.class, "Pettitt"));

    private final NewPluginCommand flags;
    private final Terminal terminal;

    @Inject
    NewPluginJob(NewPluginCommand flags, Terminal terminal) {
        this.flags = flags;
        this.terminal = terminal;
    }

    @Override
    public int run() throws IOException {
        Starter starter = STARTERS.get(flags.kind);
        if (starter == null) {
            throw SettingException.unknown("kind", flags.kind, new TreeSet<>(STARTERS.keySet()));
        }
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
        facts.put("class", starter.className);
        facts.put("interface", starter.type.getSimpleName());
        facts.put(flags.kind, true);
        for (Map.Entry<String, String> file : starter.templates().entrySet()) {
            Path target = flags.folder.resolve(file.getKey());
            String template = BuildFacts.resource("/io/hotspots/app/new-plugin/" + file.getValue() + ".mustache");
            Files.createDirectories(requireNonNull(target.toAbsolutePath().getParent()));
            Files.writeString(target, Mustache.compiler().compile(template).execute(facts));
        }
        copy(repository, flags.folder.resolve(REPOSITORY));
        String where = Escapes.line(Escapes.shellWord(flags.folder.toString()));
        terminal.out()
                .append("Wrote the " + flags.kind + " '" + starter.className.toLowerCase(Locale.ROOT) + "' to " + where
                        + ". Next:\n"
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
