package io.hotspots.core.internal.plugin;

import io.hotspots.api.Detector;
import io.hotspots.api.Feature;
import io.hotspots.api.Input;
import io.hotspots.api.Plugin;
import io.hotspots.api.PluginException;
import io.hotspots.api.Series;
import io.hotspots.api.SettingException;
import io.hotspots.api.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A detector as a recipe writes it, {@code [plugin/]term+term...}, ready to run under guard. Its series are still
 * roles: {@code y}, {@code x} or a column's name.
 */
public final class BoundDetector {
    private static final int MOST_TERMS = 24;
    private static final double LARGEST_STATISTIC = 1e100;

    private final String text;
    private final Bound<Detector> detector;
    private final List<String> series;
    private final List<Term> described;
    private final Detector.Scan scan;
    private final List<Input> inputs;
    private final int components;
    private final int smallestWindow;
    private final List<Plugin> plugins = new ArrayList<>();
    private final BiFunction<String, String, BoundDetector> mirror;

    /**
     * Parses a detector.
     *
     * @param implied the detector plugin where the text names none
     * @param describe the features that describe a change where the text names none
     */
    public BoundDetector(String text, String implied, List<String> describe, Registry registry) {
        this.text = text.strip();
        String head = this.text.substring(0, this.text.indexOf('/') + 1);
        detector = registry.bind(Detector.class, head.isEmpty() ? implied : head.substring(0, head.length() - 1));
        plugins.add(detector.plugin());
        boolean takesFeatures = detector.call((plugin, arguments) -> plugin.takesFeatures());
        List<String> parts = Stream.of(this.text.substring(head.length()).split("\\+", -1))
                .map(String::strip)
                .toList();
        if (parts.contains("") || parts.size() > MOST_TERMS) {
            throw new SettingException("the detector '" + text + "' must have 1 to " + MOST_TERMS
                    + " terms joined by +, as in y.mean+x.variance");
        }
        List<Term> terms =
                takesFeatures ? parts.stream().map(part -> term(part, registry)).toList() : List.of();
        series = (takesFeatures ? terms.stream().map(Term::series) : parts.stream())
                .distinct()
                .toList();
        for (String name : series) {
            if (name.matches("[xy]\\..+")
                    && registry.has(Feature.class, name.substring(2).replaceFirst(":.*", ""))) {
                throw new SettingException(
                        detector.name() + " takes series, not features: write " + head + name.charAt(0));
            }
        }
        described = takesFeatures
                ? terms
                : series.stream()
                        .flatMap(name -> describe.stream().map(feature -> term(name, feature, registry)))
                        .toList();
        scan = detector.call((plugin, arguments) -> plugin.scan(series, terms, arguments));
        inputs = Guard.call(name(), () -> List.copyOf(scan.inputs()));
        components = Guard.call(name(), scan::components);
        smallestWindow = Math.max(2, Guard.call(name(), scan::smallestWindow));
        Guard.require(
                !inputs.isEmpty() && inputs.stream().allMatch(input -> series.contains(input.series())),
                name(),
                "must read one or more of the series that were named, and no others");
        Guard.require(components > 0, name(), "must have one or more components");
        mirror = (y, other) -> new BoundDetector(
                IntStream.range(0, parts.size())
                        .mapToObj(i -> {
                            String own = takesFeatures ? terms.get(i).series() : parts.get(i);
                            return own.equals("y") || own.equals(y)
                                    ? other + parts.get(i).substring(own.length())
                                    : parts.get(i);
                        })
                        .collect(Collectors.joining("+", head, "")),
                implied,
                describe,
                registry);
    }

    private Term term(String part, Registry registry) {
        int arguments = part.indexOf(':');
        int dot = part.lastIndexOf('.', arguments < 0 ? part.length() : arguments);
        if (dot < 1) {
            throw new SettingException("the term '" + part + "' must be series.feature, as in y.mean");
        }
        return term(part.substring(0, dot), part.substring(dot + 1), registry);
    }

    private Term term(String name, String featureText, Registry registry) {
        Bound<Feature> feature = registry.bind(Feature.class, featureText);
        plugins.add(feature.plugin());
        return new Term(name, feature.toString(), new GuardedFormula(feature));
    }

    /** The detector as written. */
    public String text() {
        return text;
    }

    /** The detector with its series numbered, which is alike for the same detector on Y and on X. */
    public String shape() {
        return detector + "/" + series.size()
                + described.stream()
                        .map(term -> series.indexOf(term.series()) + "." + term.feature())
                        .toList();
    }

    /** The detector plugin's name. */
    public String name() {
        return detector.name();
    }

    public List<String> series() {
        return series;
    }

    /** The features whose values before and after describe a change. */
    public List<Term> described() {
        return described;
    }

    public List<Input> inputs() {
        return inputs;
    }

    public int components() {
        return components;
    }

    public boolean readsDays() {
        return Guard.call(name(), scan::readsDays);
    }

    public int smallestWindow() {
        return smallestWindow;
    }

    /** The number of leading rows that lack a lagged value. */
    public int largestLag() {
        int largest = 0;
        for (Input input : inputs) {
            largest = Math.max(largest, input.lag());
        }
        return largest;
    }

    public List<Plugin> plugins() {
        return List.copyOf(plugins);
    }

    /** The same detector with another series in the place of Y, whether that is written as y or by its name. */
    public BoundDetector on(String yName, String other) {
        return mirror.apply(yName, other);
    }

    /** D for each row, checked. */
    public double[] curve(List<Series> columns, int window) {
        double[] curve = Guard.call(name(), () -> scan.curve(columns, window));
        int n = columns.get(0).size();
        if (curve.length != n) {
            throw new PluginException(
                    name(), "returned the wrong length, " + curve.length + " values for " + n + " rows", null);
        }
        for (double statistic : curve) {
            requireStatistic(statistic);
        }
        return curve;
    }

    /** The largest D, checked. */
    public double largest(List<Series> columns, int window) {
        double largest = Guard.call(name(), () -> scan.largest(columns, window));
        requireStatistic(largest);
        return largest;
    }

    /** Part of the curve of each bootstrap replicate. */
    public void curves(Detector.Replicates replicates, int window, int from, int to, Detector.Sink sink) {
        Guard.call(name(), () -> {
            scan.curves(replicates, window, from, to, sink);
            return sink;
        });
    }

    public void requireStatistic(double statistic) {
        Guard.require(
                statistic >= 0 && statistic <= LARGEST_STATISTIC,
                name(),
                "returned NaN, or a statistic outside 0 to 1e100");
    }
}
