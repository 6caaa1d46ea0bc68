package io.hotspots.core.internal.finding;

import static java.util.Objects.requireNonNull;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Episode;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Shape;
import io.hotspots.api.Trend;
import io.hotspots.core.internal.search.Found;
import io.hotspots.core.internal.search.SearchSettings;
import io.hotspots.core.internal.signal.NullTables;
import io.hotspots.core.internal.signal.StepShape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Gives a search its findings and their shapes, from a test of the whole record. */
public final class RecordFindings {
    /** A change that another method found is the same as one of the test's within this many rows. */
    private static final int SAME_ROWS = 5;

    private final Found found;
    private final Series days;
    private final Describer describer;
    private final SearchSettings settings;
    private final Interpretation.Account account;

    private RecordFindings(Found found, List<Source> sources, SearchSettings settings, NullTables tables) {
        this.found = found;
        this.settings = settings;
        days = found.detection().curve();
        describer = new Describer(found);
        Outline outline = Discovery.run(
                sources,
                days,
                tables,
                settings.alpha(),
                found.seed().child("record").random());
        account = Interpretation.of(outline, settings.alpha());
    }

    /**
     * The same search with its tested findings.
     *
     * @param readings gives the number of readings behind each row of a series
     */
    public static Tested apply(
            Found found, SearchSettings settings, NullTables tables, Function<Series, double[]> readings) {
        Detection detection = found.detection();
        if (found.basis() != Found.Basis.RECORD && detection.changes().isEmpty()) {
            return new Tested(found, List.of());
        }
        if (found.describesItself()) {
            return new Tested(
                    found.with(detection.withShapes(
                            Collections.nCopies(detection.changes().size(), Shape.ABRUPT))),
                    List.of());
        }
        List<Source> sources = Source.of(found, readings, tables, settings.alpha());
        RecordFindings test = new RecordFindings(found, sources, settings, tables);
        return found.basis() == Found.Basis.RECORD
                ? new Tested(found.with(test.findings()), sources)
                : new Tested(found.with(detection.withShapes(test.shapes())), List.of());
    }

    /**
     * The shapes of changes that stay as their method gave them. One is abrupt where the test has an abrupt change. If it
     * has passed a test of its own statistic, it is abrupt anywhere but in a gradual change.
     */
    private List<Shape> shapes() {
        List<Change> changes = found.detection().changes();
        Set<Change> matched = new HashSet<>();
        for (Interpretation.Edge edge : account.edges()) {
            ToIntFunction<Change> apart = change -> Math.abs(days.rowOf(change.day()) - days.rowOf(edge.day()));
            changes.stream()
                    .filter(change -> edge.slope().isEmpty())
                    .filter(change -> apart.applyAsInt(change) <= SAME_ROWS
                            || edge.interval().contains(change.day()))
                    .min(Comparator.comparingInt(apart))
                    .ifPresent(matched::add);
        }
        Predicate<Change> ownTest = change -> found.basis() == Found.Basis.OWN_STATISTIC
                && account.edges().stream()
                        .flatMap(edge -> edge.slope().stream())
                        .noneMatch(slope -> slope.period().contains(change.day()));
        return changes.stream()
                .map(change -> matched.contains(change) || ownTest.test(change) ? Shape.ABRUPT : Shape.DRIFT)
                .toList();
    }

    private Detection findings() {
        List<Interpretation.Edge> edges = account.edges();
        NavigableMap<Integer, Change> changes = new TreeMap<>();
        for (int j = 0; j < edges.size(); j++) {
            Interpretation.Edge edge = edges.get(j);
            if (edge.slope().map(StepShape.Slope::couldBeStep).orElse(true)) {
                Interval interval = settings.bootstrap() == 0 ? new Interval(edge.day(), edge.day()) : edge.interval();
                changes.put(
                        edge.day(), describer.change(edge.clue(), edge.day(), interval, dayOf(j - 1), dayOf(j + 1)));
            }
        }
        List<Episode> episodes = new ArrayList<>();
        List<Trend> trends = new ArrayList<>();
        for (int j = 0; j < edges.size(); j++) {
            Clue clue = edges.get(j).clue();
            if (edges.get(j).slope().isPresent()) {
                trend(j, changes.get(clue.day()), trends).ifPresent(trends::add);
            } else if (account.episodes().contains(clue) && edges.get(j).day() == clue.day()) {
                describer
                        .spell(clue, dayOf(j - 1), dayOf(j + 2))
                        .ifPresent(shift -> episodes.add(new Episode(
                                describer.period(clue),
                                requireNonNull(changes.get(clue.day())),
                                requireNonNull(changes.get(clue.last())),
                                shift,
                                clue.pValue())));
            }
        }
        return found.detection().withFindings(List.copyOf(changes.values()), episodes, trends, Set.of());
    }

    /** A gradual change runs through any episodes, and starts after the one before it ends. */
    private Optional<Trend> trend(int j, @Nullable Change step, List<Trend> earlier) {
        Interpretation.Edge edge = account.edges().get(j);
        Interval ramp = edge.slope().orElseThrow().period();
        int taken = earlier.isEmpty()
                ? Integer.MIN_VALUE
                : earlier.get(earlier.size() - 1).period().last();
        Interval period = new Interval(Math.max(ramp.first(), Math.min(edge.day(), taken)), ramp.last());
        IntPredicate usual = day ->
                account.episodes().stream().noneMatch(episode -> episode.days().contains(day));
        return describer
                .slope(edge.clue(), period, stepBeside(j, -1), stepBeside(j, 1), usual)
                .map(shift -> new Trend(
                        period,
                        step == null ? List.of() : List.of(step),
                        shift,
                        edge.clue().pValue()));
    }

    /** The day of the next edge in a direction that is no episode's. */
    private int stepBeside(int j, int direction) {
        int next = j + direction;
        while (next >= 0
                && next < account.edges().size()
                && account.episodes().contains(account.edges().get(next).clue())) {
            next += direction;
        }
        return dayOf(next);
    }

    /** An edge's day, or else the day before the record or its last. */
    private int dayOf(int j) {
        return j < 0
                ? days.day(0) - 1
                : j < account.edges().size() ? account.edges().get(j).day() : days.day(days.size() - 1);
    }
}
