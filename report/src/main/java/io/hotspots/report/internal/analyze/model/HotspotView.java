package io.hotspots.report.internal.analyze.model;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Hotspot;
import io.hotspots.api.Interval;
import io.hotspots.core.Concordance;
import io.hotspots.core.Run;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A hotspot with what its run says of it.
 *
 * @param pairs the paired changes; none where the rule only marks a period
 */
public record HotspotView(Run run, String rule, Hotspot hotspot, List<Concordance> pairs) {
    public static List<HotspotView> in(Run run) {
        return run.hotspots().stream()
                .map(found -> new HotspotView(run, found.rule(), found.hotspot(), run.concordances(found.hotspot())))
                .toList();
    }

    /** Whether a run searched a passive measure, as it must to have a hotspot. */
    public static boolean canBeIn(Run run) {
        return !run.measures().isEmpty()
                && (run.detections().size() > 1
                        || !run.passive().isEmpty()
                        || !run.hotspots().isEmpty());
    }

    public Interval period() {
        return hotspot.period();
    }

    /** The period without its long gaps. */
    public List<Interval> observed() {
        return run.observed(period());
    }

    /** The pair that the keys and columns of a single pair describe. */
    public Optional<Concordance> first() {
        return pairs.stream().findFirst();
    }

    /** The anchor's change, then those that support it. */
    public List<Change> changes() {
        return Stream.concat(
                        hotspot.pair().map(Hotspot.Pair::y).stream(),
                        hotspot.pairs().stream().map(Hotspot.Pair::x))
                .toList();
    }

    /** Whether every change behind it is abrupt and was found by its own search; empty where that was not tested. */
    public Optional<Boolean> firm() {
        return pairs.stream().flatMap(pair -> pair.firm().stream()).reduce(Boolean::logicalAnd);
    }

    /** Whether a change behind it was found only by looking at Y's dates. */
    public boolean isPrompted() {
        return pairs.stream().anyMatch(Concordance::isPrompted);
    }

    public boolean isFirm() {
        return firm().orElse(false);
    }

    /** Whether a variable has a part in it. */
    public boolean involves(String variable) {
        Stream<Detection> behind = pairs.isEmpty()
                ? run.detections().stream()
                : pairs.stream().flatMap(pair -> run.source(pair.pair().x()).stream());
        return measures().contains(variable)
                || Stream.concat(Stream.of(run.anchor()), behind)
                        .anyMatch(found -> found.series().contains(variable));
    }

    /** The passive measures that support it. */
    public List<String> measures() {
        return pairs.isEmpty()
                ? run.measures()
                : pairs.stream()
                        .flatMap(pair -> pair.measures().stream())
                        .distinct()
                        .toList();
    }

    public List<String> cautions() {
        return run.cautions(hotspot);
    }
}
