package io.hotspots.app.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hotspots.report.internal.format.Escapes;
import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.util.List;

/**
 * The standard streams.
 *
 * @param out results; unlike a PrintStream, it reports a full disk
 * @param showsProgress whether standard error is a terminal
 * @param sharesScreen whether standard output goes to that terminal too
 */
public record Terminal(InputStream in, Writer out, PrintStream err, boolean showsProgress, boolean sharesScreen) {
    /** The JVM cannot tell whether standard error alone is a terminal, so the Unix launcher says. */
    public static Terminal ofProcess() {
        boolean console = hasConsole();
        boolean terminal = Boolean.parseBoolean(System.getProperty("hotspots.terminal", Boolean.toString(console)));
        Writer out = new BufferedWriter(new OutputStreamWriter(new StandardOutput(), UTF_8), 1 << 16);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        // Whatever a plugin prints must not end up among the results.
        System.setOut(err);
        return new Terminal(System.in, out, err, terminal, terminal && console);
    }

    /** Java 22 to 24 have a console under redirection too, and say so by a method that Java 17 lacks. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || (boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    public void note(List<String> notes) {
        notes.forEach(note -> tell("note: " + note));
    }

    /** Writes a line to standard error. */
    public void tell(String message) {
        err.println(Escapes.line(message));
    }
}
