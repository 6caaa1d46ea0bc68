package io.hotspots.core.internal.plan;

import io.hotspots.api.HotspotRule;
import io.hotspots.api.SettingException;
import io.hotspots.api.ThresholdCalibrator;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.plugin.BoundDetector;
import io.hotspots.core.internal.plugin.BoundSearch;
import io.hotspots.core.internal.recipe.Key;
import io.hotspots.core.internal.recipe.Presets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Refuses a plan whose results would say what is not so, and notes the settings that have no effect. */
public final class PlanReview {
    private final Plan plan;
    private final List<String> xs;
    private final boolean hasX;
    private final List<String> passive;
    private final List<String> notes = new ArrayList<>();

    private PlanReview(Plan plan, List<String> xs) {
        this.plan = plan;
        this.xs = xs;
        hasX = !xs.isEmpty();
        passive = plan.passiveSeries(hasX);
    }

    /** The notes on a plan that is not refused. */
    public static List<String> of(Plan plan, List<String> xs) {
        PlanReview review = new PlanReview(plan, xs);
        review.checkSearches();
        review.checkRules();
        review.noteMeasures();
        review.noteSkippedTransforms();
        review.noteIdleKeys();
        return review.notes;
    }

    private void checkSearches() {
        for (BoundSearch one : plan.searches(true)) {
            if (one instanceof BoundDetector detector && plan.windows.get(0) < detector.smallestWindow()) {
                throw new SettingException("window must be " + detector.smallestWindow() + " or more for " + one.text()
                        + ", not " + plan.windows.get(0));
            }
        }
    }

    private void checkRules() {
        for (Bound<HotspotRule> rule : passive.isEmpty() ? List.<Bound<HotspotRule>>of() : plan.droppedRules) {
            String fault = "the rule " + rule.name() + " needs a curve, and "
                    + plan.segmenter(hasX).orElseThrow().text() + " gives none";
            if (plan.alters(Key.RULES)) {
                throw new SettingException(fault + "; choose a rule that needs none, such as concordant");
            }
            note(fault + ", so that rule is left out.");
        }
        int measures = plan.measures(xs).size();
        for (Bound<HotspotRule> rule : plan.rules(true)) {
            int fewest = rule.call(HotspotRule::fewestMeasures);
            if (measures < fewest) {
                throw new SettingException("the rule " + rule + " needs " + fewest + " or more measures, but has "
                        + measures + "; name them with --x");
            }
        }
    }

    private void noteMeasures() {
        List<String> unread = xs.stream()
                .filter(x -> !passive.contains(Plan.X) && !passive.contains(x))
                .toList();
        if (!unread.isEmpty()) {
            note("No detector reads " + String.join(" or ", unread) + ", so nothing is said of "
                    + (unread.size() == 1 ? "it" : "them") + "; write x in a detector to stand for each measure.");
        }
        List<String> further = plan.selfReports.subList(1, plan.selfReports.size());
        if (!further.isEmpty()) {
            note("The anchor reads " + String.join(" and ", further) + ", which --x does not name, as "
                    + (further.size() == 1 ? "a further self-report." : "further self-reports."));
        }
        if (!plan.readsY(plan.anchor)) {
            note(
                    "The anchor " + plan.anchor.text()
                            + " does not read the self-report, so nothing here shows that the self-report changed; write y in it, or name that column with --y.");
        } else if (!plan.readsOnlySelfReports(plan.anchor)) {
            note(
                    "The anchor " + plan.anchor.text()
                            + " reads a passive measure too, so neither its changes nor the hotspots show that the self-report itself changed.");
        }
    }

    /** A preset's own transforms give way to a feature that needs units without a word, but a user's do not. */
    private void noteSkippedTransforms() {
        List<String> usual = Presets.named(plan.settings.get(Key.PRESET)).list(Key.PREPROCESS);
        for (BoundSearch one : plan.searches(hasX)) {
            plan.casts(xs).stream()
                    .flatMap(cast ->
                            one.series().stream().filter(one::needsUnits).map(role -> cast.getOrDefault(role, role)))
                    .flatMap(column -> plan.steps(column, false).stream())
                    .map(Bound::name)
                    .filter(step -> !usual.contains(step))
                    .distinct()
                    .forEach(
                            step -> note(
                                    "The step " + step + " has no effect on " + one.text()
                                            + ", which needs the series in its own units; to track transformed values, compute them as a column."));
        }
    }

    private void noteIdleKeys() {
        List<BoundSearch> searches = plan.searches(hasX);
        noteIdle(
                searches.stream().noneMatch(BoundSearch::isImplied),
                "each detector names its own plugin; write it in the anchor, as in NAME/y",
                Key.DETECTOR);
        noteIdle(
                searches.stream().noneMatch(one -> one.terms().isEmpty()),
                "each detector names its own features",
                Key.DESCRIBE);
        noteIdle(
                !plan.hasCurves(hasX),
                "a segmenter finds its own changes",
                Key.WINDOWS,
                Key.CALIBRATOR,
                Key.ETA,
                Key.MERGE_WINDOWS,
                Key.REFINE,
                Key.BOOTSTRAP);
        noteIdle(!plan.shapes, "shape is false, so no test runs", Key.TEST);
        if (plan.shapes
                && plan.hasCurves(hasX)
                && plan.search
                        .calibrator()
                        .call(ThresholdCalibrator::besideTests)
                        .isEmpty()) {
            note("No test of the whole record runs, as the changes are those that pass the threshold of "
                    + plan.search.calibrator().name() + ". Their false alarms are that calibrator's.");
        }
        noteIdle(passive.isEmpty(), "there is no passive measure; name one with --x", Key.RULES);
        noteIdle(plan.cross(hasX).size() < plan.cross(true).size(), "no X is given; name one with --x", Key.CROSS);
        if (plan.settings.find(Key.SHORTEST_WINDOW).isPresent()) {
            noteIdle(
                    plan.shortestWindow >= plan.windows.get(0),
                    "it is not below the smallest window",
                    Key.SHORTEST_WINDOW);
        }
        if (passive.isEmpty() && plan.preprocessing.targets(Plan.X)) {
            note("The steps for x have no effect, as there is no passive measure; name one with --x.");
        }
    }

    private void noteIdle(boolean idle, String reason, Key... keys) {
        Stream.of(keys)
                .filter(key -> idle && plan.alters(key))
                .forEach(key -> note("The setting '" + key.text() + "' has no effect, as " + reason + "."));
    }

    private void note(String note) {
        notes.add(plan.name + ": " + Character.toUpperCase(note.charAt(0)) + note.substring(1));
    }
}
