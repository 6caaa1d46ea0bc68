package io.hotspots.core;

import io.hotspots.api.Plugin;
import io.hotspots.api.SettingException;
import io.hotspots.core.internal.plugin.PluginJars;
import io.hotspots.core.internal.plugin.Registry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/**
 * The plugins that a recipe may name. Immutable.
 *
 * <p>Two plugins of a kind may not share a name, and detectors and segmenters count as one kind. But a built-in plugin
 * gives way to an outside one, which may have had the name first: see {@link #notes}.
 */
public final class PluginCatalog {
    private final Registry registry;

    /**
     * A plugin in the catalogue.
     *
     * @param kind what users call its interface, such as {@code feature}, {@code test} or {@code rule}
     * @param plugin the plugin
     * @param jar the name of the jar that it was loaded from; empty for the class path
     */
    public record Listing(String kind, Plugin plugin, Optional<String> jar) {
        /** {@return the SHA-256 of the jar when it was loaded, in hexadecimal; empty for the class path} */
        public Optional<String> sha256() {
            return PluginJars.sha256(plugin);
        }
    }

    private PluginCatalog(List<Registry.Item> items) {
        registry = new Registry(items);
    }

    /** {@return the plugins that {@link ServiceLoader} finds on the class path} */
    public static PluginCatalog fromClassPath() {
        return new PluginCatalog(Registry.discover(PluginCatalog.class.getClassLoader()));
    }

    /**
     * {@return a catalogue of just these plugins}
     *
     * @param plugins the plugins of each of {@link PluginPath#kinds}
     */
    public static PluginCatalog of(Map<Class<? extends Plugin>, ? extends Collection<? extends Plugin>> plugins) {
        List<Registry.Item> items = new ArrayList<>();
        for (Class<? extends Plugin> kind : Registry.KINDS.keySet()) {
            Stream.ofNullable(plugins.get(kind))
                    .flatMap(Collection::stream)
                    .forEach(plugin -> items.add(Registry.item(kind, plugin)));
        }
        return new PluginCatalog(items);
    }

    /**
     * {@return these plugins and those in a folder of jars, each jar in a class loader of its own}
     *
     * @param folder the folder; its jars run with all the rights of this process
     * @throws SettingException if a jar has no provider, repeats a name, or needs a newer API
     */
    public PluginCatalog withJars(Path folder) {
        return with(PluginJars.load(folder));
    }

    /**
     * {@return these plugins and one more}
     *
     * @param plugin an instance of one or more of the plugin interfaces
     */
    public PluginCatalog with(Plugin plugin) {
        return with(Registry.KINDS.keySet().stream()
                .filter(kind -> kind.isInstance(plugin))
                .map(kind -> Registry.item(kind, plugin).asOutsider())
                .toList());
    }

    private PluginCatalog with(List<Registry.Item> more) {
        return new PluginCatalog(
                Stream.concat(registry.offered().stream(), more.stream()).toList());
    }

    /** {@return every plugin, by kind and then by name} */
    public List<Listing> list() {
        List<Listing> listings = new ArrayList<>();
        Registry.KINDS.forEach((kind, label) -> registry.items().stream()
                .filter(item -> item.kind() == kind)
                .sorted(Comparator.comparing(Registry.Item::name))
                .forEach(item -> listings.add(new Listing(label, item.plugin(), Optional.ofNullable(item.jar())))));
        return listings;
    }

    /** {@return a sentence for each built-in plugin that an outside one of the same name hides} */
    public List<String> notes() {
        return registry.notes();
    }

    Registry registry() {
        return registry;
    }
}
