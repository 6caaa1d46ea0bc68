package io.hotspots.report.internal.analyze.words;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.core.Concordance;
import io.hotspots.core.Participant;
import io.hotspots.core.Recurrence;
import io.hotspots.core.Run;
import io.hotspots.report.internal.analyze.model.DetectionView;
import io.hotspots.report.internal.analyze.model.HotspotView;
import io.hotspots.report.internal.format.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words the hotspots of one analysis of one person. */
final class HotspotLines {
    private final Participant person;
    private final List<Run> runs;
    private final List<String> rules;
    private final CautionNotes notes;
    private final List<HotspotView> spots;

    HotspotLines(Participant person, List<Run> runs, List<String> rules, CautionNotes notes) {
        this.person = person;
        this.runs = runs;
        this.rules = rules;
        this.notes = notes;
        spots = runs.stream().flatMap(run -> HotspotView.in(run).stream()).toList();
    }

    /** Paired hotspots come first, as only those show that both series changed. */
    List<PersonAccount.Line> found() {
        return spots.stream()
                .sorted(Comparator.<HotspotView, Boolean>comparing(
                                spot -> spot.pairs().isEmpty())
                        .thenComparingInt(spot -> rules.indexOf(spot.rule()))
                        .thenComparingInt(spot -> spot.period().first()))
                .map(this::line)
                .toList();
    }

    List<String> absences(boolean noChange) {
        List<String> sought = runs.stream()
                .filter(run -> !run.isJoint() && HotspotView.canBeIn(run))
                .flatMap(run -> run.measures().stream())
                .distinct()
                .toList();
        List<String> silent = rules.stream()
                .filter(rule -> spots.stream().noneMatch(spot -> spot.rule().equals(rule)))
                .toList();
        List<String> sentences = new ArrayList<>(noChange ? List.of("No change found.") : List.of());
        List<String> tested = withoutFinding();
        if (!tested.isEmpty()) {
            sentences.add("Tested without a finding: " + Wording.list(tested, "and") + ".");
        }
        if (!silent.isEmpty()) {
            sentences.add(
                    sought.isEmpty()
                            ? "No hotspot could be sought: no passive measure was analysed."
                            : "No hotspot with " + Wording.list(sought, "or")
                                    + (spots.isEmpty() ? "." : " by the rule " + Wording.list(silent, "or") + "."));
        }
        return sentences.isEmpty() ? List.of() : List.of(String.join(" ", sentences));
    }

    /** Each series in which nothing was found, with the p-value that tells a near miss from nothing. */
    private List<String> withoutFinding() {
        return runs.stream()
                .flatMap(run -> run.detections().stream())
                .collect(Collectors.groupingBy(RunWords::subject, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .filter(series -> series.getValue().stream().allMatch(found -> new DetectionView(found).isEmpty()))
                .flatMap(series ->
                        series.getValue().stream().flatMapToDouble(found -> found.pValue().stream()).min().stream()
                                .mapToObj(p -> series.getKey() + Wording.bracketed(Wording.pIs(p))))
                .toList();
    }

    List<PersonAccount.Line> recurring(List<Recurrence> recurrences) {
        return recurrences.stream()
                .filter(found -> runs.contains(found.support().get(0)))
                .map(found -> new PersonAccount.Line(
                        "Marked more than once" + (rules.size() > 1 ? " by the rule " + found.rule() : ""),
                        RunWords.observed(person, found.support().get(0), found.period()),
                        "with " + Wording.list(support(found), "and"),
                        List.of(),
                        List.of()))
                .toList();
    }

    private List<String> support(Recurrence recurrence) {
        return recurrence.support().stream()
                .map(run -> run.x().orElse("x") + Wording.bracketed(RunWords.window(run, runs)))
                .distinct()
                .toList();
    }

    private PersonAccount.Line line(HotspotView spot) {
        String rule = rules.size() > 1 || spot.pairs().isEmpty() ? "rule " + spot.rule() : "";
        return new PersonAccount.Line(
                (spot.isFirm() ? "Firm hotspot" : "Hotspot")
                        // The gist of a single pair names its measure.
                        + (spot.pairs().size() == 1 && spot.measures().size() == 1
                                ? ""
                                : " with " + Wording.list(spot.measures(), "and"))
                        + Wording.bracketed(rule, RunWords.window(spot.run(), runs)),
                RunWords.observed(person, spot.run(), spot.period()),
                (spot.hotspot().isEpisode() ? "an episode in which " : "")
                        + spot.changes().stream()
                                .map(change -> MoveWords.gist(
                                        spot.run(), change, !spot.hotspot().isEpisode()))
                                .collect(Collectors.joining(spot.hotspot().isEpisode() ? " and " : ", ")),
                spot.pairs().stream()
                        .map(pair -> (spot.pairs().size() > 1 ? pair.measure() + ": " : "") + order(spot.run(), pair))
                        .toList(),
                notes.beside(spot.cautions()));
    }

    private static String order(Run run, Concordance pair) {
        int lead = pair.pair().xLead();
        String days = Wording.count(Math.abs(lead), "day");
        String anchor = RunWords.subject(run.anchor());
        if (pair.orderKnown()) {
            return (lead > 0 ? pair.measure() : anchor) + " changed " + days + " before "
                    + (lead > 0 ? anchor : pair.measure());
        }
        if (pair.isPrompted()) {
            return "the change in " + pair.measure() + " was found on the dates of the change in " + anchor
                    + ", so the order is unknown";
        }
        if (!pair.firm().orElse(true)) {
            return "a gradual change has no one day, so the order is unknown";
        }
        if (gapHidesOrder(run, pair.pair().y(), pair.pair().x())) {
            return "a gap in the data hides which came first";
        }
        return (lead == 0 ? "dated to the same day" : days + " apart") + ", too close to tell which came first";
    }

    /** The order is unknown. A gap is to blame if it alone joins the intervals, or if it joins the very days. */
    private static boolean gapHidesOrder(Run run, Change y, Change x) {
        Optional<Detection> source = run.source(x);
        return !y.interval().overlaps(x.interval())
                || (source.isPresent()
                        && run.anchor().daysApart(y, source.get(), x) == 0
                        && Stream.of(y, x).anyMatch(change -> gapAfter(run, change)));
    }

    private static boolean gapAfter(Run run, Change change) {
        Interval day = new Interval(change.day(), change.day());
        return run.source(change)
                        .map(found -> found.withGapAfter(day))
                        .orElse(day)
                        .length()
                > 1;
    }
}
