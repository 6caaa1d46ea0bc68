package io.hotspots.core.internal.plugin;

import io.hotspots.api.Plugin;
import io.hotspots.api.PluginException;
import io.hotspots.api.SettingException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Calls a plugin's code, and puts the plugin's name on whatever goes wrong. */
public final class Guard {
    private Guard() {}

    /** Runs a plugin's code. One from a jar has that jar's loader as the thread's, so it finds its own services. */
    static <T> T call(String name, Plugin plugin, Supplier<@Nullable T> code) {
        return plugin.getClass().getClassLoader() instanceof PluginClassLoader loader
                ? loader.asContext(() -> call(name, code))
                : call(name, code);
    }

    /** Runs plugin code that must return a value. */
    public static <T> T call(String plugin, Supplier<@Nullable T> code) {
        T result;
        try {
            result = code.get();
        } catch (Throwable e) {
            throw blame(plugin, e);
        }
        if (result == null) {
            throw new PluginException(plugin, "returned null", null);
        }
        return result;
    }

    /** A fault that already names a plugin, or is the user's to mend, passes unchanged. So does a full heap. */
    public static RuntimeException blame(String plugin, Throwable fault) {
        if (fault instanceof OutOfMemoryError exhausted) {
            throw exhausted;
        }
        if (fault instanceof PluginException || fault instanceof SettingException) {
            return (RuntimeException) fault;
        }
        return new PluginException(plugin, "failed: " + fault, fault);
    }

    /** Fails a plugin unless it kept its contract. */
    public static void require(boolean kept, String plugin, String fault) {
        if (!kept) {
            throw new PluginException(plugin, fault, null);
        }
    }
}
