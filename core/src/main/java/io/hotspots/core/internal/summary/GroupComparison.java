package io.hotspots.core.internal.summary;

import static java.util.Objects.requireNonNull;

import io.hotspots.api.Series;
import io.hotspots.core.internal.inference.AdjustedTest;
import io.hotspots.core.internal.inference.StratifiedSlope;
import io.hotspots.core.internal.inference.StudentTest;
import io.hotspots.core.internal.panel.PanelMember;
import io.hotspots.core.internal.recipe.Grouping;
import io.hotspots.core.internal.suspect.MissingCodes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares people by one fact. A fact with more than five different numbers is a quantity, and each summary gets a slope
 * along it. Any other has levels, each of which is set against the reference.
 */
final class GroupComparison {
    private static final int MOST_NUMBERED_LEVELS = 5;
    private static final int SMALLEST_LEVEL = 3;
    private static final int WEEK = 7;

    /** The share by which the levels' mean follow-up may differ and still count as the same. */
    private static final double MOST_FOLLOW_UP_GAP = 0.05;

    /** With fewer degrees of freedom, a p-value is far from what a reader would work out from the interval. */
    private static final double FEW_DEGREES = 3;

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?(E-?\\d)?");

    /** Numbers in their order, and then words in that of the alphabet. */
    private static final Comparator<String> ORDER = Comparator.<String>comparingDouble(
                    level -> isNumber(level) ? Double.parseDouble(level) : Double.POSITIVE_INFINITY)
            .thenComparing(String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Comparator.naturalOrder());

    private final String column;
    private final String y;
    private final StudyDesign design;
    private final List<String> strata;
    private final List<String> cautions = new ArrayList<>();

    /** The places of the people in each level, the reference first. A quantity has its lower and its upper half. */
    private final Map<String, List<Integer>> levels = new LinkedHashMap<>();

    private final List<Comparison> comparisons = new ArrayList<>();

    /** The series whose summaries of persons are not compared, as the follow-up differs. */
    private final List<String> withheld = new ArrayList<>();

    /** The regressor of each person who takes part, by their place. */
    private record Comparison(Optional<String> level, Optional<String> reference, Map<Integer, Double> regressors) {}

    private record Cell(Optional<String> level, Optional<String> reference, SummaryColumn summary) {}

    GroupComparison(Grouping group, StudyDesign design, List<StudyAnswers.Person> people) {
        column = group.column();
        y = design.y();
        this.design = design;
        boolean stratified = !design.strata().equals(Optional.of(column));
        strata = people.stream()
                .map(person -> stratified ? design.stratum(person.facts()) : "")
                .toList();
        Map<String, List<Integer>> byValue = new TreeMap<>(ORDER);
        for (int place = 0; place < people.size(); place++) {
            String value = people.get(place).facts().get(column);
            if (value != null) {
                byValue.computeIfAbsent(value, unused -> new ArrayList<>()).add(place);
            }
        }
        if (isQuantity(group, byValue)) {
            leaveOutCodes(byValue);
        }
        if (isQuantity(group, byValue)) {
            alongNumber(byValue);
        } else {
            betweenLevels(byValue, group.reference());
        }
    }

    private static boolean isQuantity(Grouping group, Map<String, List<Integer>> byValue) {
        return group.reference().isEmpty()
                && byValue.keySet().stream().filter(GroupComparison::isNumber).count() > MOST_NUMBERED_LEVELS;
    }

    private void leaveOutCodes(Map<String, List<Integer>> byValue) {
        List<Double> codes = MissingCodes.among(byValue.entrySet().stream()
                .filter(entry -> isNumber(entry.getKey()))
                .flatMapToDouble(entry -> DoubleStream.generate(() -> Double.parseDouble(entry.getKey()))
                        .limit(entry.getValue().size()))
                .toArray());
        leaveOut(
                byValue,
                value -> isNumber(value) && codes.contains(Double.valueOf(value)),
                "whose " + column + " looks like a code for a missing value");
    }

    private static boolean isNumber(String value) {
        return NUMBER.matcher(value).matches();
    }

    private void alongNumber(Map<String, List<Integer>> byValue) {
        leaveOut(byValue, value -> !isNumber(value), "whose " + column + " is no number");
        Map<Integer, Double> numbers = new LinkedHashMap<>();
        byValue.forEach((value, places) -> places.forEach(place -> numbers.put(place, Double.valueOf(value))));
        comparisons.add(new Comparison(Optional.empty(), Optional.empty(), numbers));
        List<Double> sorted = List.copyOf(numbers.values());
        double median = sorted.get(sorted.size() / 2);
        double cut = sorted.stream()
                .filter(value -> value >= median && value > sorted.get(0))
                .findFirst()
                .orElse(median);
        String text = BigDecimal.valueOf(cut).stripTrailingZeros().toPlainString();
        numbers.forEach((place, value) -> levels.computeIfAbsent(
                        value < cut ? "below " + text : text + " or more", unused -> new ArrayList<>())
                .add(place));
    }

    private void betweenLevels(Map<String, List<Integer>> byValue, Optional<String> named) {
        leaveOut(
                byValue,
                value -> byValue.getOrDefault(value, List.of()).size() < SMALLEST_LEVEL,
                "whose " + column + " fewer than " + SMALLEST_LEVEL + " people share");
        if (byValue.size() < 2) {
            return;
        }
        Optional<String> found = named.flatMap(
                name -> byValue.keySet().stream().filter(name::equalsIgnoreCase).findFirst());
        String reference = found.orElse(byValue.keySet().iterator().next());
        if (named.isPresent() && found.isEmpty()) {
            cautions.add(column + " has no level '" + named.get() + "', so the reference is " + reference);
        }
        List<Integer> base = requireNonNull(byValue.remove(reference));
        levels.put(reference, base);
        levels.putAll(byValue);
        byValue.forEach((level, places) -> {
            Map<Integer, Double> indicator = new TreeMap<>();
            base.forEach(place -> indicator.put(place, 0.0));
            places.forEach(place -> indicator.put(place, 1.0));
            comparisons.add(new Comparison(Optional.of(level), Optional.of(reference), indicator));
        });
    }

    private void leaveOut(Map<String, List<Integer>> byValue, Predicate<String> odd, String who) {
        List<String> values = byValue.keySet().stream().filter(odd).toList();
        int people = values.stream()
                .mapToInt(value -> requireNonNull(byValue.remove(value)).size())
                .sum();
        if (people > 0) {
            cautions.add("the comparison by " + column + " leaves out " + people
                    + (people == 1 ? " person " : " people ") + who + ", such as '" + values.get(0) + "'");
        }
    }

    /**
     * The columns that can be compared fairly. Where the follow-up of a series differs, a course that everybody shares
     * would pass for a difference, so its summaries of persons are made anew on the common days, or else left out.
     *
     * @param ofPersons those of all the columns that were not made from residuals
     */
    List<SummaryColumn> comparable(List<SummaryColumn> all, List<SummaryColumn> ofPersons, List<PanelMember> members) {
        List<SummaryColumn> fair = new ArrayList<>(all);
        Map<Integer, List<String>> byDays = new TreeMap<>();
        for (String name :
                Stream.concat(Stream.of(y), design.measures().stream()).toList()) {
            int[] ends =
                    members.stream().mapToInt(member -> lastDay(member, name)).toArray();
            if (followUpDiffers(ends, Integer.MAX_VALUE)) {
                fair.removeIf(one -> one.series.equals(name)
                        && ofPersons.stream().anyMatch(own -> own.series.equals(name) && own.name.equals(one.name)));
                commonDays(ends)
                        .ifPresentOrElse(
                                days -> byDays.computeIfAbsent(days, unused -> new ArrayList<>())
                                        .add(name),
                                () -> withheld.add(name));
            }
        }
        byDays.forEach((days, names) -> {
            CommonDays.summaries(design, members, days).stream()
                    .filter(one -> names.contains(one.series))
                    .forEach(fair::add);
            cautions.add(unequalFollowUp(names) + ", so people are compared on days 1 to " + days
                    + " of the study alone, and not in their shares of spells");
        });
        if (!withheld.isEmpty()) {
            cautions.add(unequalFollowUp(withheld) + " from early on, so means, changes and shares of spells are not"
                    + " compared: a course that everybody shares would pass for a difference");
        }
        return fair;
    }

    private String unequalFollowUp(List<String> names) {
        return "the length of the records of " + String.join(", ", names) + " differs by " + column;
    }

    /** The day of the study on which a person's series ends; 0 where they have none in the study. */
    private static int lastDay(PanelMember member, String name) {
        Series series = member.series(name);
        return series.size() == 0 ? 0 : Math.max(0, series.day(series.size() - 1) - member.start + 1);
    }

    /** Whether the records, up to a day of the study, differ in length both clearly and by enough to matter. */
    private boolean followUpDiffers(int[] ends, int days) {
        DoubleSummaryStatistics means = levels.values().stream()
                .flatMapToDouble(places -> lengths(places, ends).map(end -> Math.min(end, days)).average().stream())
                .summaryStatistics();
        return means.getMin() < (1 - MOST_FOLLOW_UP_GAP) * means.getMax()
                && comparisons.stream()
                        .flatMap(comparison -> StratifiedSlope.of(comparison.regressors.entrySet().stream()
                                        .filter(one -> ends[one.getKey()] > 0)
                                        .map(one -> new StratifiedSlope.Unit(
                                                strata.get(one.getKey()),
                                                one.getValue(),
                                                Math.min(ends[one.getKey()], days)))
                                        .toList())
                                .stream())
                        .anyMatch(test -> test.p() <= AdjustedTest.LEVEL);
    }

    /** The day that half of each level reach, or else three quarters, if the follow-up is alike until then. */
    private OptionalInt commonDays(int[] ends) {
        return IntStream.of(2, 4)
                .flatMap(part -> levels.values().stream()
                        .map(places -> lengths(places, ends).sorted().toArray())
                        .filter(sorted -> sorted.length > 0)
                        .mapToInt(sorted -> sorted[(sorted.length - 1) / part])
                        .min()
                        .stream())
                .filter(days -> days >= WEEK && !followUpDiffers(ends, days))
                .findFirst();
    }

    private static IntStream lengths(List<Integer> places, int[] ends) {
        return places.stream().mapToInt(place -> ends[place]).filter(end -> end > 0);
    }

    /**
     * The contrasts of each summary. Those of Y are one family and those of the measures another, and each family has half
     * of the level, so that a trial's main answer does not depend on how many measures were named.
     */
    List<StudyAnswers.Difference> contrasts(List<SummaryColumn> summaries) {
        Map<Boolean, Map<Cell, StudentTest>> families = new TreeMap<>(Comparator.reverseOrder());
        for (Comparison comparison : comparisons) {
            for (SummaryColumn summary : summaries) {
                test(comparison, summary)
                        .ifPresent(test -> families.computeIfAbsent(
                                        summary.series.equals(y), unused -> new LinkedHashMap<>())
                                .put(new Cell(comparison.level, comparison.reference, summary), test));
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
        if (!ofY.isEmpty() && ofY.stream().allMatch(SummaryColumn::isConstant) && strata.size() > 1) {
            cautions.add("people could not be compared by " + column + " in " + y
                    + ", as its summaries are the same for everybody");
        } else if (contrasts.isEmpty()) {
            cautions.add("people could not be compared by " + column + ": that takes two levels with " + SMALLEST_LEVEL
                    + " analysed people each, and two strata each where no stratum holds both");
        }
        return contrasts;
    }

    private OptionalDouble mean(Optional<String> level, SummaryColumn summary) {
        return level.map(levels::get).orElse(List.of()).stream()
                .flatMapToDouble(place -> summary.value(place).stream())
                .average();
    }

    private Optional<StudentTest> test(Comparison comparison, SummaryColumn summary) {
        List<StratifiedSlope.Unit> units = new ArrayList<>();
        comparison.regressors.forEach((place, regressor) -> summary.value(place)
                .ifPresent(value -> units.add(new StratifiedSlope.Unit(strata.get(place), regressor, value))));
        return StratifiedSlope.of(units).map(test -> test.worth(summary.worth()));
    }

    /** Each level's mean of its people's weekly means of Y. */
    List<StudyAnswers.GroupWeeks> courses(List<PanelMember> members) {
        List<StudyAnswers.GroupWeeks> courses = new ArrayList<>();
        levels.forEach((level, places) -> {
            Map<Integer, DoubleStream.Builder> byWeek = new TreeMap<>();
            for (int place : places) {
                weeklyMeans(members.get(place).series(y))
                        .forEach((week, mean) -> byWeek.computeIfAbsent(week, unused -> DoubleStream.builder())
                                .add(mean));
            }
            Map<Integer, StudentTest> weeks = new TreeMap<>();
            byWeek.forEach((week, means) ->
                    StudentTest.ofMean(means.build().toArray()).ifPresent(test -> weeks.put(WEEK * week + 1, test)));
            courses.add(new StudyAnswers.GroupWeeks(column, level, places.size(), weeks));
        });
        return courses;
    }

    /** By week of the study. A last week with under half the person's usual answers is a stub, whose noise would show. */
    private static Map<Integer, Double> weeklyMeans(Series series) {
        TreeMap<Integer, DoubleSummaryStatistics> weeks = IntStream.range(0, series.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> (series.day(row) - series.day(0)) / WEEK,
                        TreeMap::new,
                        Collectors.summarizingDouble(series::value)));
        if (2 * requireNonNull(weeks.lastEntry()).getValue().getCount() * weeks.size() < series.size()) {
            weeks.pollLastEntry();
        }
        return weeks.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, week -> week.getValue().getAverage()));
    }

    /** What a reader must be told; it is whole once the contrasts are made. */
    List<String> cautions() {
        return cautions;
    }
}
