package io.hotspots.app.internal.options;

import static java.util.Objects.requireNonNullElse;

import io.hotspots.api.Parameter;
import io.micronaut.context.env.Environment;
import io.micronaut.context.env.PropertySource;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Settings from the environment, which flags override: HOTSPOTS_THREADS and HOTSPOTS_PLUGINS. */
@Singleton
public final class Defaults {
    private static final String THREADS_KEY = "hotspots.threads";
    private static final String PLUGINS_KEY = "hotspots.plugins";
    private static final Parameter<Integer> THREADS = Parameter.integer("threads", "", 1, 1024);

    private final Environment environment;

    Defaults(Environment environment) {
        this.environment = environment;
    }

    /** All that Micronaut may know of the world outside. */
    public static PropertySource documentedVariables() {
        return PropertySource.of(
                "variables",
                Map.<String, Object>of(
                        THREADS_KEY, requireNonNullElse(System.getenv("HOTSPOTS_THREADS"), ""),
                        PLUGINS_KEY, requireNonNullElse(System.getenv("HOTSPOTS_PLUGINS"), "")));
    }

    public int threads(@Nullable String flag) {
        return Optional.ofNullable(flag)
                .or(() -> setting(THREADS_KEY))
                .map(THREADS::parse)
                .orElse(Runtime.getRuntime().availableProcessors());
    }

    public List<Path> pluginFolders(List<Path> flags) {
        return flags.isEmpty() ? setting(PLUGINS_KEY).map(Path::of).stream().toList() : flags;
    }

    private Optional<String> setting(String name) {
        return environment.getProperty(name, String.class).filter(value -> !value.isBlank());
    }
}
