package io.hotspots.report.internal.analyze.words;

import io.hotspots.core.Association;
import io.hotspots.core.Association.Direction;
import io.hotspots.core.CohortResult;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.format.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The study's answer in words: the leading analysis's measures, the strongest evidence first.
 *
 * @param untested why no measure was tested; empty if one was
 * @param reservation what the want of a sign does not mean; empty where there is no such want
 */
public record MeasureRanking(String question, String untested, String reservation, List<Measure> measures) {
    private static final double LEVEL = 0.05;

    /**
     * One measure.
     *
     * @param verdict a sentence; empty where no measure was tested
     * @param counts seen against expected, as a sentence
     * @param pattern which way the pairs go, and which series leads; may be empty
     */
    public record Measure(Association figures, boolean linked, String verdict, String counts, String pattern) {}

    /** Empty where there is no passive measure to rank. */
    public static Optional<MeasureRanking> of(ReportSetup setup, CohortResult cohort) {
        List<Association> ranked = cohort.ranking(setup.lead());
        if (ranked.isEmpty()) {
            return Optional.empty();
        }
        String question = "Which measures change with " + setup.y() + " beyond chance?";
        List<Optional<String>> reasons =
                ranked.stream().map(Association::whyUntested).distinct().toList();
        Optional<String> shared = reasons.size() == 1 ? reasons.get(0) : Optional.empty();
        // Pairs are told as Y's only where the anchor reads Y alone, which is where its changes are counted.
        boolean ofY =
                cohort.changeCounts().stream().anyMatch(count -> count.preset().equals(setup.lead()));
        List<Measure> measures = ranked.stream()
                .filter(unused -> ofY)
                .map(one -> new Measure(
                        one,
                        one.adjustedP().orElse(1) <= LEVEL,
                        shared.isPresent() ? "" : verdict(one, setup.y()),
                        counts(one),
                        pattern(one, setup.y())))
                .toList();
        boolean anyWithoutSign = ranked.stream().anyMatch(one -> one.adjustedP().orElse(0) > LEVEL);
        return Optional.of(new MeasureRanking(
                question,
                shared.map(why -> (why.startsWith("too few") ? Wording.sentenceCase(why) : "Not tested: " + why) + ".")
                        .orElse(""),
                anyWithoutSign ? "Finding no clear sign does not show that there is no link." : "",
                measures));
    }

    private static String verdict(Association one, String y) {
        if (one.p().isEmpty()) {
            return "Not tested: " + one.whyUntested().orElseThrow() + ".";
        }
        double p = one.p().getAsDouble();
        double adjusted = one.adjustedP().orElse(p);
        String figures = " (p = " + Wording.p(p) + (adjusted > p ? ", adjusted " + Wording.p(adjusted) : "") + ").";
        if (adjusted <= LEVEL) {
            return "Changes with " + y + " more often than chance" + figures
                    + (one.hotspots() < one.expected().orElse(0) + 1
                            ? " That rests on changes too faint to report one by one."
                            : "");
        }
        return p <= LEVEL
                ? "May change with " + y + ", but among several measures this could be chance" + figures
                : "No clear sign of a link with " + y + figures;
    }

    private static String counts(Association one) {
        if (one.participants() == 0) {
            return "Nobody has enough days of both.";
        }
        int seen = one.hotspots();
        String what = one.countsOwnPairs()
                ? Wording.count(seen, "pair") + " of changes within " + Wording.count(one.lag(), "day")
                : Wording.count(seen, "hotspot");
        int firm = one.firm().orElse(0);
        return what
                + (seen > 0 && one.firm().isPresent() ? " (" + firm + " firm, " + (seen - firm) + " tentative)" : "")
                + " among " + Wording.count(one.participants(), "participant")
                + (one.expected().isPresent()
                        ? ", where chance gives "
                                + Wording.expected(one.expected().getAsDouble())
                        : "")
                + ".";
    }

    private static String pattern(Association one, String y) {
        if (one.hotspots() == 0) {
            return "";
        }
        String ways = Stream.of(Direction.values())
                .filter(way -> one.pairs(way) > 0)
                .sorted(Comparator.comparingInt(way -> -one.pairs(way)))
                .map(way -> way(way, y, one.x()) + " in " + one.pairs(way))
                .collect(Collectors.joining(", "));
        List<String> leads = new ArrayList<>();
        if (one.xLeads() > 0) {
            leads.add(one.x() + " came first in " + one.xLeads());
        }
        if (one.yLeads() > 0) {
            leads.add(y + " came first in " + one.yLeads());
        }
        int unknown = one.hotspots() - one.xLeads() - one.yLeads();
        if (unknown > 0) {
            leads.add("order unknown" + (leads.isEmpty() ? "" : " in " + unknown));
        }
        return "Direction: " + ways + "; " + String.join(", ", leads) + ".";
    }

    private static String way(Direction way, String y, String x) {
        return switch (way) {
            case Y_UP_X_UP -> "both up";
            case Y_UP_X_DOWN -> y + " up with " + x + " down";
            case Y_DOWN_X_UP -> y + " down with " + x + " up";
            case Y_DOWN_X_DOWN -> "both down";
            case SPREAD -> "spread";
            case OTHER -> "unclear";
        };
    }
}
