package io.hotspots.core.internal.stage;

import io.hotspots.api.HotspotRule;
import io.hotspots.api.PluginException;
import io.hotspots.api.Series;
import io.hotspots.api.SettingException;
import io.hotspots.core.internal.plan.Plan;
import io.hotspots.core.internal.plugin.BoundDetector;
import io.hotspots.core.internal.plugin.BoundSearch;
import io.hotspots.core.internal.plugin.BoundSegmenter;
import io.hotspots.core.internal.search.ChangeSearch;
import io.hotspots.core.internal.search.Channel;
import io.hotspots.core.internal.search.Pipeline;
import io.hotspots.core.internal.search.SearchResult;
import io.hotspots.core.internal.search.SearchSettings;
import io.hotspots.core.internal.search.Seed;
import io.hotspots.core.internal.search.Segmentation;
import io.hotspots.core.internal.search.SharedValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Runs the detectors on one person's series. Y is searched once for all X that leave it the same days. */
public final class SearchStage {
    private final Seed seed;
    private final SharedValues shared;
    private final Remarks remarks;
    private final Map<Search, SearchResult> searched = new HashMap<>();

    /** What fixes a detection. */
    private record Search(String plan, String detector, List<Integer> windows, List<Series> data) {}

    public SearchStage(Seed seed, SharedValues shared, Remarks remarks) {

        this.seed = seed;
        this.shared = shared;
        this.remarks = remarks;
    }

    /** The findings of each run's series, for each set of windows that fits its anchor; then those of all X together. */
    public List<RunFindings> apply(Plan plan, List<RunSeries> runs) {
        Map<List<Integer>, List<RunFindings>> byWindows = new LinkedHashMap<>();
        List<RunFindings> findings = new ArrayList<>(remarks.each(plan, runs, run -> {
            List<RunFindings> own = new ArrayList<>();
            for (List<Integer> windows : plan.windowSets(run.passiveRoles())) {
                findings(plan, run, windows).ifPresent(found -> {
                    own.add(found);
                    byWindows
                            .computeIfAbsent(windows, unused -> new ArrayList<>())
                            .add(found);
                });
            }
            return own;
        }));
        if (!plan.rules(true).isEmpty()) {
            byWindows.values().forEach(each -> findings.add(joint(each)));
        }
        return findings;
    }

    /** Where rows are paired, each X leaves Y other days. The anchor with the most then stands for Y. */
    private static RunFindings joint(List<RunFindings> each) {
        RunFindings fullest = Collections.max(
                each,
                Comparator.comparingInt(
                        found -> found.anchor().detection().curve().size()));
        return new RunFindings(
                each.stream()
                        .flatMap(found -> found.measures().stream())
                        .distinct()
                        .toList(),
                true,
                fullest.windows(),
                fullest.unpairedDays(),
                fullest.anchor(),
                each.stream()
                        .flatMap(found -> found.cross().stream())
                        .distinct()
                        .toList(),
                each.stream()
                        .flatMap(found -> found.passive().stream())
                        .distinct()
                        .toList(),
                List.of());
    }

    private Optional<RunFindings> findings(Plan plan, RunSeries run, List<Integer> windows) {
        List<String> roles = run.passiveRoles();
        return detect(plan, run, plan.anchor, windows, true).map(anchor -> {
            List<SearchResult> cross = detectAll(plan, run, plan.cross(roles.contains(Plan.X)), windows, true);
            List<SearchResult> passive = passive(plan, run, windows, cross);
            return new RunFindings(
                    run.names(roles),
                    false,
                    anchor.windows().isEmpty() ? windows : anchor.windows(),
                    run.unpairedDays(),
                    anchor,
                    cross,
                    // No series is concordant with itself.
                    passive.stream()
                            .filter(found -> !found.detection()
                                    .series()
                                    .equals(anchor.detection().series()))
                            .toList(),
                    List.of());
        });
    }

    /** The cross findings that do not rest on Y or, where the plan has none, the anchor's search on each X. */
    private List<SearchResult> passive(Plan plan, RunSeries run, List<Integer> windows, List<SearchResult> cross) {
        List<String> roles = run.passiveRoles();
        if (plan.hasPassiveCross(roles)) {
            return cross.stream().filter(found -> !plan.readsY(found.search())).toList();
        }
        if (plan.needs(HotspotRule.Need.PASSIVE)) {
            return detectAll(plan, run, plan.mirrors(roles), windows, true);
        }
        try {
            return detectAll(plan, run, plan.mirrors(roles), windows, false);
        } catch (PluginException | SettingException e) {
            // No rule asked for these, so a search that can read nothing but Y costs only the cohort's test.
            return List.of();
        }
    }

    private List<SearchResult> detectAll(
            Plan plan, RunSeries run, List<BoundSearch> searches, List<Integer> windows, boolean reported) {
        return searches.stream()
                .flatMap(search -> detect(plan, run, search, windows, reported).stream())
                .toList();
    }

    /** Findings that only the cohort's test reads need no intervals. */
    private Optional<SearchResult> detect(
            Plan plan, RunSeries run, BoundSearch search, List<Integer> windows, boolean reported) {
        List<Channel> channels = run.channels(search);
        List<Series> data = channels.stream().map(Channel::data).toList();
        Pipeline pipeline = new Pipeline(search, channels, seed);
        SearchSettings settings = reported ? plan.search : plan.search.withoutIntervals();
        WindowChoice fit = new WindowChoice(
                plan, run.names(plan.paired ? run.channels().keySet() : search.series()), pipeline.size(), remarks);
        BiFunction<List<Integer>, Supplier<SearchResult>, SearchResult> once =
                (used, work) -> searched.computeIfAbsent(new Search(plan.name, search.text(), used, data), key -> {
                    data.stream()
                            .filter(Series::isConstant)
                            .forEach(series -> remarks.warn(series.name()
                                    + " is constant on the days analysed, so no change can be found in it"));
                    return work.get();
                });
        if (search instanceof BoundSegmenter segmenter) {
            return Optional.of(segmenter)
                    .filter(fit::suits)
                    .map(unused -> once.apply(
                            List.of(), () -> Segmentation.run(pipeline, segmenter, settings, shared, remarks::warn)));
        }
        BoundDetector detector = (BoundDetector) search;
        return Optional.of(fit.windows(detector, windows))
                .filter(fitting -> !fitting.isEmpty())
                .map(fitting -> once.apply(
                        fitting, () -> ChangeSearch.run(pipeline, detector, fitting, settings, shared, remarks::warn)));
    }
}
