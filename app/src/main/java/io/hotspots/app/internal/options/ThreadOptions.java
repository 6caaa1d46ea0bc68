package io.hotspots.app.internal.options;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command that works in parallel. */
public final class ThreadOptions {
    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 80,
            description = "Default: one for each processor. Results do not depend on it.")
    @Nullable
    String threads;
}
