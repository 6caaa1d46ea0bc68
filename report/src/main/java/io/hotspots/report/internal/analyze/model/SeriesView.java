package io.hotspots.report.internal.analyze.model;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Series;
import io.hotspots.core.Coverage;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.Regime;
import io.hotspots.core.Run;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One variable of one person, as some runs saw it.
 *
 * @param search the first findings that read this variable alone, or else the first that read it at all
 * @param spots the hotspots in which it has a part
 * @param tracked the course of each of its features but the mean and the variance, those that moved first
 */
public record SeriesView(
        Coverage days, Optional<Detection> search, List<HotspotView> spots, List<FeatureView> tracked) {
    /** A view of each variable that has a value. */
    public static List<SeriesView> of(ParticipantResult result, List<Run> runs) {
        List<Detection> searches = Stream.concat(
                        runs.stream().flatMap(run -> run.detections().stream()),
                        runs.stream().flatMap(run -> run.passive().stream()))
                .toList();
        List<HotspotView> spots =
                runs.stream().flatMap(run -> HotspotView.in(run).stream()).toList();
        Map<String, SeriesView> tracks = new LinkedHashMap<>();
        for (Coverage days : result.data()) {
            if (days.series().size() > 0) {
                tracks.computeIfAbsent(
                        days.series().name(),
                        name -> new SeriesView(
                                days,
                                search(name, searches),
                                spots.stream()
                                        .filter(spot -> spot.involves(name))
                                        .toList(),
                                FeatureView.of(name, result, runs)));
            }
        }
        return List.copyOf(tracks.values());
    }

    public String name() {
        return days.series().name();
    }

    public List<Change> changes() {
        return search.map(Detection::changes).orElse(List.of());
    }

    /** A slope has no entry among the changes, so the regimes are also cut where one starts and ends. */
    public List<Regime> regimes() {
        Series series = days.series();
        int[] cuts = search.stream()
                .flatMap(found -> found.trends().stream())
                .filter(trend -> trend.changes().isEmpty())
                .flatMapToInt(trend -> IntStream.of(
                        series.rowFrom(trend.period().first()),
                        series.rowUpTo(trend.period().last()) + 1))
                .sorted()
                .toArray();
        List<Regime> regimes = new ArrayList<>();
        for (int j = 0; j <= cuts.length; j++) {
            regimes.addAll(Regime.in(
                    series.slice(j == 0 ? 0 : cuts[j - 1], j == cuts.length ? series.size() : cuts[j]), changes()));
        }
        return regimes;
    }

    private static Optional<Detection> search(String name, List<Detection> searches) {
        return searches.stream()
                .filter(found -> found.series().equals(List.of(name)))
                .findFirst()
                .or(() -> searches.stream()
                        .filter(found -> found.series().contains(name))
                        .findFirst());
    }
}
