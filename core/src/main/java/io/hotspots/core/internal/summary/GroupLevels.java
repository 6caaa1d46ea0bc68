package io.hotspots.core.internal.summary;

import static java.util.Objects.requireNonNull;

import io.hotspots.core.internal.inference.StratifiedSlope;
import io.hotspots.core.internal.inference.StudentTest;
import io.hotspots.core.internal.recipe.Grouping;
import io.hotspots.core.internal.suspect.MissingCodes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * Sorts people by one fact. A fact with more than five different numbers is a quantity, along which there is one slope.
 * Any other has levels, each of which is set against the reference.
 */
final class GroupLevels {
    static final int SMALLEST_LEVEL = 3;
    private static final int MOST_NUMBERED_LEVELS = 5;
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?(E-?\\d)?");

    /** Numbers in their order, and then words in that of the alphabet. */
    private static final Comparator<String> ORDER = Comparator.<String>comparingDouble(
                    level -> isNumber(level) ? Double.parseDouble(level) : Double.POSITIVE_INFINITY)
            .thenComparing(String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Comparator.naturalOrder());

    final String column;

    /** The places of the people in each level, the reference first. A quantity has its lower and its upper half. */
    final Map<String, List<Integer>> places = new LinkedHashMap<>();

    final List<Comparison> comparisons = new ArrayList<>();

    /** Who was left out, and why. */
    final List<String> cautions = new ArrayList<>();

    private final List<String> strata;

    /** The regressor of each person who takes part, by their place. */
    record Comparison(Optional<String> level, Optional<String> reference, Map<Integer, Double> regressors) {}

    GroupLevels(Grouping group, StudyDesign design, List<StudyAnswers.Person> people) {
        column = group.column();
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
                && byValue.keySet().stream().filter(GroupLevels::isNumber).count() > MOST_NUMBERED_LEVELS;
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
        byValue.forEach((value, members) -> members.forEach(place -> numbers.put(place, Double.valueOf(value))));
        comparisons.add(new Comparison(Optional.empty(), Optional.empty(), numbers));
        List<Double> sorted = List.copyOf(numbers.values());
        double median = sorted.get(sorted.size() / 2);
        double cut = sorted.stream()
                .filter(value -> value >= median && value > sorted.get(0))
                .findFirst()
                .orElse(median);
        String text = BigDecimal.valueOf(cut).stripTrailingZeros().toPlainString();
        numbers.forEach((place, value) -> places.computeIfAbsent(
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
        places.put(reference, base);
        places.putAll(byValue);
        byValue.forEach((level, members) -> {
            Map<Integer, Double> indicator = new TreeMap<>();
            base.forEach(place -> indicator.put(place, 0.0));
            members.forEach(place -> indicator.put(place, 1.0));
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

    /** The slope, within strata, of a figure that the person at a place may have. */
    Optional<StudentTest> slope(Comparison comparison, IntFunction<OptionalDouble> figure) {
        List<StratifiedSlope.Unit> units = new ArrayList<>();
        comparison.regressors.forEach((place, regressor) -> figure.apply(place)
                .ifPresent(value -> units.add(new StratifiedSlope.Unit(strata.get(place), regressor, value))));
        return StratifiedSlope.of(units);
    }
}
