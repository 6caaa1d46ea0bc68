package io.hotspots.core.internal.cohort;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Feature;
import io.hotspots.api.Hotspot;
import io.hotspots.api.Shape;
import io.hotspots.api.Shift;
import io.hotspots.api.Term;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Counts a cohort's pairs of changes: which way they go, which are firm, and which series leads. */
public final class PairCounts {
    /** Which way the two changes of a pair go. */
    public enum Direction {
        Y_UP_X_UP,
        Y_UP_X_DOWN,
        Y_DOWN_X_UP,
        Y_DOWN_X_DOWN,
        SPREAD,
        OTHER
    }

    /** The counts of a whole cohort. */
    public record Totals(
            Map<Direction, Integer> directions,
            List<String> features,
            int changes,
            int episodes,
            int prompted,
            OptionalInt firm,
            int xLeads,
            int yLeads) {}

    private final Map<Direction, Integer> directions = new EnumMap<>(Direction.class);

    /** The features that follow a series' level, whatever they are called. They come first in giving a direction. */
    private final Set<String> levels;

    private final Set<String> spreads;
    private final Set<String> labels = new TreeSet<>();
    private int changes;
    private int episodes;
    private int prompted;
    private int firm;
    private int xLeads;
    private int yLeads;

    /** Takes the features that describe the changes. */
    PairCounts(List<Term> terms) {
        levels = features(terms, formula -> formula.offset() == Feature.Offset.FOLLOWED);
        spreads = features(terms, formula -> formula.moment() == 2);
    }

    private static Set<String> features(List<Term> terms, Predicate<Feature.Formula> kind) {
        return terms.stream()
                .filter(term -> kind.test(term.formula()))
                .map(Term::feature)
                .collect(Collectors.toSet());
    }

    /** Adds a person's pairs, and the number of Y's changes that could have had one. */
    void add(
            AnalysedPerson.AnalysedRun run,
            String measure,
            List<Detection> passive,
            int yChanges,
            List<Hotspot.Pair> pairs) {
        changes += yChanges;
        for (Hotspot.Pair pair : pairs) {
            Detection x = passive.stream()
                    .filter(found -> found.changes().contains(pair.x()))
                    .findFirst()
                    .orElseThrow();
            directions.merge(direction(pair, measure), 1, Integer::sum);
            add(run, x, pair);
        }
    }

    private void add(AnalysedPerson.AnalysedRun run, Detection x, Hotspot.Pair pair) {
        Detection y = run.anchor();

        episodes += y.episode(pair.y()).isPresent() && x.episode(pair.x()).isPresent() ? 1 : 0;
        prompted += pair.x().prompted() ? 1 : 0;
        firm += isAbrupt(y, pair.y())
                        && isAbrupt(x, pair.x())
                        && !pair.x().prompted()
                        && run.dated().test(pair)
                ? 1
                : 0;
        if (run.ordered().test(pair)) {
            xLeads += pair.xLead() > 0 ? 1 : 0;
            yLeads += pair.xLead() < 0 ? 1 : 0;
        }
    }

    Totals totals(boolean shapes) {
        return new Totals(
                Map.copyOf(directions),
                List.copyOf(labels),
                changes,
                episodes,
                prompted,
                shapes ? OptionalInt.of(firm) : OptionalInt.empty(),
                xLeads,
                yLeads);
    }

    private static boolean isAbrupt(Detection found, Change change) {
        return found.shape(change).equals(Optional.of(Shape.ABRUPT));
    }

    private Direction direction(Hotspot.Pair pair, String measure) {
        Optional<Shift> y = moved(pair.y().shifts().stream());
        Optional<Shift> x =
                moved(pair.x().shifts().stream().filter(shift -> shift.series().equals(measure)));
        if (y.isEmpty() || x.isEmpty()) {
            return Direction.OTHER;
        }
        if (spreads.contains(y.get().feature()) || spreads.contains(x.get().feature())) {
            return Direction.SPREAD;
        }
        Stream.of(y.get(), x.get())
                .filter(shift -> !levels.contains(shift.feature()))
                .forEach(shift -> labels.add(shift.display().label()));
        if (rose(y.get())) {
            return rose(x.get()) ? Direction.Y_UP_X_UP : Direction.Y_UP_X_DOWN;
        }
        return rose(x.get()) ? Direction.Y_DOWN_X_UP : Direction.Y_DOWN_X_DOWN;
    }

    /** What a change is put down to: a level before any other feature, and a spread last. */
    private Optional<Shift> moved(Stream<Shift> shifts) {
        return shifts.filter(Shift::moved)
                .min(Comparator.comparingInt(
                        shift -> levels.contains(shift.feature()) ? 0 : spreads.contains(shift.feature()) ? 2 : 1));
    }

    private static boolean rose(Shift shift) {
        return shift.after() > shift.before();
    }
}
