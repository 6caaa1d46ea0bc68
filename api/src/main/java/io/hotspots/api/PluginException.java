package io.hotspots.api;

import org.jspecify.annotations.Nullable;

/** A plugin threw or broke its contract. It fails the participant concerned, and no other. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param plugin the name of the plugin at fault
     * @param fault what it did, as in "returned NaN"
     * @param cause what it threw, if anything
     */
    public PluginException(String plugin, String fault, @Nullable Throwable cause) {
        super("plugin '" + plugin + "' " + fault, cause);
    }
}
