package io.hotspots.app.internal.input;

/** A fault in the user's data. The message names the place and the cure. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }
}
