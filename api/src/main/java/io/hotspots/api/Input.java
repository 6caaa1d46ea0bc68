package io.hotspots.api;

/**
 * A column that a scan reads: a series, delayed by some rows.
 *
 * @param series {@code y}, {@code x} or a column's name
 * @param lag the delay in rows, 0 or more
 */
public record Input(String series, int lag) {
    /**
     * Checks the lag.
     *
     * @param series {@code y}, {@code x} or a column's name
     * @param lag the delay in rows, 0 or more
     */
    public Input {
        if (lag < 0) {
            throw new IllegalArgumentException("a lag must be 0 or more, not " + lag);
        }
    }
}
