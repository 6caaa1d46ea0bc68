package io.hotspots.core;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Hotspot;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.internal.finding.LocalResult;
import io.hotspots.core.internal.stage.CautionStage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One analysis of one person, with one X and one window or set of merged windows. Immutable. */
public final class Run {
    private final Setting setting;
    private final List<Detection> detections;
    private final List<Detection> passive;
    private final List<Finding> hotspots;

    private final List<Response> responses;
    private final Map<Change, Detection> sources = new HashMap<>();

    /** What was analysed, and how. */
    record Setting(String preset, List<String> measures, boolean joint, List<Integer> windows, int unpairedDays) {}

    /**
     * A hotspot with its rule.
     *
     * @param rule the name of the rule that found it
     * @param hotspot the hotspot
     */
    public record Finding(String rule, Hotspot hotspot) {}

    Run(
            Setting setting,
            List<Detection> detections,
            List<Detection> passive,
            List<Finding> hotspots,
            List<LocalResult> local) {
        responses = local.stream().map(Response::new).toList();
        this.setting = setting;
        this.detections = List.copyOf(detections);
        this.passive = List.copyOf(passive);
        this.hotspots = List.copyOf(hotspots);

        detections.forEach(detection -> detection.changes().forEach(change -> sources.putIfAbsent(change, detection)));
    }

    /** {@return the name of the analysis, which is that of its preset unless the recipe gives another} */
    public String preset() {
        return setting.preset;
    }

    /** {@return the passive measure; several are joined by {@code +}; empty where Y was analysed alone} */
    public Optional<String> x() {
        return Optional.of(String.join("+", setting.measures)).filter(joined -> !setting.measures.isEmpty());
    }

    /** {@return the anchor's windows; none where only segmenters ran} */
    public List<Integer> windows() {
        return setting.windows;
    }

    /** {@return how many days were set aside because one of the run's variables had a value and another had none} */
    public int unpairedDays() {
        return setting.unpairedDays;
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

    /** {@return the passive measures, which {@link #x()} joins} */
    public List<String> measures() {
        return setting.measures;
    }

    /**
     * {@return whether this run is for the rules that see all X at once} It repeats the findings of the runs for each.
     */
    public boolean isJoint() {
        return setting.joint;
    }

    /**
     * {@return the findings that do not rest on Y} Where the recipe has no detector of X alone, they are those of the
     * anchor's detector on X. Unless a rule read those, they have no intervals and are not among {@link #detections()}.
     */
    public List<Detection> passive() {
        return passive;
    }

    /**
     * {@return what each measure did on the dates of each of the anchor's abrupt changes and episodes} A finding has
     * no response from a measure with too few days around it. There are none unless the recipe tests shapes.
     */
    public List<Response> responses() {
        return responses;
    }

    /**
     * {@return the findings that hold a change; empty for one that a rule made up}
     *
     * @param change a change of this run
     */
    public Optional<Detection> source(Change change) {
        return Optional.ofNullable(sources.get(change));
    }

    /**
     * {@return the cautions of the changes that a hotspot pairs or, where it pairs none, of those that it overlaps}
     *
     * @param hotspot a hotspot of this run
     */
    public List<String> cautions(Hotspot hotspot) {
        Stream<Change> behind = hotspot.pairs().isEmpty()
                ? detections.stream()
                        .flatMap(detection -> detection.changes().stream())
                        .filter(change -> change.interval().overlaps(hotspot.period()))
                : hotspot.pairs().stream().flatMap(pair -> Stream.of(pair.y(), pair.x()));
        return behind.flatMap(change -> change.cautions().stream()).distinct().toList();
    }

    /**
     * {@return how each of a hotspot's {@link Hotspot#pairs()} is to be read}
     *
     * @param hotspot a hotspot of this run
     */
    public List<Concordance> concordances(Hotspot hotspot) {
        return hotspot.pairs().stream().map(pair -> new Concordance(this, pair)).toList();
    }

    /**
     * {@return the parts of a period that are left without the anchor's gaps of a week or more}
     *
     * @param period a hotspot, an interval or a drift
     */
    public List<Interval> observed(Interval period) {
        Series days = anchor().curve();
        List<Interval> parts = new ArrayList<>();
        int first = period.first();
        for (int row = Math.max(0, days.rowUpTo(first));
                row + 1 < days.size() && days.day(row) < period.last();
                row++) {
            if (days.day(row + 1) - days.day(row) > CautionStage.LONG_GAP) {
                if (first <= days.day(row)) {
                    parts.add(new Interval(first, days.day(row)));
                }
                first = days.day(row + 1);
            }
        }
        if (first <= period.last()) {
            parts.add(new Interval(first, period.last()));
        }
        return parts;
    }
}
