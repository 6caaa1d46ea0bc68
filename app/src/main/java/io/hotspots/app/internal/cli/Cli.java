package io.hotspots.app.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hotspots.api.PluginException;
import io.hotspots.api.SettingException;
import io.hotspots.app.internal.console.ExitStatus;
import io.hotspots.app.internal.console.Terminal;
import io.hotspots.app.internal.options.Defaults;
import io.hotspots.app.internal.options.Invocation;
import io.hotspots.io.InputException;
import io.hotspots.report.internal.files.FileSwap;
import io.micronaut.configuration.picocli.MicronautFactory;
import io.micronaut.context.ApplicationContext;
import io.micronaut.context.BeanResolutionTraceMode;
import io.micronaut.context.env.Environment;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs a command line, and turns what goes wrong into a message and an exit status. */
public final class Cli {
    private Cli() {}

    public static int run(String[] args, Terminal terminal) {
        try (ApplicationContext context = context(terminal)) {
            PrintWriter out = new PrintWriter(terminal.out());
            CommandLine line = new CommandLine(HotspotsCommand.class, new MicronautFactory(context))
                    .setOut(out)
                    .setErr(new PrintWriter(new OutputStreamWriter(terminal.err(), UTF_8), true))
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((fault, unused) -> badCall(fault, terminal))
                    .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, parsed, terminal));
            line.getSubcommands()
                    .values()
                    .forEach(sub -> sub.getCommandSpec().usageMessage().width(100));
            int status = line.execute(args);
            out.flush();
            return status;
        } catch (OutOfMemoryError e) {
            terminal.tell("hotspots: out of memory; allow more with HOTSPOTS_JAVA_OPTS=-Xmx4g, or split the cohort");
            return ExitStatus.FAILED;
        }
    }

    /**
     * Left to itself, Micronaut would take settings from the working directory, system properties and any variable,
     * and would probe for cloud hosts.
     */
    private static ApplicationContext context(Terminal terminal) {
        return ApplicationContext.builder(Environment.CLI)
                .deduceEnvironment(false)
                .bootstrapEnvironment(false)
                .enableDefaultPropertySources(false)
                .propertySources(Defaults.documentedVariables())
                .beanResolutionTrace(BeanResolutionTraceMode.NONE)
                .banner(false)
                .singletons(terminal)
                .start();
    }

    private static int badCall(ParameterException fault, Terminal terminal) {
        terminal.tell("hotspots: " + fault.getMessage());
        if (fault instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            terminal.tell("Did you mean: " + String.join(", ", unmatched.getSuggestions()) + "?");
        }
        terminal.tell("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.BAD_CALL;
    }

    private static int failed(Exception thrown, ParseResult parsed, Terminal terminal) {
        Throwable fault = thrown;
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            // Guice, picocli and the writers wrap what they pass on.
            if (cause instanceof SettingException
                    || cause instanceof InputException
                    || cause instanceof PluginException
                    || cause instanceof IOException) {
                fault = cause;
                break;
            }
        }
        boolean usersFault = fault instanceof SettingException || fault instanceof InputException;
        if (usersFault || fault instanceof PluginException || fault instanceof FileSwap.Failure) {
            terminal.tell("hotspots: " + fault.getMessage());
        } else if (fault instanceof IOException) {
            terminal.tell("hotspots: cannot write the results (" + fault.getMessage()
                    + "); check the disk. Earlier results are intact.");
        } else {
            terminal.tell("hotspots: internal error: " + fault + "; run again with --debug, and report what it prints");
        }
        if (Invocation.debugs(parsed)) {
            thrown.printStackTrace(terminal.err());
        }
        return usersFault ? ExitStatus.BAD_CALL : ExitStatus.FAILED;
    }
}
