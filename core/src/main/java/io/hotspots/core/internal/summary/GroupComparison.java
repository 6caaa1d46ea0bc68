package io.hotspots.core.internal.summary;

import static java.util.Objects.requireNonNull;

import io.hotspots.api.Series;
import io.hotspots.core.internal.inference.AdjustedTest;
import io.hotspots.core.internal.inference.StratifiedSlope;
import io.hotspots.core.internal.inference.StudentTest;
import io.hotspots.core.internal.panel.PanelMember;
import io.hotspots.core.internal.recipe.Grouping;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Compares people by one fact. A fact with more than five different numbers is a quantity, and each summary gets a slope
 * along it. Any other has levels, each of which is set against the reference.
 */
final class GroupComparison {
    private static final int MOST_NUMBERED_LEVELS = 5;
    private static final int SMALLEST_LEVEL = 3;
    private static final int WEEK = 7;
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?(E-?\\d)?");

    /** Numbers in their order, and then words in that of the alphabet. */
    private static final Comparator<String> ORDER = Comparator.<String>comparingDouble(
                    level -> isNumber(level) ? Double.parseDouble(level) : Double.POSITIVE_INFINITY)
            .thenComparing(String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Comparator.naturalOrder());

    private final String column;
    private final String y;
    private final List<String> strata;
    private final List<String> cautions = new ArrayList<>();

    /** The places of the people in each level, the reference first. A quantity has its lower and its upper half. */
    private final Map<String, List<Integer>> levels = new LinkedHashMap<>();

    private final List<Comparison> comparisons = new ArrayList<>();

    /** The regressor of each person who takes part, by their place. */
    private record Comparison(Optional<String> level, Optional<String> reference, Map<Integer, Double> regressors) {}

    private record Cell(Optional<String> level, Optional<String> reference, SummaryColumn summary) {}

    GroupComparison(Grouping group, StudyDesign design, List<StudyAnswers.Person> people) {
        column = group.column();
        y = design.y();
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
        if (group.reference().isEmpty()
                && byValue.keySet().stream().filter(GroupComparison::isNumber).count() > MOST_NUMBERED_LEVELS) {
            alongNumber(byValue);
        } else {
            betweenLevels(byValue, group.reference());
        }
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
        if (contrasts.isEmpty()) {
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
