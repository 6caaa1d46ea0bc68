package io.hotspots.core;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.core.internal.stage.TrackingStage;
import java.util.List;
import java.util.OptionalDouble;

/**
 * How a tracked feature went through a record: its running value, and its level between changes. Both are the numbers
 * that a reader is shown, as in {@link Shift#display()}. Immutable.
 */
public final class FeatureCourse {
    private final TrackingStage.Tracked tracked;
    private final List<Level> levels;

    /**
     * The feature over one regime.
     *
     * @param period the regime's first to its last analysed day
     * @param value the feature over those days
     */
    public record Level(Interval period, double value) {}

    FeatureCourse(TrackingStage.Tracked tracked) {
        this.tracked = tracked;
        levels = tracked.levels().stream()
                .map(level -> new Level(level.getKey(), level.getValue()))
                .toList();
    }

    /** {@return the variable's name; for a feature of two, both, joined by {@code ~}} */
    public String series() {
        return tracked.running().name();
    }

    /** {@return the feature with its arguments, as in {@link Shift#feature()}} */
    public String feature() {
        return tracked.feature();
    }

    /** {@return what a reader is told that the numbers are} */
    public String label() {
        return tracked.label();
    }

    /** {@return the number of rows behind each running value} */
    public int window() {
        return tracked.window();
    }

    /**
     * {@return for each analysed day, the feature over the window around it} Near the ends of the record, the window
     * slides inward. A day is missing where the feature has no value.
     */
    public Series running() {
        return tracked.running();
    }

    /** {@return the feature between each change and the next, in order of time} A gradual change that has no day is cut in its middle. */
    public List<Level> levels() {
        return levels;
    }

    /**
     * {@return the level of the regime that holds a day, if any does}
     *
     * @param day the day
     */
    public OptionalDouble level(int day) {
        return levels.stream()
                .filter(level -> level.period.contains(day))
                .mapToDouble(Level::value)
                .findFirst();
    }
}
