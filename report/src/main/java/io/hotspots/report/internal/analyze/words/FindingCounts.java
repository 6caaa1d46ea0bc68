package io.hotspots.report.internal.analyze.words;

import io.hotspots.api.Detection;
import io.hotspots.api.Spell;
import io.hotspots.core.Drift;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.Run;
import io.hotspots.core.SeriesSpell;
import io.hotspots.report.internal.analyze.model.DetectionView;
import io.hotspots.report.internal.analyze.model.HotspotView;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.format.Wording;
import io.hotspots.report.internal.output.SetAsideCounts;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Counts the people of a cohort by what each analysis found in them. */
public final class FindingCounts {
    /** What can be true of a person under one analysis. */
    enum Trait {
        ANALYSED(run -> true),
        CHANGED(run -> !new DetectionView(run.anchor()).isEmpty()),
        STEP(run -> !new DetectionView(run.anchor()).steps().isEmpty()),
        EPISODE(run -> !run.anchor().episodes().isEmpty()),
        GRADUAL(run -> !Drift.in(run.anchor()).isEmpty()),
        SOUGHT(HotspotView::canBeIn),
        HOTSPOT(run -> !run.hotspots().isEmpty()),
        PAIRED(run -> HotspotView.in(run).stream().anyMatch(spot -> spot.firm().isPresent())),
        CAUTIONED(run -> run.hotspots().stream()
                        .anyMatch(found -> !run.cautions(found.hotspot()).isEmpty())
                || run.anchor().changes().stream()
                        .anyMatch(change -> !change.cautions().isEmpty())
                || Drift.in(run.anchor()).stream()
                        .anyMatch(drift -> !drift.cautions().isEmpty())),
        FIRM(run -> HotspotView.in(run).stream().anyMatch(spot -> spot.firm().orElse(false)));

        @SuppressWarnings("ImmutableEnumChecker") // The tests hold no state.
        private final Predicate<Run> shownBy;

        Trait(Predicate<Run> shownBy) {
            this.shownBy = shownBy;
        }
    }

    private record Key(String analysis, Trait trait) {}

    private final ReportSetup setup;
    private final Map<ParticipantResult.Status, Integer> byStatus = new EnumMap<>(ParticipantResult.Status.class);
    private final Map<Key, Integer> counts = new HashMap<>();
    private final Map<String, Set<String>> subjects = new HashMap<>();

    private final Map<String, Set<String>> features = new HashMap<>();
    private final Map<Spell.Direction, Integer> withSpell = new EnumMap<>(Spell.Direction.class);
    private final SetAsideCounts setAside = new SetAsideCounts();
    private boolean readsSelfReportsOnly = true;

    public FindingCounts(ReportSetup setup) {
        this.setup = setup;
    }

    public void add(ParticipantResult result) {
        setAside.add(result.participant());
        byStatus.merge(result.status(), 1, Integer::sum);
        result.course(setup.y()).stream()
                .flatMap(course -> course.spells().stream())
                .map(SeriesSpell::direction)
                .distinct()
                .forEach(direction -> withSpell.merge(direction, 1, Integer::sum));
        for (String analysis : setup.analyses()) {
            List<Run> runs = ReportSetup.runs(result, analysis);
            for (Trait trait : Trait.values()) {
                if (runs.stream().anyMatch(trait.shownBy)) {
                    counts.merge(new Key(analysis, trait), 1, Integer::sum);
                }
            }
            for (Run run : runs) {
                Detection anchor = run.anchor();
                readsSelfReportsOnly &=
                        !analysis.equals(setup.lead()) || setup.selfReports().containsAll(anchor.series());
                subjects.computeIfAbsent(analysis, unused -> new LinkedHashSet<>())
                        .add(
                                anchor.series().size() > 1
                                                && setup.selfReports().containsAll(anchor.series())
                                        ? Wording.list(anchor.series(), "or")
                                        : RunWords.subject(anchor));
                result.tracked(anchor)
                        .forEach(course -> features.computeIfAbsent(analysis, unused -> new LinkedHashSet<>())
                                .add(course.label()));
            }
        }
    }

    /** The suspect values of everybody, analysed or not. */
    public SetAsideCounts setAside() {
        return setAside;
    }

    int count(String analysis, Trait trait) {
        return counts.getOrDefault(new Key(analysis, trait), 0);
    }

    /** How many people had a spell of Y on one side of their usual level. */
    int withSpell(Spell.Direction direction) {
        return withSpell.getOrDefault(direction, 0);
    }

    public boolean anyone() {
        return byStatus.containsKey(ParticipantResult.Status.OK);
    }

    /** What an analysis's anchor reads, which need not be Y. */
    public String subject(String analysis) {
        return Wording.list(List.copyOf(subjects.getOrDefault(analysis, Set.of(setup.y()))), "or");
    }

    /** The features other than the mean and the variance that an analysis's anchor tracks. */
    List<String> features(String analysis) {
        return List.copyOf(features.getOrDefault(analysis, Set.of()));
    }

    public String title() {
        String subject = subject(setup.lead());
        List<String> x = setup.recipe().get("x");
        return x.isEmpty() || !readsSelfReportsOnly
                ? "Changes in " + subject
                : "Hotspots of " + subject + " with " + Wording.list(x, "and");
    }

    /** Who was analysed. */
    public String attendance() {
        int skipped = byStatus.getOrDefault(ParticipantResult.Status.SKIPPED, 0);
        int failed = byStatus.getOrDefault(ParticipantResult.Status.FAILED, 0);
        return Wording.count(byStatus.getOrDefault(ParticipantResult.Status.OK, 0), "participant") + " analysed"
                + (skipped > 0 ? ", " + skipped + " skipped" : "") + (failed > 0 ? ", " + failed + " failed" : "");
    }
}
