package io.hotspots.io;

/** A fault in the user's data. The message names the place and the cure. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param message the place, the fault and its cure
     */
    public InputException(String message) {
        super(message);
    }
}
