package io.hotspots.core.internal.plan;

import io.hotspots.api.HotspotRule;
import io.hotspots.api.Plugin;
import io.hotspots.api.Preprocessor;
import io.hotspots.api.RecordTest;
import io.hotspots.api.Smoother;
import io.hotspots.api.ThresholdCalibrator;
import io.hotspots.api.internal.names.ColumnNames;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.plugin.BoundDetector;
import io.hotspots.core.internal.plugin.BoundSearch;
import io.hotspots.core.internal.plugin.BoundSegmenter;
import io.hotspots.core.internal.plugin.Registry;
import io.hotspots.core.internal.recipe.Key;
import io.hotspots.core.internal.recipe.Presets;
import io.hotspots.core.internal.recipe.Settings;
import io.hotspots.core.internal.search.SearchSettings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** One analysis of a recipe, with its plugins resolved and its settings checked. */
public final class Plan {
    public static final String Y = "y";
    public static final String X = "x";

    private static final int USUAL_LAG = 7;

    public final Settings settings;
    public final String name;
    public final boolean paired;
    public final PreprocessingSteps preprocessing;
    public final BoundSearch anchor;
    public final SearchSettings search;
    public final boolean shapes;
    public final Optional<Bound<Smoother>> smoother;

    /** Y's column, then the further self-reports: the columns that the anchor reads, and that are not named as X. */
    public final List<String> selfReports;

    /** All the windows, ascending. */
    public final List<Integer> windows;

    /** The least that the smallest window shrinks to for a short record. */
    public final int shortestWindow;

    /** The preset's own rules that were left out, because a segmenter gives them no curve. */
    public final List<Bound<HotspotRule>> droppedRules;

    private final String yName;
    private final List<BoundSearch> cross;
    private final List<Bound<HotspotRule>> rules;
    private final ConcurrentMap<String, BoundSearch> mirrors = new ConcurrentHashMap<>();

    public Plan(Settings settings, String yName, List<String> xs, Registry registry, boolean intervals) {
        this.settings = settings;
        this.yName = yName;
        List<String> known = Stream.concat(Stream.of(yName), xs.stream()).toList();
        name = settings.get(Key.NAME);
        paired = settings.get(Key.ROWS).equals("paired");
        preprocessing = new PreprocessingSteps(
                settings.list(Key.PREPROCESS).stream()
                        .map(entry -> ColumnNames.mask(entry, known))
                        .toList(),
                registry);
        Function<String, BoundSearch> parse = text -> BoundSearch.of(
                ColumnNames.mask(text, known), settings.get(Key.DETECTOR), settings.list(Key.DESCRIBE), registry);
        anchor = parse.apply(settings.get(Key.ANCHOR));
        selfReports = Stream.concat(
                        Stream.of(yName),
                        anchor.series().stream()
                                .filter(role -> !role.equals(Y) && !role.equals(X) && !xs.contains(role)))
                .distinct()
                .toList();
        cross = settings.list(Key.CROSS).stream().distinct().map(parse).toList();
        List<Bound<HotspotRule>> named = settings.list(Key.RULES).stream()
                .distinct()
                .map(text -> registry.bind(HotspotRule.class, text))
                .toList();
        droppedRules = named.stream()
                .filter(rule -> needs(rule, HotspotRule.Need.CURVES)
                        && segmenter(!xs.isEmpty()).isPresent())
                .toList();
        rules = named.stream().filter(rule -> !droppedRules.contains(rule)).toList();
        search = new SearchSettings(
                registry.bind(ThresholdCalibrator.class, settings.get(Key.CALIBRATOR)),
                Double.parseDouble(settings.get(Key.ALPHA)),
                Double.parseDouble(settings.get(Key.ETA)),
                intervals ? Integer.parseInt(settings.get(Key.BOOTSTRAP)) : 0,
                Boolean.parseBoolean(settings.get(Key.MERGE_WINDOWS)),
                Boolean.parseBoolean(settings.get(Key.REFINE)),
                tests(settings).stream()
                        .distinct()
                        .map(text -> registry.bind(RecordTest.class, text))
                        .toList());
        shapes = !search.tests().isEmpty();
        smoother = settings.find(Key.SMOOTHER)
                .filter(text -> !text.equals("none"))
                .map(text -> registry.bind(Smoother.class, text));
        windows = settings.list(Key.WINDOWS).stream()
                .map(Integer::valueOf)
                .distinct()
                .sorted()
                .toList();
        shortestWindow =
                settings.find(Key.SHORTEST_WINDOW).map(Integer::valueOf).orElse(windows.get(0));
    }

    /** A preset that names no test has those of the default preset, once {@code shape} turns them on. */
    private static List<String> tests(Settings settings) {
        if (!Boolean.parseBoolean(settings.find(Key.SHAPE).orElse("false"))) {
            return List.of();
        }
        return (settings.values().containsKey(Key.TEST) ? settings : Presets.named(Presets.byDefault())).list(Key.TEST);
    }

    /** Whether a key differs from what the plan's preset sets. */
    public boolean alters(Key key) {
        return !settings.list(key)
                .equals(Presets.named(settings.get(Key.PRESET)).list(key));
    }

    /** The windows of each run; one run without any where only segmenters search. */
    public List<List<Integer>> windowSets(List<String> roles) {
        if (!hasCurves(roles.contains(X))) {
            return List.of(List.of());
        }
        return search.merge()
                ? List.of(windows)
                : windows.stream().map(List::of).toList();
    }

    /** The cross detectors that can run; those that read X cannot without one. */
    public List<BoundSearch> cross(boolean hasX) {
        return cross.stream().filter(one -> hasX || !one.series().contains(X)).toList();
    }

    public List<BoundSearch> searches(boolean hasX) {
        return Stream.concat(Stream.of(anchor), cross(hasX).stream()).toList();
    }

    public boolean hasCurves(boolean hasX) {
        return searches(hasX).stream().anyMatch(BoundDetector.class::isInstance);
    }

    public Optional<BoundSearch> segmenter(boolean hasX) {
        return searches(hasX).stream().filter(BoundSegmenter.class::isInstance).findFirst();
    }

    /** Every series that the searches read, other than the self-reports: {@code x} and the columns that they name. */
    public List<String> passiveSeries(boolean hasX) {
        List<String> named = searches(hasX).stream()
                .flatMap(one -> one.series().stream())
                .filter(role -> !isSelfReport(role))
                .distinct()
                .toList();
        return named.isEmpty() && hasX ? List.of(X) : named;
    }

    /** Whether a search reads Y or a further self-report. */
    public boolean readsY(BoundSearch one) {
        return one.series().stream().anyMatch(this::isSelfReport);
    }

    public boolean readsOnlySelfReports(BoundSearch one) {
        return one.series().stream().allMatch(this::isSelfReport);
    }

    /** Whether a series is a self-report, by its role or by its column's name. */
    private boolean isSelfReport(String role) {
        return role.equals(Y) || (selfReports.contains(role) && !role.equals(X));
    }

    /** For each run, the column that plays each role: Y, the further self-reports, then the passive ones. */
    public List<Map<String, String>> casts(List<String> xs) {
        List<String> roles = passiveSeries(!xs.isEmpty());
        List<Map<String, String>> casts = new ArrayList<>();
        for (String x : roles.contains(X) ? xs : List.of(X)) {
            Map<String, String> cast = new LinkedHashMap<>(Map.of(Y, yName));
            selfReports.stream().skip(1).forEach(column -> cast.put(column, column));
            roles.forEach(role -> cast.put(role, role.equals(X) ? x : role));
            casts.add(cast);
        }
        return casts;
    }

    /** The columns of all passive roles. */
    public List<String> measures(List<String> xs) {
        return casts(xs).stream()
                .flatMap(cast -> cast.values().stream().skip(selfReports.size()))
                .distinct()
                .toList();
    }

    /** The repairs, or else the transforms, of a column. */
    public List<Bound<Preprocessor>> steps(String column, boolean repairs) {
        return preprocessing.of(column, selfReports.contains(column), repairs);
    }

    public boolean hasPassiveCross(List<String> roles) {
        return !cross(roles.contains(X)).stream().allMatch(this::readsY);
    }

    /** The anchor's search on each passive role. One that reads X itself is mirrored only for a rule, if it can be. */
    public List<BoundSearch> mirrors(List<String> roles) {
        boolean possible = (readsOnlySelfReports(anchor) || needs(HotspotRule.Need.PASSIVE))
                && anchor.terms().stream()
                        .allMatch(term -> term.formula().partnerLags().isEmpty());
        return roles.stream()
                .filter(role -> possible)
                .map(role -> mirrors.computeIfAbsent(role, unused -> anchor.on(this::isSelfReport, role)))
                .toList();
    }

    /** The rules that see all X at once, or else those that see one at a time. */
    public List<Bound<HotspotRule>> rules(boolean joint) {
        return rules.stream()
                .filter(rule -> needs(rule, HotspotRule.Need.ALL_MEASURES) == joint)
                .toList();
    }

    /** The most days between two changes that count as simultaneous: that of the first rule with a {@code lag}. */
    public int lag() {
        return Stream.concat(rules(false).stream(), rules(true).stream())
                .flatMap(rule -> lag(rule).stream())
                .findFirst()
                .orElse(USUAL_LAG);
    }

    public static Optional<Integer> lag(Bound<?> rule) {
        return rule.call((plugin, arguments) -> plugin.parameters().stream()
                .filter(parameter -> parameter.name().equals("lag"))
                .flatMap(parameter -> arguments.get(parameter) instanceof Integer days && days >= 0
                        ? Stream.of(days)
                        : Stream.empty())
                .findFirst());
    }

    public boolean needs(HotspotRule.Need need) {
        return rules.stream().anyMatch(rule -> needs(rule, need));
    }

    /** A rule that asks for all measures asks for their passive findings. */
    private static boolean needs(Bound<HotspotRule> rule, HotspotRule.Need need) {
        Set<HotspotRule.Need> needs = rule.call((plugin, arguments) -> plugin.needs());
        return needs.contains(need)
                || (need == HotspotRule.Need.PASSIVE && needs.contains(HotspotRule.Need.ALL_MEASURES));
    }

    /** The plugins that take part. */
    public List<Plugin> plugins(boolean hasX) {
        List<Plugin> plugins = new ArrayList<>();
        preprocessing.all().forEach(step -> plugins.add(step.plugin()));
        searches(hasX).forEach(one -> plugins.addAll(one.plugins()));
        search.tests().forEach(test -> plugins.add(test.plugin()));
        if (hasCurves(hasX)) {
            plugins.add(search.calibrator().plugin());
        }
        if (!passiveSeries(hasX).isEmpty()) {
            rules.forEach(rule -> plugins.add(rule.plugin()));
        }
        smoother.ifPresent(one -> plugins.add(one.plugin()));
        return plugins;
    }
}
