package io.hotspots.core.internal.signal;

/**
 * What of a track is tested.
 *
 * @param episodes whether short spells count; a few unusual days are no change in a correlation, for one
 */
public record Aspects(boolean level, boolean spread, boolean episodes) {
    public static final Aspects LEVEL = new Aspects(true, false, true);
    public static final Aspects ALL = new Aspects(true, true, true);
}
