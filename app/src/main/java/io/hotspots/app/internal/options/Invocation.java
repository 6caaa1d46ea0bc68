package io.hotspots.app.internal.options;

import io.hotspots.report.internal.format.Escapes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** What can be said of a call whichever command it names. */
public final class Invocation {
    /** Options that do not affect the results. */
    private static final Set<String> INCIDENTAL = Set.of("--threads", "--out", "--format", "--debug");

    private final CommandSpec command;
    private final Defaults defaults;

    public Invocation(CommandSpec command, Defaults defaults) {
        this.command = command;
        this.defaults = defaults;
    }

    /** One, for a command without --threads. */
    public int threads() {
        return mixin(ThreadOptions.class)
                .map(options -> defaults.threads(options.threads))
                .orElse(1);
    }

    /** None, for a command without --plugins. */
    public List<Path> pluginFolders() {
        return mixin(CommonOptions.class)
                .map(options -> defaults.pluginFolders(options.plugins))
                .orElse(List.of());
    }

    public boolean debugs() {
        return debugs(command.root().commandLine().getParseResult());
    }

    /** Whether --debug was given, before or after the command. */
    public static boolean debugs(@Nullable ParseResult parsed) {
        return parsed != null && (parsed.hasMatchedOption("--debug") || debugs(parsed.subcommand()));
    }

    /** The call, without what has no bearing on the results, so that a report is the same wherever it is written. */
    public String toRepeat(List<String> files) {
        return mixin(OutputOptions.class).map(options -> options.calledAs).orElseGet(() -> commandLine(files));
    }

    private String commandLine(List<String> files) {
        List<String> words = new ArrayList<>(List.of("hotspots", command.name()));
        words.addAll(files);
        for (OptionSpec option :
                new LinkedHashSet<>(command.commandLine().getParseResult().matchedOptions())) {
            if (!INCIDENTAL.contains(option.longestName())) {
                for (String value : option.originalStringValues()) {
                    words.addAll(
                            option.arity().max() == 0
                                    ? List.of(option.longestName())
                                    : List.of(option.longestName(), value));
                }
            }
        }
        return words.stream().map(Escapes::shellWord).collect(Collectors.joining(" ")) + " --out results";
    }

    private <T> Optional<T> mixin(Class<T> type) {
        return command.mixins().values().stream()
                .map(CommandSpec::userObject)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
