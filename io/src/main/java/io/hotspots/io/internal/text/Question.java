package io.hotspots.io.internal.text;

import io.hotspots.io.InputException;

/**
 * The cause of a refusal that a setting would settle, with the likeliest answer. An analysis never assumes that answer;
 * an inspection does, and says so.
 */
public final class Question extends Exception {
    private static final long serialVersionUID = 1L;

    public final String key;
    public final String answer;

    private Question(String key, String answer) {
        super(Phrases.flag(key, answer), null, false, false);
        this.key = key;
        this.answer = answer;
    }

    /** Marks a refusal as one that a key of the recipe would settle. */
    public static InputException settledBy(String key, String answer, InputException refusal) {
        refusal.initCause(new Question(key, answer));
        return refusal;
    }
}
