package io.hotspots.core.internal.plugin;

import io.hotspots.api.Arguments;
import io.hotspots.api.Plugin;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A plugin with its checked arguments. */
public record Bound<P extends Plugin>(P plugin, String name, Arguments arguments) {
    /** Calls the plugin under {@link Guard}. */
    public <T> T call(BiFunction<P, Arguments, @Nullable T> code) {
        return guarded(() -> code.apply(plugin, arguments));
    }

    /** Likewise calls something that the plugin returned. */
    public <T> T guarded(Supplier<@Nullable T> code) {
        return Guard.call(name, plugin, code);
    }

    /** The plugin with every argument, such as {@code concordant:lag=7}. */
    @Override
    public String toString() {
        return name + arguments;
    }
}
