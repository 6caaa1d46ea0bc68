package io.hotspots.core.internal.finding;

import io.hotspots.api.Interval;
import io.hotspots.core.internal.signal.EpisodeShape;
import io.hotspots.core.internal.signal.StepShape;
import io.hotspots.core.internal.signal.Track;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Dates each clue between its neighbours, and decides whether it is an abrupt change, an episode or a gradual change. */
final class Interpretation {
    /** Of several steps, one that gains less than this between its neighbours only stood in for them. */
    private static final double NEEDED = 8.5;

    private static final int FEWEST_ROWS = 6;

    private final Outline outline;
    private final double alpha;
    private final Map<List<Object>, Optional<StepShape>> shapes = new HashMap<>();

    /**
     * A step, or an edge of an episode.
     *
     * @param slope present where it is gradual
     */
    record Edge(Clue clue, int day, Interval interval, Optional<StepShape.Slope> slope) {
        /** An edge whose interval and slope hold its day, although its neighbours may have moved since it was dated. */
        static Edge of(Clue clue, int day, Optional<Interval> possible, Optional<StepShape.Slope> slope) {
            Interval own = new Interval(day, day);
            return new Edge(
                    clue,
                    day,
                    possible.map(own::span).orElse(own),
                    slope.map(one -> new StepShape.Slope(one.period().span(own), one.couldBeStep())));
        }
    }

    /** The edges in order of time, and those episodes among them after which the series returns. */
    record Account(List<Edge> edges, List<Clue> episodes) {}

    private Interpretation(Outline outline, double alpha) {
        this.outline = outline;
        this.alpha = alpha;
    }

    static Account of(Outline outline, double alpha) {
        Interpretation reading = new Interpretation(outline, alpha);
        reading.dateSteps();
        while (reading.joinSlopes() || reading.pairSteps() || reading.dropNeedless()) {
            reading.dateSteps();
        }
        return reading.account();
    }

    /** Two steps close together, after which the series returns, are an episode. */
    private boolean pairSteps() {
        return merge((first, second) -> {
            Clue both = Clue.stronger(first, second).on(first.day(), second.day());
            Track track = outline.around(both);
            return Optional.of(both)
                    .filter(unused -> track.aspects().episodes()
                            && !first.spread()
                            && !second.spread()
                            && rises(first) != rises(second)
                            && EpisodeShape.fits(track, both.day(), both.last())
                            && new EpisodeShape(track, both.day(), both.last()).returns());
        });
    }

    /** Puts one clue in the place of the first two steps in a row that a rule makes one of. */
    private boolean merge(BiFunction<Clue, Clue, Optional<Clue>> rule) {
        for (Clue first : outline.steps.values()) {
            Clue second = outline.steps.get(outline.after(first.day()));
            Optional<Clue> merged = second == null ? Optional.empty() : rule.apply(first, second);
            if (merged.isPresent()) {
                outline.steps.remove(outline.after(first.day()));
                outline.steps.remove(first.day());
                outline.add(merged.get());
                return true;
            }
        }
        return false;
    }

    /** The shape of a step between its neighbours or, for a clue that spans two steps, of one in their place. */
    private Optional<StepShape> shape(Clue clue) {
        return shapes.computeIfAbsent(
                List.of(
                        outline.before(clue.day()),
                        outline.after(clue.last()),
                        clue.spread(),
                        outline.episodes.size(),
                        clue.source().levels(),
                        clue.source().spreads()),
                unused -> Optional.of(outline.around(clue))
                        .filter(track -> track.series().size() >= FEWEST_ROWS
                                && !track.series().isConstant())
                        .map(track -> new StepShape(track, clue.spread())));
    }

    private void dateSteps() {
        for (Clue step : List.copyOf(outline.steps.values())) {
            int day = shape(step).map(StepShape::day).orElse(step.day());
            outline.steps.remove(step.day());
            outline.add(step.stepOn(day));
        }
    }

    private boolean dropNeedless() {
        ToDoubleFunction<Clue> gain = step -> shape(step).map(StepShape::gain).orElse(0.0);
        return outline.steps.size() + outline.episodes.size() > 1
                && outline.steps.values().stream()
                        .min(Comparator.comparingDouble(gain))
                        .filter(step -> gain.applyAsDouble(step) < NEEDED)
                        .map(step -> outline.steps.remove(step.day()))
                        .isPresent();
    }

    /** A slope can pass for a staircase. So two changes that go the same way are one, unless both are clearly steps. */
    private boolean joinSlopes() {
        return merge((first, second) -> {
            if (first.spread() != second.spread() || rises(first) != rises(second)) {
                return Optional.empty();
            }
            if (Stream.of(first, second)
                    .anyMatch(step -> shape(step).filter(StepShape::isJump).isPresent())) {
                return Optional.empty();
            }
            Clue one = Clue.stronger(first, second);
            Optional<StepShape> whole = shape(one.on(first.day(), second.day()));
            boolean slopes = Stream.of(first, second)
                    .noneMatch(step -> shape(step).map(StepShape::isAbrupt).orElse(true));
            return whole.filter(shape -> slopes || (!shape.isAbrupt() && !shape.isStaircase(first.day(), second.day())))
                    .map(unused -> one);
        });
    }

    private boolean rises(Clue step) {
        return shape(step).map(StepShape::rises).orElse(false);
    }

    private Account account() {
        List<Edge> edges = new ArrayList<>();
        List<Clue> absorbed = new ArrayList<>();
        for (Clue step : outline.steps.values()) {
            if (outline.touching(step).isEmpty()) {
                edges.add(edge(step));
            } else {
                absorbed.add(step);
            }
        }
        // A step that touches an episode is one of its edges, and casts doubt on its return.
        List<Clue> doubted = absorbed.stream()
                .flatMap(step -> outline.touching(step).stream())
                .toList();
        absorbed.forEach(step -> outline.steps.remove(step.day()));
        List<Clue> episodes = new ArrayList<>();
        for (Clue rough : List.copyOf(outline.episodes.values())) {
            dateEpisode(rough, doubted.contains(rough), edges).ifPresent(episodes::add);
        }
        edges.sort(Comparator.comparingInt(Edge::day));
        return new Account(edges, episodes);
    }

    private Edge edge(Clue step) {
        Optional<StepShape> shape = shape(step);
        return Edge.of(
                step,
                step.day(),
                shape.map(one -> one.interval(alpha)),
                shape.filter(one -> !one.isAbrupt()).map(StepShape::slope));
    }

    /** Adds both edges of an episode, and gives it unless it turns out to be two lasting changes. */
    private Optional<Clue> dateEpisode(Clue rough, boolean doubted, List<Edge> edges) {
        outline.episodes.remove(rough.day());
        Track track = outline.around(rough);
        Optional<EpisodeShape> shape = Optional.of(track)
                .filter(one -> EpisodeShape.fits(one, rough.day(), rough.last()))
                .map(one -> new EpisodeShape(one, rough.day(), rough.last()));
        Clue dated = shape.map(one -> rough.on(one.before(), one.last()))
                .filter(one -> outline.touching(one).isEmpty())
                .orElse(rough);
        outline.episodes.put(dated.day(), dated);
        edges.add(Edge.of(dated, dated.day(), shape.map(one -> one.onsetInterval(alpha)), Optional.empty()));
        edges.add(Edge.of(dated, dated.last(), shape.map(one -> one.endInterval(alpha)), Optional.empty()));
        boolean returns = !doubted || shape.filter(EpisodeShape::returns).isPresent();
        return returns && EpisodeShape.isBrief(track, dated.day(), dated.last())
                ? Optional.of(dated)
                : Optional.empty();
    }
}
