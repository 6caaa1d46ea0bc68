package io.hotspots.core.internal.stage;

import io.hotspots.api.Detection;
import io.hotspots.api.Hotspot;
import io.hotspots.api.HotspotRule;
import io.hotspots.api.Series;
import io.hotspots.core.internal.plan.Plan;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.plugin.Guard;
import io.hotspots.core.internal.search.SearchResult;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Shows the findings of one run to the rules. */
public final class RuleStage implements HotspotRule.Evidence {
    private final RunFindings findings;

    /** Passive findings that the recipe does not name are reported only where a hotspot could rest on them. */
    private boolean passiveShown;

    private RuleStage(RunFindings findings) {
        this.findings = findings;
    }

    /**
     * What the rules made of some findings.
     *
     * @param reported the findings that the output lists, the anchor first
     * @param hotspots each hotspot under the name of its rule
     */
    public record Outcome(
            RunFindings findings, List<SearchResult> reported, List<Map.Entry<String, Hotspot>> hotspots) {}

    public static Outcome apply(Plan plan, RunFindings findings) {
        RuleStage evidence = new RuleStage(findings);
        List<Map.Entry<String, Hotspot>> hotspots = findings.measures().isEmpty()
                ? List.of()
                : plan.rules(findings.joint()).stream()
                        .flatMap(rule -> evidence.hotspots(rule).stream())
                        .toList();
        List<SearchResult> reported = findings.all().stream()
                .filter(found -> evidence.passiveShown
                        || found.equals(findings.anchor())
                        || findings.cross().contains(found))
                .toList();
        return new Outcome(findings, reported, hotspots);
    }

    private List<Map.Entry<String, Hotspot>> hotspots(Bound<HotspotRule> rule) {
        List<Hotspot> hotspots = rule.call((plugin, arguments) -> List.copyOf(plugin.find(this, arguments)));
        Series rows = anchor().curve();
        for (Hotspot hotspot : hotspots) {
            Guard.require(
                    rows.rowFrom(hotspot.period().first())
                            <= rows.rowUpTo(hotspot.period().last()),
                    rule.name(),
                    "returned a hotspot that holds no analysed day");
        }
        return hotspots.stream()
                .sorted(Comparator.comparingInt(hotspot -> hotspot.period().first()))
                .map(hotspot -> Map.entry(rule.name(), hotspot))
                .toList();
    }

    @Override
    public Detection anchor() {
        return findings.anchor().detection();
    }

    @Override
    public List<Detection> cross() {
        return SearchResult.detections(findings.cross());
    }

    @Override
    public List<Detection> passive() {
        passiveShown = true;
        return SearchResult.detections(findings.passive());
    }
}
