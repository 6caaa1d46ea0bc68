package io.hotspots.core.internal.plugin;

import io.hotspots.api.Feature;
import io.hotspots.api.Plugin;
import io.hotspots.api.PluginException;
import io.hotspots.api.SettingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** Loads the plugin jars of a folder. */
public final class PluginJars {
    private static final String API_ATTRIBUTE = "Hotspots-Api-Version";
    private static final String UNSHADED = "original-";

    private PluginJars() {}

    /** Loads each jar directly in the folder, apart from hidden files and the by-products of a build. */
    public static List<Registry.Item> load(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new SettingException(folder + " is not a folder; name the folder that holds the plugin jars");
        }
        List<Path> jars;
        try (Stream<Path> files = Files.list(folder)) {
            jars = files.filter(file -> file.toString().matches("(?is).*(?<!-sources|-javadoc)\\.jar"))
                    .filter(jar -> !isHidden(jar) && !isUnshaded(jar) && !Files.isDirectory(jar))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new SettingException("cannot read the plugin folder " + folder + ": " + e);
        }
        if (jars.isEmpty()) {
            throw new SettingException(
                    folder + " holds no jar; build the plugin with 'mvn package' and name its target folder");
        }
        return jars.stream().flatMap(jar -> loadJar(jar).stream()).toList();
    }

    /** The hash of the jar that a plugin was loaded from; empty for the class path. */
    public static Optional<String> sha256(Plugin plugin) {
        return plugin.getClass().getClassLoader() instanceof PluginClassLoader loader
                ? Optional.of(loader.sha256())
                : Optional.empty();
    }

    /** Such as the ._name.jar in which macOS keeps a jar's attributes on a foreign disk. */
    private static boolean isHidden(Path jar) {
        return String.valueOf(jar.getFileName()).startsWith(".");
    }

    /** Beside a jar with its libraries, Maven's shade plugin leaves the one without them. */
    private static boolean isUnshaded(Path jar) {
        String name = String.valueOf(jar.getFileName());
        return name.startsWith(UNSHADED) && Files.exists(jar.resolveSibling(name.substring(UNSHADED.length())));
    }

    private static List<Registry.Item> loadJar(Path jar) {
        String name = String.valueOf(jar.getFileName());
        List<Registry.Item> items;
        try {
            checkApiVersion(jar, name);
            // The loader stays open: its classes are needed for as long as the catalogue is.
            PluginClassLoader loader = new PluginClassLoader(jar);
            items = loader.asContext(() -> Registry.discover(loader));
        } catch (IOException e) {
            throw new SettingException(
                    name + " cannot be read as a jar (" + e.getMessage() + "); rebuild or remove it");
        } catch (ServiceConfigurationError | LinkageError | PluginException e) {
            Throwable fault = e.getCause() == null ? e : e.getCause();
            throw new SettingException(name + " cannot be loaded (" + fault + "). It may need a newer Hotspots or Java,"
                    + " or lack a library; rebuild it against this release");
        }
        if (items.isEmpty()) {
            throw new SettingException(name + " has no plugin provider: list its class in META-INF/services/"
                    + Feature.class.getName() + " (or the interface that it implements), or remove the jar");
        }
        return items;
    }

    private static void checkApiVersion(Path jar, String name) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            Manifest manifest = file.getManifest();
            String stated =
                    manifest == null ? null : manifest.getMainAttributes().getValue(API_ATTRIBUTE);
            if (stated != null
                    && !(stated.strip().matches("\\d{1,9}")
                            && Integer.parseInt(stated.strip()) <= Plugin.API_VERSION)) {
                throw new SettingException(name + " was built for plugin API " + stated + ", newer than this release's "
                        + Plugin.API_VERSION + "; upgrade Hotspots, or rebuild the plugin against this release");
            }
        }
    }
}
