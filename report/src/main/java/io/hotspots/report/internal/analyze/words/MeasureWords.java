package io.hotspots.report.internal.analyze.words;

import io.hotspots.core.Association;
import io.hotspots.core.Estimate;
import io.hotspots.report.internal.format.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The figures of one measure, and the sentences that they add up to.
 *
 * @param subject what the analysis's anchor reads
 * @param countsPairs whether the anchor's changes can be paired with the measure's
 * @param covariates those that the figures are adjusted for, as a phrase; empty where there are none
 * @param hasOthers whether another measure has a partial association
 */
public record MeasureWords(
        Association figures, String y, String subject, boolean countsPairs, String covariates, boolean hasOthers) {
    /** An adjusted p-value up to this is a clear sign. */
    public static final double LEVEL = 0.05;

    private static final String SAME_DAY = "on the same day";
    private static final String DAILY = "from day to day";
    private static final String SLOW = "over weeks";

    public static MeasureWords of(CohortAnswer answer, Association one) {
        return new MeasureWords(
                one,
                answer.setup().y(),
                answer.tally().subject(one.preset()),
                one.p().isPresent()
                        || answer.cohort().changeCounts().stream()
                                .anyMatch(count -> count.preset().equals(one.preset())),
                covariates(answer),
                answer.cohort().associations().stream()
                        .anyMatch(other -> other.preset().equals(one.preset())
                                && !other.x().equals(one.x())
                                && other.partial().isPresent()));
    }

    static String covariates(CohortAnswer answer) {
        List<String> names = answer.setup().recipe().get("adjust");
        return names.isEmpty() ? "" : Wording.list(names, "and");
    }

    public boolean isTested() {
        return figures.p().isPresent()
                || figures.daily().isPresent()
                || figures.slow().isPresent()
                || !figures.lags().isEmpty();
    }

    public boolean changesTogether() {
        return figures.adjustedP().orElse(1) <= LEVEL;
    }

    /** The lag that is claimed. */
    public Optional<Association.Lag> lead() {
        return figures.lags().stream()
                .filter(lag -> figures.lead().equals(OptionalInt.of(lag.lag())))
                .findFirst();
    }

    /** The regression's figure for the same day. It stands in where there is no daily part, as for weekly answers. */
    Optional<Estimate> sameDay() {
        return figures.lags().stream()
                .filter(lag -> lag.lag() == 0 && figures.daily().isEmpty())
                .map(Association.Lag::estimate)
                .findFirst();
    }

    /**
     * Whether a clear daily part is only the shadow of effects that take days. Those in both directions cannot be left out
     * of it, but the regression on the lags then has less than half of it on the same day, and more on another.
     */
    private boolean dailyIsDelayed() {
        double daily =
                figures.daily().filter(Estimate::isClear).map(Estimate::value).orElse(0.0);
        return daily != 0
                && figures.lags().stream()
                        .anyMatch(lag -> lag.lag() == 0 && lag.estimate().value() / daily < 0.5)
                && figures.lags().stream()
                        .anyMatch(lag ->
                                lag.estimate().isClear() && lag.estimate().value() / daily < -1);
    }

    /** Whether the measure goes with Y alone, but not beside the other measures. */
    boolean isExplainedByOthers() {
        return hasOthers
                && !dailyIsDelayed()
                && figures.daily().filter(Estimate::isClear).isPresent()
                && figures.partial()
                        .filter(partial -> !partial.isClear()
                                && Math.abs(partial.value())
                                        < Math.abs(figures.daily().orElseThrow().value()) / 2)
                        .isPresent();
    }

    /** Whether people's daily parts differ so much that their mean misleads: their SD is larger than it. */
    boolean peopleDiffer() {
        return figures.between()
                .filter(between -> between.adjustedP() <= LEVEL
                        && between.sd()
                                > Math.abs(figures.daily().map(Estimate::value).orElse(0.0)))
                .isPresent();
    }

    /** The answer in words. It speaks only of the questions that were tested, and of each by its name. */
    public String summary() {
        if (!isTested()) {
            String why = figures.whyUntested().orElseThrow();
            return (why.startsWith("too few") ? Wording.sentenceCase(why) : "Not tested: " + why) + ".";
        }
        return Stream.of(
                        lead().map(this::delay).orElse(""),
                        peopleDiffer()
                                ? "People differ: on the same day it goes with " + y
                                        + " one way in some, and the other way or not at all in others."
                                : "",
                        onTheWhole(),
                        shared(),
                        isExplainedByOthers() ? "Beside the other measures it adds nothing clear." : "")
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /**
     * What to make of a clear plain correlation where no part of it is clear. What was taken out is said to explain it
     * only if it lies beyond all that the parts' intervals allow.
     */
    private String shared() {
        List<Estimate> parts =
                Stream.concat(figures.daily().stream(), figures.slow().stream()).toList();
        if (Stream.concat(parts.stream(), sameDay().stream()).anyMatch(Estimate::isClear)
                || lead().isPresent()
                || Stream.concat(figures.days().stream(), figures.weeks().stream())
                        .noneMatch(Estimate::isClear)) {
            return "";
        }
        double from = parts.stream().mapToDouble(Estimate::from).sum();
        double to = parts.stream().mapToDouble(Estimate::to).sum();
        boolean explained = parts.size() == 2
                && figures.days()
                        .filter(days -> days.isClear() && (days.from() > to || days.to() < from))
                        .isPresent();
        return "They do correlate, but " + (explained ? "that is explained by" : "that may come from")
                + " what everybody shares (a weekly rhythm, season or trend)"
                + (covariates.isEmpty() ? "" : " or " + (explained ? "by " : "from ") + covariates) + ".";
    }

    private String delay(Association.Lag lead) {
        boolean measureFirst = lead.lag() > 0;
        return "A rise in " + (measureFirst ? figures.x() : y) + " is followed "
                + Wording.count(Math.abs(lead.lag()), "day") + " later by a "
                + (lead.estimate().value() > 0 ? "rise" : "fall") + " in " + (measureFirst ? y : figures.x()) + ".";
    }

    private String onTheWhole() {
        String pair = y + " and " + figures.x();
        String ways = ways();
        String found = !changesTogether()
                ? ways
                : (ways.isEmpty() ? "The changes in " + pair : ways + ", and their changes")
                        + " coincide more often than chance";
        if (withoutSign().isEmpty()) {
            return found.isEmpty()
                    ? lead().isPresent() ? "" : "Neither clearly comes days before the other."
                    : found + ".";
        }
        String opening = peopleDiffer() ? "On average" : lead().isPresent() ? "Beyond that" : "Between " + pair;
        return (found.isEmpty() ? opening : found + ";") + " there is no clear sign "
                + String.join(", or ", withoutSign()) + ".";
    }

    /** What was tested and not found. */
    List<String> withoutSign() {
        List<String> spans = spans(estimate -> !estimate.isClear());
        List<String> unseen = new ArrayList<>();
        if (!spans.isEmpty()) {
            unseen.add((ways().isEmpty() ? "of an association " : "of a further association ")
                    + Wording.list(spans, "or"));
        }
        if (figures.p().isPresent() && !changesTogether()) {
            unseen.add("that their changes coincide");
        }
        return unseen;
    }

    private String ways() {
        List<String> ways = new ArrayList<>();
        for (boolean higher : List.of(true, false)) {
            List<String> spans = spans(estimate -> estimate.isClear() && estimate.value() > 0 == higher);
            if (!spans.isEmpty()) {
                ways.add((higher ? "a rise in " : "a fall in ") + figures.x() + " " + Wording.list(spans, "and"));
            }
        }
        return ways.isEmpty() ? "" : "A rise in " + y + " goes with " + String.join(" but with ", ways);
    }

    private List<String> spans(Predicate<Estimate> test) {
        return Stream.of(
                        sameDay().filter(test).map(unused -> SAME_DAY),
                        figures.daily()
                                .filter(part -> !dailyIsDelayed())
                                .filter(test)
                                .map(unused -> DAILY),
                        figures.slow().filter(test).map(unused -> SLOW))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The cautions of the test, and those of the daily part and of the missing answers. */
    public List<String> cautions() {
        List<String> cautions = new ArrayList<>(figures.cautions());
        if (dailyIsDelayed()) {
            cautions.add(
                    "the daily part comes from opposite associations some days apart, and not from the same day; see the lags");
        }
        figures.unanswered()
                .filter(Estimate::isClear)
                .map(EstimateWords::inUnits)
                .ifPresent(size -> cautions.add("answers go missing on unusual days: " + figures.x() + " is "
                        + size.higherOrLower() + " on the days without " + y + " (" + size.p()
                        + "), so the answers may not show people's worst or best periods"));
        return cautions;
    }

    /** The figures that the first screen has room for. */
    public List<MeasureFigures.Line> mainLines() {
        return MeasureFigures.of(this, false);
    }

    public List<MeasureFigures.Line> allLines() {
        return MeasureFigures.of(this, true);
    }

    /** The plain correlations and the size; empty where too few people have them. */
    public String correlation() {
        return figures.days()
                .map(days -> EstimateWords.scaled(days).value() + " for days"
                        + figures.weeks()
                                .map(weeks ->
                                        " and " + EstimateWords.scaled(weeks).value() + " for weeks")
                                .orElse("")
                        + (covariates.isEmpty() ? "" : ", not adjusted")
                        + figures.size()
                                .filter(Estimate::isClear)
                                .map(size -> "; with " + y + " higher by 1, " + figures.x() + " is "
                                        + EstimateWords.inUnits(size).higherOrLower())
                                .orElse(""))
                .orElse("");
    }

    public String daily() {
        return figures.daily()
                .map(part -> EstimateWords.scaled(part).inFull())
                .orElse("not estimated: too few people have enough days on which both vary");
    }

    public String slow() {
        return figures.slow()
                .map(part -> EstimateWords.scaled(part).inFull())
                .orElse("not estimated: too few people have enough days on which both vary, weeks apart");
    }

    /** The pairs that were seen, then the test, whose own count is given only in full. */
    public String atChanges(boolean inFull) {
        return Stream.of(counts(), test(inFull)).filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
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
                        figures.prompted() > 0
                                ? figures.prompted() + " found on the dates of " + subject + "'s change"
                                : "")
                + " at " + Wording.count(figures.changes(), "change") + " in " + subject + among
                + (figures.expected().isPresent()
                        ? ", where chance gives "
                                + Wording.expected(figures.expected().getAsDouble())
                        : "");
    }

    private String test(boolean inFull) {
        if (figures.p().isEmpty()) {
            return isTested() ? "not tested: " + figures.whyUntested().orElseThrow() : "";
        }
        return "weighing faint changes too, "
                + (inFull
                        ? Wording.expected(figures.weighted().orElseThrow()) + " against "
                                + Wording.expected(figures.weightedExpected().orElseThrow()) + ", "
                        : "")
                + EstimateWords.p(figures.p().getAsDouble(), figures.adjustedP().orElseThrow());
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
