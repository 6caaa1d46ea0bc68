package io.hotspots.core.internal.summary;

import io.hotspots.core.internal.inference.AdjustedTest;
import io.hotspots.core.internal.inference.StudentTest;
import io.hotspots.core.internal.panel.PanelMember;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Compares people's summaries by one fact. */
final class GroupComparison {
    /** With fewer degrees of freedom, a p-value is far from what a reader would work out from the interval. */
    private static final double FEW_DEGREES = 3;

    private final GroupLevels levels;
    private final String column;
    private final StudyDesign design;
    private final String y;
    private final List<PanelMember> members;
    private final List<String> cautions;

    /** The series whose summaries of persons are not compared, as the follow-up differs. */
    private final List<String> withheld = new ArrayList<>();

    private record Cell(Optional<String> level, Optional<String> reference, SummaryColumn summary) {}

    GroupComparison(GroupLevels levels, StudyDesign design, List<PanelMember> members) {
        this.levels = levels;
        this.design = design;
        this.members = members;
        column = levels.column;
        y = design.y();
        cautions = new ArrayList<>(levels.cautions);
    }

    /**
     * The columns that can be compared fairly. Where the follow-up of a series differs, a course that everybody shares
     * would pass for a difference, so its summaries of persons are made anew on the common days, or else left out. A
     * measure's summaries read Y too, so they keep to Y's days as well.
     *
     * @param ofPersons those of all the columns that were not made from residuals
     */
    List<SummaryColumn> comparable(List<SummaryColumn> all, List<SummaryColumn> ofPersons) {
        List<SummaryColumn> fair = new ArrayList<>(all);
        Map<Integer, List<String>> byDays = new TreeMap<>();
        int ofY = new FollowUp(levels, members, y).comparableDays();
        for (String name :
                Stream.concat(Stream.of(y), design.measures().stream()).toList()) {
            int days = Math.min(ofY, new FollowUp(levels, members, name).comparableDays());
            if (days != FollowUp.ALL_DAYS) {
                fair.removeIf(one -> one.series.equals(name)
                        && ofPersons.stream().anyMatch(own -> own.series.equals(name) && own.name.equals(one.name)));
                (days == 0 ? withheld : byDays.computeIfAbsent(days, unused -> new ArrayList<>())).add(name);
            }
        }
        byDays.forEach((days, names) -> {
            CommonDays.summaries(design, members, days).stream()
                    .filter(one -> names.contains(one.series))
                    .forEach(fair::add);
            cautions.add(unequalFollowUp() + ", so " + String.join(", ", names) + (names.size() == 1 ? " is" : " are")
                    + " compared on days 1 to " + days + " of the study alone"
                    + (names.contains(y) ? ", and not in the shares of spells" : ""));
        });
        if (!withheld.isEmpty()) {
            cautions.add(unequalFollowUp() + " from early on, so the means, changes and other plain figures of "
                    + String.join(", ", withheld)
                    + " are not compared: a course that everybody shares would pass for a difference");
        }
        return fair;
    }

    private String unequalFollowUp() {
        return "the length of the follow-up differs by " + column;
    }

    /**
     * The contrasts of each summary. Those of Y are one family and those of the measures another, and each family has half
     * of the level, so that a trial's main answer does not depend on how many measures were named.
     */
    List<StudyAnswers.Difference> contrasts(List<SummaryColumn> summaries) {
        Map<Boolean, Map<Cell, StudentTest>> families = new TreeMap<>(Comparator.reverseOrder());
        for (GroupLevels.Comparison comparison : levels.comparisons) {
            for (SummaryColumn summary : summaries) {
                levels.slope(comparison, summary::value)
                        .map(test -> test.worth(summary.worth()))
                        .ifPresent(test -> families.computeIfAbsent(
                                        summary.series.equals(y), unused -> new LinkedHashMap<>())
                                .put(new Cell(comparison.level(), comparison.reference(), summary), test));
            }
        }
        List<StudyAnswers.Difference> contrasts = new ArrayList<>();
        for (Map<Cell, StudentTest> family : families.values()) {
            AdjustedTest.family(family)
                    .forEach((cell, one) -> contrasts.add(new StudyAnswers.Difference(
                            column,
                            cell.level,
                            cell.reference,
                            cell.summary,
                            new AdjustedTest(one.test(), Math.min(1, families.size() * one.adjustedP())),
                            mean(cell.level, cell.summary),
                            mean(cell.reference, cell.summary))));
        }
        if (contrasts.stream()
                .anyMatch(one -> one.test().isClear() && one.test().test().freedom() < FEW_DEGREES)) {
            cautions.add("the comparison by " + column + " rests on very few people or strata, with under 3 degrees of"
                    + " freedom, so its p-values are larger than the intervals suggest; go by the p-values");
        }
        if (withheld.contains(y)) {
            return contrasts;
        }
        List<SummaryColumn> ofY =
                summaries.stream().filter(one -> one.series.equals(y)).toList();
        if (!ofY.isEmpty() && ofY.stream().allMatch(SummaryColumn::isConstant) && members.size() > 1) {
            cautions.add("people could not be compared by " + column + " in " + y
                    + ", as its summaries are the same for everybody");
        } else if (contrasts.isEmpty()) {
            cautions.add("people could not be compared by " + column + ": that takes two levels with "
                    + GroupLevels.SMALLEST_LEVEL
                    + " analysed people each, and two strata each where no stratum holds both");
        }
        return contrasts;
    }

    private OptionalDouble mean(Optional<String> level, SummaryColumn summary) {
        return level.map(levels.places::get).orElse(List.of()).stream()
                .flatMapToDouble(place -> summary.value(place).stream())
                .average();
    }

    /** What a reader must be told; it is whole once the contrasts are made. */
    List<String> cautions() {
        return cautions;
    }
}
