package io.hotspots.core.internal.plugin;

import io.hotspots.api.Detector;
import io.hotspots.api.Feature;
import io.hotspots.api.Input;
import io.hotspots.api.Plugin;
import io.hotspots.api.Segmenter;
import io.hotspots.api.Series;
import io.hotspots.api.SettingException;
import io.hotspots.api.Shift;
import io.hotspots.api.Term;
import io.hotspots.api.internal.names.ColumnNames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A detector or a segmenter of a recipe, ready to run under guard. Its series are still roles: {@code y}, {@code x} or
 * a column's name.
 */
public abstract sealed class BoundSearch permits BoundDetector, BoundSegmenter {
    private final SearchText text;
    private final Bound<?> plugin;
    private final List<String> describe;
    private final Registry registry;
    private final List<Plugin> plugins = new ArrayList<>();
    private final List<Bound<Feature>> otherFeatures = new ArrayList<>();
    private final List<String> series;
    private final List<Term> terms;
    private final List<Term> described;
    private final String key;

    BoundSearch(SearchText text, Bound<?> plugin, boolean takesFeatures, List<String> describe, Registry registry) {
        this.text = text;
        this.plugin = plugin;
        this.describe = describe;
        this.registry = registry;
        plugins.add(plugin.plugin());
        terms = takesFeatures
                ? text.parts().stream()
                        .map(part ->
                                term(part.substring(0, SearchText.dot(part)), part.substring(SearchText.dot(part) + 1)))
                        .toList()
                : List.of();
        series = (takesFeatures
                        ? terms.stream().flatMap(term -> term.inputs().stream()).map(Input::series)
                        : text.parts().stream().map(ColumnNames::unmask))
                .distinct()
                .toList();
        for (String name : series) {
            if (name.matches("[xy](~[xy])?\\..+")
                    && registry.has(Feature.class, name.replaceFirst("^[^.]*\\.([^:]*).*", "$1"))) {
                throw new SettingException(
                        plugin.name() + " takes series, not features: write " + text.head() + name.charAt(0));
            }
        }
        key = plugin + "/" + series.size()
                + terms.stream()
                        .map(term -> term.inputs().stream()
                                        .map(input -> String.valueOf(series.indexOf(input.series())))
                                        .distinct()
                                        .collect(Collectors.joining("~"))
                                + "." + term.feature())
                        .toList();
        described = takesFeatures
                ? terms
                : series.stream()
                        .flatMap(name -> describe.stream().map(feature -> term(ColumnNames.hide(name), feature)))
                        .toList();
    }

    /**
     * Parses a detector or a segmenter.
     *
     * @param text as the recipe has it, with column names masked
     * @param implied the plugin where the text names none
     * @param describe the features that describe a change where the text names none
     */
    public static BoundSearch of(String text, String implied, List<String> describe, Registry registry) {
        SearchText parsed = new SearchText(text.strip(), implied);
        if (registry.has(Segmenter.class, parsed.pluginName())) {
            return new BoundSegmenter(parsed, registry.bind(Segmenter.class, parsed.plugin()), describe, registry);
        }
        if (!registry.has(Detector.class, parsed.pluginName())) {
            throw SettingException.unknown(
                    "detector",
                    parsed.pluginName(),
                    registry.items().stream()
                            .filter(item -> item.kind() == Detector.class || item.kind() == Segmenter.class)
                            .map(Registry.Item::name)
                            .toList());
        }
        return new BoundDetector(text, implied, describe, registry);
    }

    private Term term(String names, String featureText) {
        Bound<Feature> feature = registry.bind(Feature.class, featureText);
        plugins.add(feature.plugin());
        Feature.Formula formula = new GuardedFormula(feature);
        if (formula.moment() == 0) {
            otherFeatures.add(feature);
        }
        if (formula.partnerLags().isEmpty()) {
            if (names.matches("[xy]~.+")) {
                throw new SettingException(
                        feature.name() + " is a feature of one series: write " + names.charAt(0) + "." + featureText);
            }
            return new Term(ColumnNames.unmask(names), feature.toString(), formula);
        }
        if (!names.matches("(?s)([^~]+)~(?!\\1$)[^~]+")) {
            throw new SettingException(
                    feature.name() + " is a feature of two different series: write y~x." + featureText);
        }
        return new Term(names, feature.toString(), formula);
    }

    /** The text as written. */
    public String text() {
        return ColumnNames.unmask(text.text());
    }

    /** Whether the text leaves its plugin to the recipe's key {@code detector}. */
    public boolean isImplied() {
        return text.head().isEmpty();
    }

    /** The search with its series numbered, which is alike for the same search on Y and on X. */
    public String key() {
        return key;
    }

    /** The plugin's name. */
    public String name() {
        return plugin.name();
    }

    public List<String> series() {
        return series;
    }

    /** The features that the text names. */
    public List<Term> terms() {
        return terms;
    }

    /** Whether a feature that the text names must have a series in its own units, so that no transform may touch it. */
    public boolean needsUnits(String role) {
        return terms.stream()
                .filter(term -> term.formula().needsUnits())
                .flatMap(term -> term.inputs().stream())
                .anyMatch(input -> input.series().equals(role));
    }

    /** The features whose values before and after describe a change. */
    public List<Term> described() {
        return described;
    }

    public Bound<?> plugin() {
        return plugin;
    }

    /** The features that it reads, other than the mean and the variance. */
    public List<Bound<Feature>> otherFeatures() {
        return List.copyOf(otherFeatures);
    }

    public List<Plugin> plugins() {
        return List.copyOf(plugins);
    }

    /** The same search with another series in the place of each self-report. */
    public BoundSearch on(Predicate<String> isSelfReport, String other) {
        return of(text.on(isSelfReport, other, !terms.isEmpty()).text(), text.implied(), describe, registry);
    }

    /** The columns that the plugin is given. */
    public abstract List<Input> inputs();

    /** The number of leading rows that lack a lagged value. */
    public int largestLag() {
        int largest = 0;
        for (Input input : inputs()) {
            largest = Math.max(largest, input.lag());
        }
        return largest;
    }

    /** The plugin's own description of a change, checked; empty where it has none. */
    public List<Shift> describe(List<Series> before, List<Series> after) {
        List<Shift> shifts = guarded(() -> List.copyOf(ownDescription(before, after)));
        Guard.require(
                shifts.stream()
                        .flatMapToDouble(shift -> DoubleStream.of(
                                shift.before(),
                                shift.after(),
                                shift.score(),
                                shift.display().before(),
                                shift.display().after()))
                        .allMatch(Double::isFinite),
                name(),
                "described a change with NaN or an infinite value");
        return shifts;
    }

    <T> T guarded(Supplier<@Nullable T> code) {
        return plugin.guarded(code);
    }

    abstract List<Shift> ownDescription(List<Series> before, List<Series> after);
}
