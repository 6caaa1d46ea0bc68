package io.hotspots.report.internal.analyze.words;

import io.hotspots.core.CohortSummary;
import io.hotspots.core.Contrast;
import io.hotspots.core.GroupCourse;
import io.hotspots.report.internal.format.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How people differ by one fact, in words.
 *
 * @param caution empty where there is none
 * @param levels the levels with their sizes, or else what a figure along a number means
 */
public record GroupWords(
        String column, String question, String answer, String levels, String caution, List<Line> lines) {
    /** The first screen has room for so many contrasts of the measures. */
    private static final int MOST_OF_MEASURES = 4;

    /**
     * One contrast.
     *
     * @param main whether it is told first: one of Y, of a summary that was asked for, or among the clearest of the measures
     */
    public record Line(String what, String figure, boolean clear, boolean main) {}

    /** One for each column that people were compared by. */
    public static List<GroupWords> of(CohortAnswer answer) {
        return answer.cohort().contrasts().stream()
                .collect(Collectors.groupingBy(Contrast::group, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> of(answer, group.getKey(), group.getValue()))
                .toList();
    }

    private static GroupWords of(CohortAnswer answer, String column, List<Contrast> contrasts) {
        List<GroupCourse> levels = answer.cohort().groupCourses().stream()
                .filter(course -> course.group().equals(column))
                .toList();
        Set<String> asked =
                SummaryWords.askedFor(answer).map(CohortSummary::name).collect(Collectors.toSet());
        String y = answer.setup().y();
        Optional<String> strata = answer.setup().recipe().get("strata").stream()
                .filter(name -> !name.equals(column))
                .findFirst();
        List<Contrast> clear =
                contrasts.stream().filter(one -> one.estimate().isClear()).toList();
        Set<Contrast> clearest = clear.stream()
                .filter(one -> !one.series().equals(y))
                .sorted(Comparator.comparingDouble(one -> one.estimate().p()))
                .limit(MOST_OF_MEASURES)
                .collect(Collectors.toSet());
        boolean changed = clear.stream().anyMatch(one -> one.series().equals(y) && isChange(one));
        List<Contrast> byChange = clear.stream()
                .filter(one -> changed && one.summary().endsWith("SpellShare"))
                .toList();
        return new GroupWords(
                column,
                "Do people differ by " + column
                        + strata.map(name -> ", allowing for " + name).orElse("")
                        + "?",
                contrasts.stream().anyMatch(one -> one.series().equals(y))
                        ? answer(
                                clear.stream()
                                        .filter(one -> !byChange.contains(one))
                                        .toList(),
                                y)
                        : withoutY(clear, y),
                contrasts.get(0).level().isEmpty()
                        ? "Each figure is the difference for each unit of " + column + "."
                        : "Each figure is "
                                + Wording.list(
                                        levels.stream()
                                                .skip(1)
                                                .map(GroupWords::sized)
                                                .toList(),
                                        "or") + " less " + sized(levels.get(0)) + ".",
                byChange.isEmpty()
                        ? ""
                        : "spells are set against each person's usual level over their whole record, so a lasting fall or rise makes spells of its own",
                contrasts.stream()
                        .map(one -> new Line(
                                (levels.size() > 2
                                                ? one.level()
                                                        .map(level -> level + ": ")
                                                        .orElse("")
                                                : "") + one.series() + ", " + one.label(),
                                figure(one, people(one, levels), strata),
                                one.estimate().isClear(),
                                one.series().equals(y) || asked.contains(one.summary()) || clearest.contains(one)))
                        .toList());
    }

    private static String withoutY(List<Contrast> clear, String y) {
        return "Nothing could be compared in " + y + " itself. "
                + (clear.isEmpty()
                        ? "The measures show no clear difference, which does not show that there is none."
                        : "Some figures of " + measures(clear, y) + " differ.");
    }

    /** The measures that some contrasts describe, as a phrase; empty where there are none. */
    private static String measures(List<Contrast> contrasts, String y) {
        List<String> measures = contrasts.stream()
                .map(Contrast::series)
                .filter(series -> !series.equals(y))
                .distinct()
                .toList();
        if (measures.isEmpty()) {
            return "";
        }
        return measures.size() > MOST_OF_MEASURES ? measures.size() + " measures" : Wording.list(measures, "and");
    }

    private static String answer(List<Contrast> clear, String y) {
        if (clear.isEmpty()) {
            return "There is no clear difference, which does not show that there is none.";
        }
        List<String> ofY = new ArrayList<>();
        clear.stream()
                .filter(one -> one.series().equals(y))
                .collect(Collectors.groupingBy(
                        one -> one.level()
                                .map(level -> level + " has ")
                                .orElse("a higher " + one.group() + " goes with "),
                        LinkedHashMap::new,
                        Collectors.mapping(GroupWords::way, Collectors.toList())))
                .forEach((who, what) -> ofY.add(who + Wording.list(what, "and")));
        String others = measures(clear, y);
        return ofY.isEmpty()
                ? "Not clearly in " + y + " itself, but in some figures of " + others + "."
                : "Yes. In " + y + ", " + String.join("; ", ofY) + "."
                        + (others.isEmpty() ? "" : " Some figures of " + others + " differ too.");
    }

    private static String way(Contrast one) {
        boolean higher = one.estimate().value() > 0;
        if (!isChange(one)) {
            return (higher ? "a higher " : "a lower ") + one.label();
        }
        String period = one.label().replaceFirst("^change", "");
        if (one.levelMean().isEmpty()) {
            return (higher ? "a more positive change" : "a more negative change") + period;
        }
        // The level's own mean may be that of other strata.
        double reference = one.referenceMean().orElseThrow();
        double level = reference + one.estimate().value();
        if (higher) {
            return ((level <= 0 && reference < 0) ? "less of a fall" : "more of a rise") + period;
        }
        return ((level >= 0 && reference > 0) ? "less of a rise" : "more of a fall") + period;
    }

    private static boolean isChange(Contrast one) {
        return one.summary().equals("change");
    }

    private static String sized(GroupCourse level) {
        return level.level() + " (" + level.participants() + " people)";
    }

    /** How many people the levels of a contrast hold. */
    private static int people(Contrast one, List<GroupCourse> levels) {
        return levels.stream()
                .filter(course -> one.level().isEmpty()
                        || List.of(one.level(), one.reference()).contains(Optional.of(course.level())))
                .mapToInt(GroupCourse::participants)
                .sum();
    }

    private static String figure(Contrast one, int people, Optional<String> strata) {
        int resting = one.estimate().participants();
        EstimateWords words = EstimateWords.inUnits(one.estimate());
        return words.withInterval()
                + (resting < people ? " in " + Wording.count(resting, "participant") : "")
                + (one.levelMean().isPresent()
                        ? ", " + EstimateWords.plain(one.levelMean().getAsDouble(), words.decimals()) + " against "
                                + EstimateWords.plain(one.referenceMean().orElseThrow(), words.decimals())
                                + strata.map(name -> " ignoring " + name).orElse("")
                        : "")
                + ", " + words.p();
    }
}
