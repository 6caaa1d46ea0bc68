package io.hotspots.app;

import io.hotspots.app.internal.cli.Cli;
import io.hotspots.app.internal.console.Terminal;

/** Starts the command line. */
public final class Main {
    private Main() {}

    /**
     * Runs a command, and exits with its status.
     *
     * @param args the command line
     */
    public static void main(String[] args) {
        System.exit(Cli.run(args, Terminal.ofProcess()));
    }
}
