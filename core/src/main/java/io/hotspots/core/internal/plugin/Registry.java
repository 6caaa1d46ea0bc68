package io.hotspots.core.internal.plugin;

import static java.util.Objects.requireNonNull;

import io.hotspots.api.Arguments;
import io.hotspots.api.Detector;
import io.hotspots.api.Feature;
import io.hotspots.api.HotspotRule;
import io.hotspots.api.Monitor;
import io.hotspots.api.Plugin;
import io.hotspots.api.Preprocessor;
import io.hotspots.api.RecordTest;
import io.hotspots.api.Segmenter;
import io.hotspots.api.SettingException;
import io.hotspots.api.Smoother;
import io.hotspots.api.Summary;
import io.hotspots.api.ThresholdCalibrator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The plugins that were found, by kind and name. */
public final class Registry {
    /** The plugin interfaces, and what users call each. A new kind needs a line in {@link #kinds} and no more. */
    public static final Map<Class<? extends Plugin>, String> KINDS = kinds();

    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]*");

    /** A plugin, the jar that it came from unless it was on the class path, and whether it is ours. */
    public record Item(
            Class<? extends Plugin> kind,
            String name,
            Plugin plugin,
            @Nullable String jar,
            boolean builtIn) {
        /** The same plugin, as one that a program added itself. */
        public Item asOutsider() {
            return new Item(kind, name, plugin, jar, false);
        }

        /** Detectors and segmenters are named in the same places. */
        private Class<? extends Plugin> nameSpace() {
            return kind == Segmenter.class ? Detector.class : kind;
        }
    }

    private final List<Item> offered;
    private final List<Item> items;
    private final List<String> notes = new ArrayList<>();

    public Registry(List<Item> offered) {
        this.offered = List.copyOf(offered);
        Map<String, Item> byName = new LinkedHashMap<>();
        for (Item item : offered) {
            if (!NAME.matcher(item.name).matches()) {
                throw new SettingException(origin(item) + ": the " + KINDS.get(item.kind) + " name '" + item.name
                        + "' must consist of lower-case letters, digits and hyphens");
            }
            byName.merge(KINDS.get(item.nameSpace()) + " " + item.name, item, this::settle);
        }
        items = List.copyOf(byName.values());
    }

    /** A built-in plugin gives way, so that no release takes its name from an outside one. */
    private Item settle(Item earlier, Item later) {
        Item ours = earlier.builtIn ? earlier : later;
        Item theirs = earlier.builtIn ? later : earlier;
        if (!ours.builtIn || theirs.builtIn) {
            throw new SettingException(origin(later) + ": the " + KINDS.get(later.kind) + " name '" + later.name
                    + "' is already taken by " + origin(earlier) + "; rename the plugin or remove one of the two");
        }
        notes.add("'" + theirs.name + "' is the " + KINDS.get(theirs.kind) + " from " + origin(theirs)
                + ", which hides the built-in " + KINDS.get(ours.kind) + " of that name. Rename it to use both.");
        return theirs;
    }

    /** Asks {@link ServiceLoader} for each kind of plugin. */
    public static List<Item> discover(ClassLoader loader) {
        List<Item> found = new ArrayList<>();
        for (Class<? extends Plugin> kind : KINDS.keySet()) {
            ServiceLoader.load(kind, loader).forEach(plugin -> found.add(item(kind, plugin)));
        }
        return found;
    }

    /** Reads a plugin's declarations once, so that a fault in them shows as it is loaded. */
    public static Item item(Class<? extends Plugin> kind, Plugin plugin) {
        String name = Guard.call(plugin.getClass().getName(), plugin, plugin::name);
        Guard.call(name, plugin, plugin::description);
        Guard.call(name, plugin, plugin::caution);
        Guard.call(name, plugin, () -> List.copyOf(plugin.parameters()));
        return plugin.getClass().getClassLoader() instanceof PluginClassLoader jar
                ? new Item(kind, name, plugin, jar.getName(), false)
                : new Item(kind, name, plugin, null, plugin.getClass().getName().startsWith("io.hotspots."));
    }

    /** Every plugin that was offered, the hidden ones too. */
    public List<Item> offered() {
        return offered;
    }

    /** A sentence for each built-in plugin that is hidden. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The plugins that can be named. */
    public List<Item> items() {
        return items;
    }

    /** Whether any plugin of a kind has this name. */
    public boolean has(Class<? extends Plugin> kind, String name) {
        return items.stream().anyMatch(item -> item.kind == kind && item.name.equals(name));
    }

    /** Resolves {@code name[:key=value...]}. */
    public <P extends Plugin> Bound<P> bind(Class<P> kind, String text) {
        String[] parts = text.strip().split(":", -1);
        List<Item> ofKind = items.stream().filter(item -> item.kind == kind).toList();
        Item item = ofKind.stream()
                .filter(candidate -> candidate.name.equals(parts[0]))
                .findFirst()
                .orElseThrow(() -> SettingException.unknown(
                        requireNonNull(KINDS.get(kind)),
                        parts[0],
                        ofKind.stream().map(Item::name).toList()));
        Map<String, String> given = new LinkedHashMap<>();
        for (int i = 1; i < parts.length; i++) {
            String[] pair = parts[i].split("=", 2);
            if (pair.length < 2) {
                throw new SettingException("'" + text + "': write each parameter as :key=value");
            }
            if (given.put(pair[0].strip(), pair[1]) != null) {
                throw new SettingException("'" + text + "' sets " + pair[0] + " twice; keep one");
            }
        }
        return new Bound<>(kind.cast(item.plugin), item.name, Arguments.of(item.plugin, given));
    }

    private static String origin(Item item) {
        return item.jar != null ? item.jar : item.plugin.getClass().getName();
    }

    private static Map<Class<? extends Plugin>, String> kinds() {
        Map<Class<? extends Plugin>, String> kinds = new LinkedHashMap<>();
        kinds.put(Feature.class, "feature");
        kinds.put(Detector.class, "detector");
        kinds.put(Segmenter.class, "segmenter");
        kinds.put(RecordTest.class, "test");
        kinds.put(ThresholdCalibrator.class, "calibrator");
        kinds.put(HotspotRule.class, "rule");
        kinds.put(Preprocessor.class, "preprocessor");
        kinds.put(Summary.class, "summary");
        kinds.put(Smoother.class, "smoother");
        kinds.put(Monitor.class, "monitor");
        return Collections.unmodifiableMap(kinds);
    }
}
