package io.hotspots.report.internal.analyze.model;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Episode;
import io.hotspots.api.Shape;
import io.hotspots.api.Shift;
import io.hotspots.api.Trend;
import io.hotspots.core.Drift;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One detector's findings by their kind, so that an episode or a gradual change is told once and not by its parts. */
public record DetectionView(Detection found) {
    /** The changes that stand alone: neither the edge of an episode nor part of a gradual change. */
    public List<Change> steps() {
        return found.changes().stream()
                .filter(change -> !drifts(change) && found.episode(change).isEmpty())
                .toList();
    }

    public List<Episode> episodes() {
        return found.episodes();
    }

    public List<Drift> drifts() {
        return Drift.in(found);
    }

    public boolean drifts(Change change) {
        return found.shape(change).equals(Optional.of(Shape.DRIFT));
    }

    /** Every feature that a finding is put down to. */
    public Stream<Shift> moves() {
        return Stream.concat(
                        found.changes().stream().flatMap(change -> change.shifts().stream()),
                        found.trends().stream().map(Trend::shift))
                .filter(Shift::moved);
    }

    public boolean isEmpty() {
        return found.changes().isEmpty() && found.trends().isEmpty();
    }

    /** {@code onset} or {@code end} for the edge of an episode. */
    public Optional<String> edge(Change change) {
        return found.episode(change).map(episode -> episode.onset().equals(change) ? "onset" : "end");
    }

    /** The cautions of a gradual change, which need have no change of its own. */
    public static List<String> cautions(Drift drift) {
        return Stream.concat(drift.cautions().stream(), cautions(drift.changes()).stream())
                .distinct()
                .toList();
    }

    public static List<String> cautions(Episode episode) {
        return cautions(List.of(episode.onset(), episode.end()));
    }

    private static List<String> cautions(List<Change> parts) {
        return parts.stream()
                .flatMap(change -> change.cautions().stream())
                .distinct()
                .toList();
    }
}
