package io.hotspots.app.internal.wiring;

import java.io.IOException;

/**
 * The work of a command. Guice builds it through its {@code @Inject} constructor, which may ask for its own command,
 * to read the flags, and for anything that {@link Wiring} binds.
 */
public interface CommandJob {
    /** Does the work, and returns the exit status. */
    int run() throws IOException, InterruptedException;
}
