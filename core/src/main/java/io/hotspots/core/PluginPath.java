package io.hotspots.core;

import io.hotspots.api.Plugin;
import io.hotspots.api.SettingException;
import io.hotspots.core.internal.plugin.PluginJars;
import io.hotspots.core.internal.plugin.Registry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/**
 * What {@link ServiceLoader} finds on the class path and in folders of jars, by kind. It serves a program that binds
 * each kind in a container, as the command line does, and then makes a {@link PluginCatalog#of catalogue} of them.
 */
public final class PluginPath {
    private final List<Registry.Item> found = new ArrayList<>(Registry.discover(PluginPath.class.getClassLoader()));

    /**
     * Loads the plugins.
     *
     * @param folders folders of jars, which run with all the rights of this process
     * @throws SettingException if a jar has no provider, or needs a newer API
     */
    public PluginPath(List<Path> folders) {
        folders.forEach(folder -> found.addAll(PluginJars.load(folder)));
    }

    /** {@return the plugin interfaces} */
    public static List<Class<? extends Plugin>> kinds() {
        return List.copyOf(Registry.KINDS.keySet());
    }

    /**
     * {@return the plugins that are declared as providers of an interface}
     *
     * @param <P> the interface
     * @param kind one of {@link #kinds}
     */
    public <P extends Plugin> List<P> providersOf(Class<P> kind) {
        return found.stream()
                .filter(item -> item.kind() == kind)
                .map(item -> kind.cast(item.plugin()))
                .toList();
    }
}
