package io.hotspots.meanvar.internal.record;

import static io.hotspots.meanvar.internal.signal.Tuning.LEAST_STEP_GAIN;

import io.hotspots.api.Finding;
import io.hotspots.api.Interval;
import io.hotspots.meanvar.internal.signal.EpisodeShape;
import io.hotspots.meanvar.internal.signal.StepShape;
import io.hotspots.meanvar.internal.signal.Track;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Dates each candidate between its neighbours, and decides whether it is an abrupt change, an episode or a gradual change. */
final class ShapeClassifier {

    private static final int FEWEST_ROWS = 6;

    private final Partition partition;
    private final double alpha;
    private final Map<List<Object>, Optional<StepShape>> shapes = new HashMap<>();

    private ShapeClassifier(Partition partition, double alpha) {
        this.partition = partition;
        this.alpha = alpha;
    }

    /** The findings, in no order. */
    static List<Finding> findings(Partition partition, double alpha) {
        ShapeClassifier reading = new ShapeClassifier(partition, alpha);
        reading.dateSteps();
        while (reading.joinSlopes() || reading.pairSteps() || reading.dropNeedless()) {
            reading.dateSteps();
        }
        return reading.findings();
    }

    /** Two steps close together, after which the series returns, are an episode. */
    private boolean pairSteps() {
        return merge((first, second) -> {
            Candidate both = Candidate.stronger(first, second).on(first.day(), second.day());
            Track track = partition.around(both);
            return Optional.of(both)
                    .filter(unused -> track.target().episodes()
                            && !first.spread()
                            && !second.spread()
                            && rises(first) != rises(second)
                            && EpisodeShape.fits(track, both.day(), both.last())
                            && new EpisodeShape(track, both.day(), both.last()).returns());
        });
    }

    /** Puts one candidate in the place of the first two steps in a row that a rule makes one of. */
    private boolean merge(BiFunction<Candidate, Candidate, Optional<Candidate>> rule) {
        for (Candidate first : partition.steps.values()) {
            Candidate second = partition.steps.get(partition.after(first.day()));
            Optional<Candidate> merged = second == null ? Optional.empty() : rule.apply(first, second);
            if (merged.isPresent()) {
                partition.steps.remove(partition.after(first.day()));
                partition.steps.remove(first.day());
                partition.add(merged.get());
                return true;
            }
        }
        return false;
    }

    /** The shape of a step between its neighbours or, for a candidate that spans two steps, of one in their place. */
    private Optional<StepShape> shape(Candidate candidate) {
        return shapes.computeIfAbsent(
                List.of(
                        partition.before(candidate.day()),
                        partition.after(candidate.last()),
                        candidate.spread(),
                        partition.episodes.size()),
                unused -> Optional.of(partition.around(candidate))
                        .filter(track -> track.series().size() >= FEWEST_ROWS
                                && !track.series().isConstant())
                        .map(track -> new StepShape(track, candidate.spread())));
    }

    private void dateSteps() {
        for (Candidate step : List.copyOf(partition.steps.values())) {
            int day = shape(step).map(StepShape::day).orElse(step.day());
            partition.steps.remove(step.day());
            partition.add(step.stepOn(day));
        }
    }

    private boolean dropNeedless() {
        ToDoubleFunction<Candidate> gain =
                step -> shape(step).map(StepShape::gain).orElse(0.0);
        return partition.steps.size() + partition.episodes.size() > 1
                && partition.steps.values().stream()
                        .min(Comparator.comparingDouble(gain))
                        .filter(step -> gain.applyAsDouble(step) < LEAST_STEP_GAIN)
                        .map(step -> partition.steps.remove(step.day()))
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
            Candidate one = Candidate.stronger(first, second);
            Optional<StepShape> whole = shape(one.on(first.day(), second.day()));
            boolean slopes = Stream.of(first, second)
                    .noneMatch(step -> shape(step).map(StepShape::isAbrupt).orElse(true));
            return whole.filter(shape -> slopes || (!shape.isAbrupt() && !shape.isStaircase(first.day(), second.day())))
                    .map(unused -> one);
        });
    }

    private boolean rises(Candidate step) {
        return shape(step).map(StepShape::rises).orElse(false);
    }

    private List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        List<Candidate> absorbed = new ArrayList<>();
        for (Candidate step : partition.steps.values()) {
            if (partition.touching(step).isEmpty()) {
                findings.add(ofStep(step));
            } else {
                absorbed.add(step);
            }
        }
        // A step that touches an episode is one of its edges, and casts doubt on its return.
        List<Candidate> doubted = absorbed.stream()
                .flatMap(step -> partition.touching(step).stream())
                .toList();
        absorbed.forEach(step -> partition.steps.remove(step.day()));
        for (Candidate rough : List.copyOf(partition.episodes.values())) {
            findings.addAll(ofEpisode(rough, doubted.contains(rough)));
        }
        return findings;
    }

    private Finding ofStep(Candidate step) {
        Optional<StepShape> shape = shape(step);
        List<Finding.Step> dated = List.of(dated(step.day(), shape.map(one -> one.interval(alpha))));
        Interval own = new Interval(step.day(), step.day());
        return shape.filter(one -> !one.isAbrupt())
                .map(StepShape::slope)
                .map(slope -> finding(
                        step, Finding.Kind.GRADUAL, slope.period().span(own), slope.couldBeStep() ? dated : List.of()))
                .orElseGet(() -> finding(step, Finding.Kind.ABRUPT, own, dated));
    }

    /** A step whose interval holds its day, although its neighbours may have moved since it was dated. */
    private static Finding.Step dated(int day, Optional<Interval> possible) {
        Interval own = new Interval(day, day);
        return new Finding.Step(day, Optional.of(possible.map(own::span).orElse(own)));
    }

    private static Finding finding(Candidate candidate, Finding.Kind kind, Interval period, List<Finding.Step> steps) {
        return new Finding(
                kind,
                period,
                steps,
                candidate.spread() ? Finding.Aspect.SPREAD : Finding.Aspect.LEVEL,
                Math.sqrt(Math.max(0, candidate.evidence())),
                candidate.pValue());
    }

    /** An episode or, where the series turns out not to return, two lasting changes. */
    private List<Finding> ofEpisode(Candidate rough, boolean doubted) {
        partition.episodes.remove(rough.day());
        Track track = partition.around(rough);
        Optional<EpisodeShape> shape = Optional.of(track)
                .filter(one -> EpisodeShape.fits(one, rough.day(), rough.last()))
                .map(one -> new EpisodeShape(one, rough.day(), rough.last()));
        Candidate dated = shape.map(one -> rough.on(one.before(), one.last()))
                .filter(one -> partition.touching(one).isEmpty())
                .orElse(rough);
        partition.episodes.put(dated.day(), dated);
        List<Finding.Step> edges = List.of(
                dated(dated.day(), shape.map(one -> one.onsetInterval(alpha))),
                dated(dated.last(), shape.map(one -> one.endInterval(alpha))));
        boolean returns = !doubted || shape.filter(EpisodeShape::returns).isPresent();
        return returns && EpisodeShape.isBrief(track, dated.day(), dated.last())
                ? List.of(finding(dated, Finding.Kind.EPISODE, new Interval(dated.day(), dated.last()), edges))
                : edges.stream()
                        .map(edge -> finding(
                                dated, Finding.Kind.ABRUPT, new Interval(edge.day(), edge.day()), List.of(edge)))
                        .toList();
    }
}
