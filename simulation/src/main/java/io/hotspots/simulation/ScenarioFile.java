package io.hotspots.simulation;

import io.hotspots.api.Interval;
import io.hotspots.api.Parameter;
import io.hotspots.core.Participant;
import io.hotspots.core.internal.yaml.YamlSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;

/** Reads a user's scenario. */
final class ScenarioFile {
    private static final int VERSION = 1;
    private static final double LARGEST_LOG = Math.log(Participant.LARGEST_VALUE);
    private static final Parameter<Integer> UNTIL = Parameter.integer("until", "", 1, 1_000_000);
    private static final Parameter<Integer> TOLERANCE =
            Parameter.integer("tolerance", "", 0, 1_000_000).withDefault("5");
    private static final Parameter<Double> MEAN =
            Parameter.number("mean", "", -1e9, 1e9).withDefault("0");
    private static final Parameter<Double> SD =
            Parameter.number("sd", "", 0, 1e9).withDefault("1");
    private static final Parameter<Double> AR =
            Parameter.number("ar", "", -0.99, 0.99).withDefault("0");
    private static final Parameter<Double> MISSING =
            Parameter.number("missing", "", 0, 0.95).withDefault("0");
    private static final Parameter<Double> ANSWERS = Parameter.number("answers", "", 0, 1);
    private static final Parameter<String> SHAPE =
            Parameter.choice("shape", "", "normal", "log-normal", "count", "yes-no", "zero-inflated", "clock");
    private static final Parameter<Double> FLOOR = Parameter.number("floor", "", -1e9, 1e9);
    private static final Parameter<Double> CEILING = Parameter.number("ceiling", "", -1e9, 1e9);
    private static final Parameter<Integer> FROM = Parameter.integer("from", "", 1, 1_000_000);
    private static final Parameter<Double> SHIFT = Parameter.number("shift", "", -1e9, 1e9);

    private static final Parameter<Double> CORRELATION =
            Parameter.number("correlation", "", -1, 1).withDefault("0");
    private static final Parameter<Double> REPEAT =
            Parameter.number("repeat", "", 0, 0.99).withDefault("0");
    private static final Parameter<Double> SLOPE =
            Parameter.number("slope", "", -1e9, 1e9).withDefault("0");
    private static final Parameter<Double> WEEKEND =
            Parameter.number("weekend", "", -1e9, 1e9).withDefault("0");
    private static final Parameter<Double> SHARE = Parameter.number("share", "", 0, 1);
    private static final Parameter<Integer> PROMPTS =
            Parameter.integer("prompts", "", 1, 100).withDefault("1");

    private final YamlSource source;

    private ScenarioFile(YamlSource source) {
        this.source = source;
    }

    static Scenario read(Path file) {
        return new ScenarioFile(YamlSource.of(file)).scenario();
    }

    private Scenario scenario() {
        Map<String, Node> top = source.top(VERSION, List.of("name", "tolerance", "y", "x"));
        Node name = top.get("name");
        Node x = top.get("x");
        return new Scenario(
                name == null ? "custom" : source.text(name),
                "",
                series(source.required(top, "y"), List.of("until", "mean", "sd", "ar", "weekend")),
                x == null ? null : series(x, List.of("until", "mean", "sd", "ar", "weekend", "correlation")),
                value(top, TOLERANCE));
    }

    private SeriesModel series(Node node, List<String> regimeKeys) {
        Map<String, Node> entries = source.entries(
                node,
                List.of(
                        "regimes",
                        "episodes",
                        "shape",
                        "answers",
                        "floor",
                        "ceiling",
                        "missing",
                        "wandering",
                        "slope",
                        "repeat",
                        "prompts"));
        List<SeriesModel.Regime> regimes = new ArrayList<>();
        for (Node item : source.items(source.required(entries, "regimes"))) {
            Map<String, Node> regime = source.entries(item, regimeKeys);
            int until = value(regime, UNTIL);
            if (!regimes.isEmpty() && until <= regimes.get(regimes.size() - 1).until()) {
                throw source.error(item, "each regime must end after the one before it; raise 'until'");
            }
            regimes.add(new SeriesModel.Regime(
                    until,
                    range(regime, MEAN),
                    range(regime, SD),
                    ramp(regime, AR),
                    ramp(regime, CORRELATION),
                    ramp(regime, WEEKEND)));
        }
        if (regimes.isEmpty()) {
            throw source.error(node, "a series needs at least one regime, such as '- {until: 100}'");
        }
        int days = regimes.get(regimes.size() - 1).until();
        List<SeriesModel.Episode> episodes = entries.containsKey("episodes")
                ? source.items(source.required(entries, "episodes")).stream()
                        .map(item -> episode(item, days))
                        .toList()
                : List.of();
        Ramp slope = ramp(entries, SLOPE);
        double highest = Math.max(Math.abs(slope.from()), Math.abs(slope.to())) * days / 2
                + regimes.stream()
                        .mapToDouble(regime -> regime.mean().highest()
                                + Math.max(0, regime.weekend().highest())
                                + 10 * regime.sd().highest())
                        .max()
                        .orElseThrow()
                + episodes.stream()
                        .mapToDouble(episode -> Math.max(0, episode.shift().highest()))
                        .max()
                        .orElse(0);
        Node wandering = entries.get("wandering");
        return new SeriesModel(
                regimes,
                episodes,
                wandering == null ? Noise.WHITE : wandering(wandering),
                slope,
                new Diary(
                        bounded(instrument(entries, highest), entries),
                        ramp(entries, MISSING),
                        ramp(entries, REPEAT),
                        isRamp(entries, PROMPTS) ? ramp(entries, PROMPTS) : new Ramp(value(entries, PROMPTS), 1)));
    }

    private SeriesModel.Episode episode(Node node, int days) {
        Map<String, Node> entries = source.entries(node, List.of("from", "until", "shift"));
        int first = value(entries, FROM);
        int last = value(entries, UNTIL);
        if (first > last || last > days) {
            throw source.error(
                    node,
                    "an episode lasts from its first day, 'from', to its last, 'until', within the " + days
                            + " days of the regimes");
        }
        return new SeriesModel.Episode(new Interval(first, last), range(entries, SHIFT));
    }

    private Diary.DailyInstrument instrument(Map<String, Node> entries, double highest) {
        String shape = value(entries, SHAPE);
        List<Ramp> answers = entries.containsKey("answers") ? answers(entries) : List.of();
        if (!answers.isEmpty()) {
            // Answers depend on the order of the values alone, which a logarithm keeps.
            if (!shape.endsWith("normal")) {
                throw source.error(source.required(entries, "shape"), "give either 'answers' or the shape " + shape);
            }
            return (day, days) -> Instrument.answers(
                    answers.stream().map(share -> share.at(day, days)).toList());
        }
        if (highest > LARGEST_LOG && !List.of("normal", "yes-no", "clock").contains(shape)) {
            throw source.error(
                    source.required(entries, "shape"),
                    "a " + shape
                            + " series takes its mean and sd on the log scale; for values near 8000, write mean: 9");
        }
        Instrument instrument =
                switch (shape) {
                    case "log-normal" -> Instrument.LOG_NORMAL;
                    case "count" -> Instrument.COUNT;
                    case "yes-no" -> Instrument.YES_NO;
                    case "zero-inflated" -> Instrument.ZERO_INFLATED;
                    case "clock" -> Instrument.CLOCK;
                    default -> Instrument.NORMAL;
                };
        return (day, days) -> instrument;
    }

    private List<Ramp> answers(Map<String, Node> entries) {
        List<Double> first = values(end(entries, ANSWERS, "from"), ANSWERS);
        List<Double> last = values(end(entries, ANSWERS, "to"), ANSWERS);
        if (first.size() != last.size()) {
            throw source.error(source.required(entries, "answers"), "'from' and 'to' must list as many answers");
        }
        for (List<Double> shares : List.of(first, last)) {
            if (!shares.isEmpty()
                    && Math.abs(shares.stream().mapToDouble(share -> share).sum() - 1) > 0.01) {
                throw source.error(source.required(entries, "answers"), "the shares of the answers must add up to 1");
            }
        }
        return IntStream.range(0, first.size())
                .mapToObj(answer -> new Ramp(first.get(answer), last.get(answer)))
                .toList();
    }

    private Diary.DailyInstrument bounded(Diary.DailyInstrument instrument, Map<String, Node> entries) {
        Ramp floor = entries.containsKey("floor") ? ramp(entries, FLOOR) : Ramp.level(-Double.MAX_VALUE);
        Ramp ceiling = entries.containsKey("ceiling") ? ramp(entries, CEILING) : Ramp.level(Double.MAX_VALUE);
        if (floor.from() >= ceiling.from() || floor.to() >= ceiling.to()) {
            throw source.error(source.required(entries, "ceiling"), "the ceiling must lie above the floor");
        }
        return (day, days) -> instrument.on(day, days).heldTo(floor.at(day, days), ceiling.at(day, days));
    }

    private Noise wandering(Node node) {
        Map<String, Node> entries = source.entries(node, List.of("ar", "share"));
        source.required(entries, "ar");
        return new Noise.SlowPlusWhite(ramp(entries, AR), ramp(entries, SHARE));
    }

    private SeriesModel.Range range(Map<String, Node> entries, Parameter<Double> parameter) {
        if (isRamp(entries, parameter)) {
            Ramp ramp = ramp(entries, parameter);
            return new SeriesModel.Range(ramp.from(), ramp.from(), ramp.to() - ramp.from());
        }
        List<Double> ends = values(entries, parameter);
        if (ends.isEmpty() || ends.size() > 2) {
            throw source.error(
                    source.required(entries, parameter.name()),
                    parameter.name() + " takes a number, a range [low, high] or a ramp {from: a, to: b}");
        }
        return new SeriesModel.Range(Collections.min(ends), Collections.max(ends));
    }

    private static boolean isRamp(Map<String, Node> entries, Parameter<?> parameter) {
        return entries.get(parameter.name()) instanceof MappingNode;
    }

    /** The entries as they are at one end of a parameter's ramp, {@code from} or {@code to}. */
    private Map<String, Node> end(Map<String, Node> entries, Parameter<?> parameter, String end) {
        if (!isRamp(entries, parameter)) {
            return entries;
        }
        Map<String, Node> ends = source.entries(source.required(entries, parameter.name()), List.of("from", "to"));
        return Map.of(parameter.name(), source.required(ends, end));
    }

    private Ramp ramp(Map<String, Node> entries, Parameter<? extends Number> parameter) {
        return new Ramp(
                value(end(entries, parameter, "from"), parameter).doubleValue(),
                value(end(entries, parameter, "to"), parameter).doubleValue());
    }

    private <T> T value(Map<String, Node> entries, Parameter<T> parameter) {
        List<T> values = values(entries, parameter);
        if (values.size() != 1) {
            throw source.error(source.required(entries, parameter.name()), parameter.name() + " takes one value");
        }
        return values.get(0);
    }

    private <T> List<T> values(Map<String, Node> entries, Parameter<T> parameter) {
        if (!entries.containsKey(parameter.name()) && parameter.defaultText().isPresent()) {
            return List.of(parameter.parse(parameter.defaultText().get()));
        }
        Node node = source.required(entries, parameter.name());
        return source.texts(node).stream()
                .map(text -> source.checked(node, () -> parameter.parse(text)))
                .toList();
    }
}
