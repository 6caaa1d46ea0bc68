package io.hotspots.app.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options of every command that uses plugins. */
public final class CommonOptions {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            order = 90,
            description = "Load the plugin jars in a folder. They are trusted code. May repeat.")
    List<Path> plugins = new ArrayList<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 99,
            description = "Show this help.")
    boolean help;
}
