package io.hotspots.core.internal.signal;

/** What of a series is tested: its level, its spread, or both. */
public record Aspects(boolean level, boolean spread) {
    public static final Aspects LEVEL = new Aspects(true, false);
}
