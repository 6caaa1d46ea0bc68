package io.hotspots.core;

import io.hotspots.api.Detection;
import io.hotspots.api.Hotspot;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One analysis of one person, with one X and one window or set of merged windows. Immutable. */
public final class Run {
    private final String preset;
    private final @Nullable String x;
    private final List<Integer> windows;
    private final int unpairedDays;
    private final List<Detection> detections;
    private final List<Finding> hotspots;

    /**
     * A hotspot with its rule.
     *
     * @param rule the name of the rule that found it
     * @param hotspot the hotspot
     */
    public record Finding(String rule, Hotspot hotspot) {}

    Run(
            String preset,
            @Nullable String x,
            List<Integer> windows,
            int unpairedDays,
            List<Detection> detections,
            List<Finding> hotspots) {
        this.preset = preset;
        this.x = x;
        this.windows = List.copyOf(windows);
        this.unpairedDays = unpairedDays;
        this.detections = List.copyOf(detections);
        this.hotspots = List.copyOf(hotspots);
    }

    /** {@return the name of the analysis, which is that of its preset unless the recipe gives another} */
    public String preset() {
        return preset;
    }

    /** {@return the passive measure; several are joined by {@code +}; empty where Y was analysed alone} */
    public Optional<String> x() {
        return Optional.ofNullable(x);
    }

    /** {@return the anchor's windows} */
    public List<Integer> windows() {
        return windows;
    }

    /** {@return how many days were set aside because one of the run's variables had a value and another had none} */
    public int unpairedDays() {
        return unpairedDays;
    }

    /** {@return the findings of the anchor, which is the detector of Y} */
    public Detection anchor() {
        return detections.get(0);
    }

    /** {@return the findings of every detector, the anchor first} */
    public List<Detection> detections() {
        return detections;
    }

    /** {@return the hotspots, by rule and then in order of time} */
    public List<Finding> hotspots() {
        return hotspots;
    }
}
