package io.hotspots.benchmarks.internal;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Series;
import io.hotspots.api.Shape;
import io.hotspots.core.Analysis;
import io.hotspots.core.Participant;
import io.hotspots.core.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints what {@code calibrated} and the R packages for dependent noise find in the same series. */
public final class PeerTable {
    private static final int SERIES = Integer.getInteger("sets", 500);
    private static final int NEAR_STEP = 5;
    private static final int NEAR_EDGE = 3;
    private static final List<RPeer> PEERS = List.of(RPeer.DECAFS, RPeer.beast(0.5), RPeer.beast(0.9));
    private static final String HEADER = """
            | Outcome | Series | `calibrated` | DeCAFS | Rbeast, above 0.5 | Rbeast, above 0.9 |
            |---|---|---|---|---|---|""";

    private PeerTable() {}

    /**
     * Prints the table.
     *
     * @param args a folder that keeps R's answers, so that each is computed once. The property {@code sets} is the number
     *     of series in a row.
     */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length != 1) {
            System.err.println("Usage: benchmarks/run peers FOLDER");
            System.exit(2);
        }
        Path folder = Files.createDirectories(Path.of(args[0]));
        Analysis analysis = Analysis.of(Recipe.preset("calibrated").with("y", "y"));
        System.out.println(HEADER);
        for (DiaryCase kind : DiaryCase.ALL) {
            List<List<Series>> sets = kind.draw(SERIES).stream()
                    .map(values -> List.of(Series.of("y", values)))
                    .toList();
            List<String> cells = new ArrayList<>();
            cells.add(List.of("False finding", "Step found", "Episode found")
                    .get(kind.changes().size()));
            // A label seeds its series, so it keeps its spelling.
            cells.add(kind.label().replace("mood", "wandering"));
            cells.add(percent(IntStream.range(0, SERIES)
                    .mapToObj(i -> analysis.analyze(Participant.of("p" + i, sets.get(i))))
                    .map(result -> result.runs().stream().anyMatch(run -> counts(kind, run.anchor())))));
            for (RPeer peer : PEERS) {
                cells.add(peer.ask(sets, 0, folder)
                        .map(answer -> percent(answer.outcomes().stream().map(one -> counts(kind, one.changes()))))
                        .orElse("not installed, or failed"));
            }
            System.out.println("| " + String.join(" | ", cells) + " |");
        }
    }

    /** Any finding of ours is a false one, but only an abrupt change finds what was planted. */
    private static boolean counts(DiaryCase kind, Detection found) {
        if (kind.changes().isEmpty()) {
            return !found.changes().isEmpty() || !found.trends().isEmpty();
        }
        return counts(
                kind,
                found.changes().stream()
                        .filter(change -> found.shape(change).orElseThrow() == Shape.ABRUPT)
                        .map(Change::day)
                        .toList());
    }

    /** Whether anything is found where nothing was planted, or else each planted change has a find of its own near it. */
    private static boolean counts(DiaryCase kind, List<Integer> found) {
        if (kind.changes().isEmpty()) {
            return !found.isEmpty();
        }
        // The edges of every episode are more than twice their tolerance apart, so no find serves both.
        int near = kind.changes().size() == 1 ? NEAR_STEP : NEAR_EDGE;
        return kind.changes().stream().allMatch(day -> found.stream().anyMatch(one -> Math.abs(one - day) <= near));
    }

    private static String percent(Stream<Boolean> outcomes) {
        return String.format(
                Locale.ROOT,
                "%.0f%%",
                100.0 * outcomes.filter(counted -> counted).count() / SERIES);
    }
}
