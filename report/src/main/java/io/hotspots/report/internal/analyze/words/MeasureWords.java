package io.hotspots.report.internal.analyze.words;

import io.hotspots.core.Association;
import io.hotspots.core.Estimate;
import io.hotspots.report.internal.format.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The three figures of one measure, and the sentence that they add up to.
 *
 * @param subject what the analysis's anchor reads
 * @param countsPairs whether the anchor's changes can be paired with the measure's
 */
public record MeasureWords(Association figures, String y, String subject, boolean countsPairs) {
    /** An adjusted p-value up to this is a clear sign. */
    public static final double LEVEL = 0.05;

    private static final String DAILY = "from day to day";
    private static final String SLOW = "over weeks";

    public static MeasureWords of(CohortAnswer answer, Association one) {
        return new MeasureWords(
                one,
                answer.setup().y(),
                answer.tally().subject(one.preset()),
                one.p().isPresent()
                        || answer.cohort().changeCounts().stream()
                                .anyMatch(count -> count.preset().equals(one.preset())));
    }

    public boolean isTested() {
        return figures.p().isPresent()
                || figures.daily().isPresent()
                || figures.slow().isPresent();
    }

    public boolean changesTogether() {
        return figures.adjustedP().orElse(1) <= LEVEL;
    }

    public static boolean isClear(Estimate estimate) {
        return estimate.adjustedP() <= LEVEL;
    }

    /** One sentence. It speaks only of the questions that were tested, and of each by its name. */
    public String summary() {
        if (!isTested()) {
            String why = figures.whyUntested().orElseThrow();
            return (why.startsWith("too few") ? Wording.sentenceCase(why) : "Not tested: " + why) + ".";
        }
        String pair = y + " and " + figures.x();
        String ties = ties();
        String found = !changesTogether()
                ? ties
                : (ties.isEmpty() ? "The changes in " + pair : ties + ", and their changes")
                        + " coincide more often than chance";
        if (withoutSign().isEmpty()) {
            return found + ".";
        }
        return (found.isEmpty() ? "Between " + pair : found + ";") + " there is no clear sign "
                + String.join(", or ", withoutSign()) + ".";
    }

    /** What was tested and not found. */
    List<String> withoutSign() {
        List<String> spans = spans(estimate -> !isClear(estimate));
        List<String> unseen = new ArrayList<>();
        if (!spans.isEmpty()) {
            unseen.add("of a tie " + Wording.list(spans, "or"));
        }
        if (figures.p().isPresent() && !changesTogether()) {
            unseen.add("that their changes coincide");
        }
        return unseen;
    }

    private String ties() {
        List<String> ways = new ArrayList<>();
        for (boolean higher : List.of(true, false)) {
            List<String> spans = spans(estimate -> isClear(estimate) && estimate.value() > 0 == higher);
            if (!spans.isEmpty()) {
                ways.add((higher ? "a rise in " : "a fall in ") + figures.x() + " " + Wording.list(spans, "and"));
            }
        }
        return ways.isEmpty() ? "" : "A rise in " + y + " goes with " + String.join(" but with ", ways);
    }

    private List<String> spans(Predicate<Estimate> test) {
        return Stream.concat(
                        figures.daily().filter(test).map(unused -> DAILY).stream(),
                        figures.slow().filter(test).map(unused -> SLOW).stream())
                .toList();
    }

    public String daily() {
        return figures.daily()
                .map(this::estimate)
                .orElse("not estimated: too few people have enough days on which both vary");
    }

    public String slow() {
        return figures.slow()
                .map(this::estimate)
                .orElse("not estimated: too few people have enough days on which both vary, weeks apart");
    }

    private String estimate(Estimate one) {
        return Wording.signed(one.value()) + " (95% interval " + Wording.signed(one.from()) + " to "
                + Wording.signed(one.to()) + ") in " + Wording.count(one.participants(), "participant") + ", "
                + p(one.p(), one.adjustedP());
    }

    /** The pairs that were seen, then the count that was tested. */
    public String atChanges() {
        return Stream.of(counts(), test()).filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
    }

    /** The pairs that were seen, against chance. */
    public String counts() {
        if (figures.participants() == 0) {
            return "nobody has enough days of both";
        }
        if (!countsPairs) {
            return "";
        }
        int seen = figures.hotspots();
        String among = " among " + Wording.count(figures.participants(), "participant");
        if (seen == 0 && figures.changes() == 0) {
            return "no abrupt change or episode in " + subject + among;
        }
        return (figures.countsOwnPairs()
                        ? Wording.count(seen, "pair") + " of changes within " + Wording.count(figures.lag(), "day")
                        : Wording.count(seen, "hotspot"))
                + Wording.bracketed(
                        seen > 0 && figures.firm().isPresent() ? figures.firm().getAsInt() + " firm" : "",
                        figures.prompted() > 0 ? figures.prompted() + " prompted" : "")
                + " at " + Wording.count(figures.changes(), "change") + " in " + subject + among
                + (figures.expected().isPresent()
                        ? ", where chance gives "
                                + Wording.expected(figures.expected().getAsDouble())
                        : "");
    }

    private String test() {
        if (figures.p().isEmpty()) {
            return isTested() ? "not tested: " + figures.whyUntested().orElseThrow() : "";
        }
        return (weighted().isEmpty() ? "" : "weighing faint changes too, " + weighted() + ", ")
                + p(figures.p().getAsDouble(), figures.adjustedP().orElseThrow());
    }

    /** The count that was tested, against chance; empty where there was no test. */
    public String weighted() {
        return figures.weighted().isPresent() && figures.weightedExpected().isPresent()
                ? Wording.expected(figures.weighted().getAsDouble()) + " against "
                        + Wording.expected(figures.weightedExpected().getAsDouble())
                : "";
    }

    private static String p(double p, double adjusted) {
        String plain = Wording.pIs(p);
        return plain + (plain.equals(Wording.pIs(adjusted)) ? "" : ", adjusted " + Wording.p(adjusted));
    }

    /** Which way the pairs go, and which series leads; empty where there is no pair. */
    public String pattern() {
        if (figures.hotspots() == 0 || !countsPairs) {
            return "";
        }
        String ways = Stream.of(Association.Direction.values())
                .filter(way -> figures.pairs(way) > 0)
                .sorted(Comparator.comparingInt(way -> -figures.pairs(way)))
                .map(way -> way(way) + " in " + figures.pairs(way))
                .collect(Collectors.joining(", "));
        List<String> leads = new ArrayList<>();
        if (figures.xLeads() > 0) {
            leads.add(figures.x() + " came first in " + figures.xLeads());
        }
        if (figures.yLeads() > 0) {
            leads.add(y + " came first in " + figures.yLeads());
        }
        int unknown = figures.hotspots() - figures.xLeads() - figures.yLeads();
        if (unknown > 0) {
            leads.add("order unknown" + (leads.isEmpty() ? "" : " in " + unknown));
        }
        return ways
                + (figures.features().isEmpty()
                        ? ""
                        : " (counting changes in " + Wording.list(figures.features(), "and") + ")")
                + "; " + String.join(", ", leads);
    }

    private String way(Association.Direction way) {
        return switch (way) {
            case Y_UP_X_UP -> "both up";
            case Y_UP_X_DOWN -> y + " up with " + figures.x() + " down";
            case Y_DOWN_X_UP -> y + " down with " + figures.x() + " up";
            case Y_DOWN_X_DOWN -> "both down";
            case SPREAD -> "a change of spread";
            case OTHER -> "no one direction";
        };
    }
}
