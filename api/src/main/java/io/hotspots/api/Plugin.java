package io.hotspots.api;

import java.util.List;
import java.util.Optional;

/**
 * What all kinds of plugin share. Implement one of the subinterfaces.
 *
 * <p>A plugin has a public constructor without arguments. One instance serves all threads, so neither it nor the
 * objects that it returns may keep mutable state. It draws random numbers only from the generator that it is given.
 */
public interface Plugin {
    /**
     * The level of this API. A plugin jar states the level that it needs in its manifest, as
     * {@code Hotspots-Api-Version}, and is refused where that is higher. Releases 0.2.0 and 0.3.0 have level 2, and 0.4.0 has level 3.
     */
    int API_VERSION = 3;

    /** {@return the name that users type: lower-case letters, digits and hyphens} */
    String name();

    /** {@return one sentence for the {@code plugins} command} */
    String description();

    /** {@return the parameters that users may set, as in {@code name:key=value}} */
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /**
     * {@return the plugin's part of the methods paragraph, as whole sentences in the past tense} It is printed only
     * where the plugin ran. Without one, the paragraph gives the plugin's name and description.
     *
     * @param arguments the values of {@link #parameters()}
     */
    default Optional<String> method(Arguments arguments) {
        return Optional.empty();
    }

    /** {@return what a reader must know before acting on results from this plugin; it is printed with them} */
    default Optional<String> caution() {
        return Optional.empty();
    }
}
