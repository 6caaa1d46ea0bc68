package io.hotspots.app.internal.cli;

import io.hotspots.api.Parameter;
import io.micronaut.context.env.Environment;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Settings from the environment, which flags override: HOTSPOTS_THREADS and HOTSPOTS_PLUGINS. */
@Singleton
final class Defaults {
    private static final Parameter<Integer> THREADS = Parameter.integer("threads", "", 1, 1024);

    private final Environment environment;

    Defaults(Environment environment) {
        this.environment = environment;
    }

    int threads(@Nullable String flag) {
        return Optional.ofNullable(flag)
                .or(() -> setting("hotspots.threads"))
                .map(THREADS::parse)
                .orElse(Runtime.getRuntime().availableProcessors());
    }

    List<Path> pluginFolders(List<Path> flags) {
        return flags.isEmpty()
                ? setting("hotspots.plugins").map(Path::of).stream().toList()
                : flags;
    }

    private Optional<String> setting(String name) {
        return environment.getProperty(name, String.class).filter(value -> !value.isBlank());
    }
}
