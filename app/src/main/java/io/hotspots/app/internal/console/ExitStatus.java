package io.hotspots.app.internal.console;

/** What a command tells the shell. */
public final class ExitStatus {
    public static final int DONE = 0;
    public static final int FAILED = 1;
    /** The call or its input was wrong. */
    public static final int BAD_CALL = 2;

    private ExitStatus() {}
}
