package io.hotspots.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.hotspots.api.Arguments;
import io.hotspots.api.Parameter;
import io.hotspots.api.Plugin;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * What every plugin must do.
 *
 * @param <P> the plugin interface
 */
public abstract class PluginContract<P extends Plugin> {
    PluginContract() {}

    /** {@return the plugin under test} */
    protected abstract P plugin();

    /** {@return the arguments to test it with, as a user would type them; by default none} */
    protected Map<String, String> arguments() {
        return Map.of();
    }

    final Arguments checkedArguments() {
        return Arguments.of(plugin(), arguments());
    }

    /** The name can be typed, and the plugin and its parameters are described. */
    @Test
    public void declaresItself() {
        assertTrue(
                plugin().name().matches("[a-z0-9][a-z0-9-]*"),
                "the name must be lower-case letters, digits and hyphens");
        assertFalse(plugin().description().isBlank(), "the description is blank");
        List<String> names = plugin().parameters().stream().map(Parameter::name).toList();
        assertEquals(names.size(), Set.copyOf(names).size(), "two parameters share a name");
    }
}
