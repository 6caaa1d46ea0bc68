package io.hotspots.meanvar.internal.record;

import static io.hotspots.meanvar.internal.signal.Tuning.LEAST_STEP_GAIN;
import static io.hotspots.meanvar.internal.signal.Tuning.STEPS_OVER_RAMP;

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
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** Dates each candidate between its neighbours, and decides whether it is an abrupt change, an episode or a gradual change. */
final class ShapeClassifier {

    private static final int FEWEST_ROWS = 6;

    private final Partition partition;
    private final double alpha;

    private final ToDoubleBiFunction<Candidate, Track> pValue;
    private final Map<List<Object>, Optional<StepShape>> shapes = new HashMap<>();

    private ShapeClassifier(Partition partition, double alpha, ToDoubleBiFunction<Candidate, Track> pValue) {
        this.pValue = pValue;
        this.partition = partition;
        this.alpha = alpha;
    }

    /** The findings, in no order. The function gives a candidate's p-value from the stretch around it. */
    static List<Finding> findings(Partition partition, double alpha, ToDoubleBiFunction<Candidate, Track> pValue) {
        ShapeClassifier reading = new ShapeClassifier(partition, alpha, pValue);

        reading.dateSteps();
        // Once its neighbours have merged, a step's stretch may hold a turning point,
        // and would give the wrong direction.
        partition.steps.replaceAll((day, step) ->
                step.going(reading.shape(step).map(StepShape::rises).orElse(false)));
        while (reading.joinSlopes() || reading.pairSteps() || reading.dropNeedless()) {
            reading.dateSteps();
        }
        return reading.findings();
    }

    /** Two steps close together, after which the series returns, are an episode. */
    private boolean pairSteps() {
        return merge((first, second) -> {
            Candidate both = Candidate.stronger(first, second)
                    .on(first.day(), second.day())
                    .inLevel();
            Track track = partition.around(both);
            return Optional.of(both).filter(unused -> isEpisode(track, first, second));
        });
    }

    private static boolean isEpisode(Track track, Candidate first, Candidate second) {
        if (!track.target().episodes()
                || !track.target().level()
                || !EpisodeShape.fits(track, first.day(), second.day())) {
            return false;
        }
        EpisodeShape episode = new EpisodeShape(track, first.day(), second.day());
        // A step that was found in the spread is an edge only if the level clearly left too.
        boolean inSpread = first.spread() || second.spread();
        return episode.returns() && (inSpread ? episode.gain() >= STEPS_OVER_RAMP : first.way() != second.way());
    }

    /** Puts one candidate in the place of the first two steps in a row that a rule makes one of. */
    private boolean merge(BiFunction<Candidate, Candidate, Optional<Candidate>> rule) {
        for (Candidate first : partition.steps.values()) {
            Candidate second = partition.steps.get(partition.after(first.day()));
            // A jump on a slope is neither an edge of an episode nor a part of that slope.
            Optional<Candidate> merged = second == null
                            || Stream.of(first, second).anyMatch(step -> step.aspect() == Finding.Aspect.LEVEL_ON_SLOPE)
                    ? Optional.empty()
                    : rule.apply(first, second);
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
                        candidate.aspect(),
                        candidate.way(),
                        partition.episodes.size()),
                unused -> Optional.of(partition.around(candidate))
                        .filter(track -> track.series().size() >= FEWEST_ROWS && track.varies())
                        .map(track -> new StepShape(track, candidate.aspect(), candidate.way())));
    }

    private void dateSteps() {
        for (Candidate step : List.copyOf(partition.steps.values())) {
            int day = shape(step).map(StepShape::day).orElse(step.day());
            partition.steps.remove(step.day());
            partition.add(step.stepOn(day));
        }
    }

    private boolean dropNeedless() {

        return partition.steps.size() + partition.episodes.size() > 1
                && partition.steps.values().stream()
                        .min(Comparator.comparingDouble(this::gain))
                        .filter(step -> gain(step) < LEAST_STEP_GAIN)
                        .map(step -> partition.steps.remove(step.day()))
                        .isPresent();
    }

    private double gain(Candidate step) {
        return shape(step).map(StepShape::gain).orElse(0.0);
    }

    /** A slope can pass for a staircase. So two changes that go the same way are one, unless both are clearly steps. */
    private boolean joinSlopes() {
        return merge((first, second) -> {
            if (first.spread() != second.spread() || first.way() != second.way()) {
                return Optional.empty();
            }
            if (Stream.of(first, second)
                    .anyMatch(step -> shape(step).filter(StepShape::isJump).isPresent())) {
                return Optional.empty();
            }
            Candidate one = Candidate.stronger(first, second);
            Optional<StepShape> whole = shape(one.on(first.day(), second.day()));
            boolean slopes = Stream.of(first, second).noneMatch(this::isAbrupt);
            return whole.filter(shape -> slopes || (!shape.isAbrupt() && !shape.isStaircase(first.day(), second.day())))
                    .map(unused -> one);
        });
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
        double p = pValue.applyAsDouble(step, partition.around(step));
        Finding.Aspect aspect = step.spread() ? Finding.Aspect.SPREAD : Finding.Aspect.LEVEL;
        if (isAbrupt(step)) {
            return finding(
                    step,
                    Finding.Kind.ABRUPT,
                    own,
                    dated,
                    shape.filter(StepShape::isOnSlope).isPresent() ? Finding.Aspect.LEVEL_ON_SLOPE : aspect,
                    p);
        }
        StepShape.Slope slope = shape.orElseThrow().slope();
        return finding(
                step,
                Finding.Kind.GRADUAL,
                slope.period().span(own),
                slope.couldBeStep() ? dated : List.of(),
                aspect,
                p);
    }

    private boolean isAbrupt(Candidate step) {
        return shape(step)
                .map(one -> one.isAbrupt() && (!isSmooth() || one.beatsRamps()))
                .orElse(true);
    }

    /** Whether most of the record's changes are gradual, as with the seasons. A step is then the less likely account of any. */
    private boolean isSmooth() {
        return 2
                        * partition.steps.values().stream()
                                .filter(step -> shape(step)
                                        .filter(one -> !one.isAbrupt())
                                        .isPresent())
                                .count()
                > partition.steps.size();
    }

    /** A step whose interval holds its day, although its neighbours may have moved since it was dated. */
    private static Finding.Step dated(int day, Optional<Interval> possible) {
        Interval own = new Interval(day, day);
        return new Finding.Step(day, Optional.of(possible.map(own::span).orElse(own)));
    }

    private static Finding finding(
            Candidate candidate,
            Finding.Kind kind,
            Interval period,
            List<Finding.Step> steps,
            Finding.Aspect aspect,
            double p) {
        return new Finding(kind, period, steps, aspect, Math.sqrt(Math.max(0, candidate.evidence())), p);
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
        double p = pValue.applyAsDouble(dated, track);
        boolean returns = !doubted || shape.filter(EpisodeShape::returns).isPresent();
        return returns && EpisodeShape.isBrief(track, dated.day(), dated.last())
                ? List.of(finding(
                        dated,
                        Finding.Kind.EPISODE,
                        new Interval(dated.day(), dated.last()),
                        edges,
                        Finding.Aspect.LEVEL,
                        p))
                : edges.stream()
                        .map(edge -> finding(
                                dated,
                                Finding.Kind.ABRUPT,
                                new Interval(edge.day(), edge.day()),
                                List.of(edge),
                                Finding.Aspect.LEVEL,
                                p))
                        .toList();
    }
}
