package io.hotspots.simulation;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Episode;
import io.hotspots.api.Series;
import io.hotspots.api.Shape;
import io.hotspots.core.Concordance;
import io.hotspots.core.Drift;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What each study tallies for a run. The method is named after the run's analysis, or after the rule. */
final class Scorings {
    static final double STRICT_ALPHA = 0.01;

    private Scorings() {}

    /** A scoring, after whether anything at all is found in Y. */
    static RecipeContender.Scoring withAnyFinding(RecipeContender.Scoring scoring) {
        return (scenario, played, tallies) -> {
            row(played, tallies).share("any-finding", findings(played) > 0);
            scoring.score(scenario, played, tallies);
        };
    }

    /** The changes of Y. */
    static void changes(Scenario scenario, RecipeContender.Played played, Tallies tallies) {
        Metrics.detection(
                row(played, tallies),
                scenario.y().changes(),
                days(List.of(played.run().anchor())),
                scenario.tolerance(),
                scenario.tolerance());
    }

    static void changesAndIntervals(Scenario scenario, RecipeContender.Played played, Tallies tallies) {
        changes(scenario, played, tallies);
        Metrics.intervals(
                row(played, tallies),
                observedChanges(scenario, played),
                played.run().anchor().changes(),
                scenario.tolerance());
        if (played.shapes()) {
            Tallies.Row abrupt = (metric, a, b) -> row(played, tallies).add("abrupt-" + metric, a, b);
            Metrics.detection(
                    abrupt,
                    scenario.y().changes(),
                    abrupt(played).stream().map(Change::day).toList(),
                    scenario.tolerance(),
                    scenario.tolerance());
            Metrics.intervals(abrupt, observedChanges(scenario, played), abrupt(played), scenario.tolerance());
        }
    }

    private static List<Change> abrupt(RecipeContender.Played played) {
        Detection anchor = played.run().anchor();
        return anchor.changes().stream()
                .filter(change -> anchor.shape(change).equals(Optional.of(Shape.ABRUPT)))
                .toList();
    }

    /** The changes of both series, pooled over the detectors. The anchor counts only if no other detector reads Y. */
    static void pooledChanges(Scenario scenario, RecipeContender.Played played, Tallies tallies) {
        List<Detection> all = played.run().detections();
        List<Detection> cross = all.subList(1, all.size());
        boolean coversY =
                cross.stream().anyMatch(detection -> detection.series().contains("y"));
        Metrics.detection(
                row(played, tallies), scenario.allChanges(), days(coversY ? cross : all), scenario.tolerance(), 0);
    }

    /** Each rule's hotspots against the changes of Y. */
    static RecipeContender.Scoring hotspots(boolean namePreset) {
        return (scenario, played, tallies) -> {
            for (String rule : played.rules()) {
                String method = namePreset ? played.run().preset() + "/" + rule : rule;
                Metrics.hits(
                        tallies.row(method, played.window()),
                        observedChanges(scenario, played),
                        played.hotspots(rule),
                        scenario.y().length());
            }
        };
    }

    /** Whether anything is reported where nothing should be. */
    static void alarms(Scenario scenario, RecipeContender.Played played, Tallies tallies) {
        if (scenario.y().changes().isEmpty()) {
            anyOfEachKind(played, tallies);
        }
        anyHotspot(played, tallies);
    }

    /** As {@link #alarms}, for a run at the stricter alpha. */
    static void strictAlarms(Scenario scenario, RecipeContender.Played played, Tallies tallies) {
        row(played, tallies).share("any-finding-at-" + STRICT_ALPHA, findings(played) > 0);
    }

    /** Whether Y's steps and episodes are found, and little else; without either, whether anything is. */
    static void planted(Scenario scenario, RecipeContender.Played played, Tallies tallies) {
        SeriesModel y = scenario.y();
        int planted = y.changes().size() + y.episodes().size();
        if (!y.changes().isEmpty()) {
            changesAndIntervals(scenario, played, tallies);
        }
        if (!y.episodes().isEmpty() && played.shapes()) {
            Metrics.episodes(
                    row(played, tallies),
                    y.episodes().stream().map(SeriesModel.Episode::days).toList(),
                    played.run().anchor().episodes().stream()
                            .map(Episode::period)
                            .toList());
        }
        if (planted == 0) {
            anyOfEachKind(played, tallies);
        } else if (played.shapes()) {
            row(played, tallies).share("extra-finding", findings(played) > planted + (y.changesGradually() ? 1 : 0));
        }
    }

    /** Whether there is a hotspot, and of what kind. */
    static void pairs(Scenario scenario, RecipeContender.Played played, Tallies tallies) {
        anyHotspot(played, tallies);
        if (played.shapes()) {
            Tallies.Row row = row(played, tallies);
            row.share("any-prompted-hotspot", concordances(played).anyMatch(Concordance::isPrompted));
            row.share(
                    "any-episode-hotspot",
                    played.found().stream().anyMatch(found -> found.hotspot().isEpisode()));
        }
    }

    /** All that applies to a scenario. */
    static void everything(Scenario scenario, RecipeContender.Played played, Tallies tallies) {
        planted(scenario, played, tallies);
        if (!scenario.y().changes().isEmpty()) {
            hotspots(true).score(scenario, played, tallies);
        }
        anyHotspot(played, tallies);
    }

    private static void anyOfEachKind(RecipeContender.Played played, Tallies tallies) {
        Tallies.Row row = row(played, tallies);
        Detection anchor = played.run().anchor();
        row.share("any-change", !anchor.changes().isEmpty());
        if (played.shapes()) {
            row.share("any-abrupt-change", !abrupt(played).isEmpty());
            row.share("any-episode", !anchor.episodes().isEmpty());
            row.share("any-gradual-change", !Drift.in(anchor).isEmpty());
        }
    }

    private static void anyHotspot(RecipeContender.Played played, Tallies tallies) {
        Tallies.Row row = row(played, tallies);
        if (played.shapes() && !played.rules().isEmpty()) {
            row.share(
                    "any-firm-hotspot",
                    concordances(played).anyMatch(pair -> pair.firm().orElse(false)));
        }
        played.rules()
                .forEach(rule -> row.share(
                        "any-" + rule + "-hotspot", !played.hotspots(rule).isEmpty()));
    }

    private static Stream<Concordance> concordances(RecipeContender.Played played) {
        return played.found().stream().flatMap(found -> played.run().concordances(found.hotspot()).stream());
    }

    /** How many things a reader is told about Y. An episode is one, and so is a gradual period. */
    private static long findings(RecipeContender.Played played) {
        Detection anchor = played.run().anchor();
        return anchor.episodes().size()
                + Drift.in(anchor).size()
                + anchor.changes().stream()
                        .filter(change -> anchor.episode(change).isEmpty()
                                && !anchor.shape(change).equals(Optional.of(Shape.DRIFT)))
                        .count();
    }

    /** Y's true changes as results date them: by the last analysed day of the old regime. */
    private static List<Integer> observedChanges(Scenario scenario, RecipeContender.Played played) {
        Series rows = played.run().anchor().curve();
        return scenario.y().changes().stream()
                .map(day -> rows.day(Math.max(0, rows.rowUpTo(day))))
                .toList();
    }

    private static Tallies.Row row(RecipeContender.Played played, Tallies tallies) {
        return tallies.row(played.run().preset(), played.window());
    }

    private static List<Integer> days(List<Detection> detections) {
        return detections.stream()
                .flatMap(detection -> detection.changes().stream())
                .map(Change::day)
                .distinct()
                .toList();
    }
}
