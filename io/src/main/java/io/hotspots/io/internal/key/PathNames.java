package io.hotspots.io.internal.key;

import static io.hotspots.io.internal.key.PathWords.PERIOD;
import static io.hotspots.io.internal.key.PathWords.PERSON;
import static io.hotspots.io.internal.key.PathWords.WORD;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads people's names from the paths of their files. A path may also name a measure ({@code watch/steps}) and a period
 * ({@code 2024-03}); what is left without those is the person. In doubt, files stay apart.
 */
final class PathNames {
    private final List<String> measures;
    private final String selfReport;
    private final boolean moreMeasures;

    /** The indices of the places of each measure. */
    private final Map<String, List<Integer>> byMeasure = new LinkedHashMap<>();

    /**
     * @param measures the first variable that each place holds
     * @param moreMeasures whether the study has other files, so that a path has reason to name its measure
     */
    PathNames(List<String> measures, String selfReport, boolean moreMeasures) {
        this.selfReport = selfReport;
        this.measures = measures;
        this.moreMeasures = moreMeasures;
        IntStream.range(0, measures.size())
                .forEach(i -> byMeasure
                        .computeIfAbsent(measures.get(i), unused -> new ArrayList<>())
                        .add(i));
    }

    /** The name of each place; empty where its path names nobody. */
    List<String> of(List<TablePath> places) {
        List<TablePath> relative = TablePath.withoutCommonFolders(places);
        List<TablePath> whole = people(relative);
        List<TablePath> timeless = people(withoutPeriods(relative));
        long fewer = TablePath.count(timeless.stream());
        // Files of one measure stay apart unless, without their periods, some are surely one person's.
        boolean periods = fewer < TablePath.count(whole.stream())
                && (fewer > 1
                        || timeless.get(0).has(PERSON)
                        || places.stream().allMatch(TablePath::leavesNoDoubtOfPeriod));
        List<TablePath> people = periods || byMeasure.size() > 1 ? timeless : whole;
        if (isOnePerson(people)) {
            return Collections.nCopies(places.size(), "");
        }
        Function<TablePath, String> last = place -> place.left().stream().reduce("", (a, b) -> b);
        boolean lastSuffices = people.stream().map(last).distinct().count() == TablePath.count(people.stream());
        return people.stream()
                .map(lastSuffices ? last : place -> String.join("/", place.left()))
                .toList();
    }

    /** Beside one diary that names nobody, a watch's files may differ in any way but by an id. */
    private boolean isOnePerson(List<TablePath> people) {
        boolean named = people.stream().anyMatch(place -> place.has(PERSON));
        if (TablePath.count(people.stream()) == 1) {
            return !(moreMeasures && named);
        }
        return !named
                && byMeasure.containsKey(selfReport)
                && at(byMeasure.get(selfReport), people)
                        .allMatch(place -> place.left().isEmpty());
    }

    /** A word names a period only if all files of its measure have one: April may be a person. */
    private List<TablePath> withoutPeriods(List<TablePath> places) {
        List<TablePath> result = new ArrayList<>(places);
        UnaryOperator<String> without = part -> PERSON.matcher(part).matches() ? part : PathWords.without(PERIOD, part);
        for (List<Integer> some : byMeasure.values()) {
            if (at(some, places).allMatch(place -> place.has(PERIOD))) {
                some.forEach(i -> result.set(i, places.get(i).map(without)));
            }
        }
        return result;
    }

    private List<TablePath> people(List<TablePath> places) {
        Map<String, Integer> reach = wordsOfMeasures(places);
        Pattern variables = Pattern.compile(byMeasure.keySet().stream()
                .map(name -> Stream.of(name.split("[\\s_.-]+", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining("[\\s_.-]?")))
                .collect(Collectors.joining("|", "(?i)(?<![a-z])(", ")(?![a-z])")));
        boolean namesMeasure = moreMeasures || byMeasure.size() > 1;
        List<TablePath> people = places.stream()
                .map(place -> place.map(part -> person(part, reach)))
                .map(place -> namesMeasure ? place.map(part -> PathWords.without(variables, part)) : place)
                .map(TablePath::upToPersonFolder)
                .toList();
        return byMeasure.size() == 1 || joins(people) ? people : upToSharedFolder(people);
    }

    /** The words that are in all the paths of some measures and in no other, each with the number of those measures. */
    private Map<String, Integer> wordsOfMeasures(List<TablePath> places) {
        Map<String, Map<String, Integer>> counts = new HashMap<>();
        for (int i = 0; i < places.size(); i++) {
            for (String word : places.get(i).words()) {
                counts.computeIfAbsent(word, unused -> new HashMap<>()).merge(measures.get(i), 1, Integer::sum);
            }
        }
        counts.values()
                .removeIf(paths -> paths.entrySet().stream()
                        .anyMatch(one -> one.getValue()
                                < byMeasure
                                        .getOrDefault(one.getKey(), List.of())
                                        .size()));
        return counts.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, word -> word.getValue().size()));
    }

    /** A part of a path without the words of a measure. Words that all paths have stay, if any other does. */
    private String person(String part, Map<String, Integer> reach) {
        List<MatchResult> ids = PERSON.matcher(part).results().toList();
        Function<MatchResult, Integer> measuresWith = word ->
                part.matches("\\d+") || ids.stream().anyMatch(id -> id.start() < word.end() && word.start() < id.end())
                        ? 0
                        : reach.getOrDefault(word.group().toLowerCase(Locale.ROOT), 0);
        if (WORD.matcher(part).results().allMatch(word -> measuresWith.apply(word) > 0)) {
            return "";
        }
        return PathWords.closed(WORD.matcher(part).replaceAll(word -> {
            int count = measuresWith.apply(word);
            return count > 0 && count < byMeasure.size() ? PathWords.GAP : Matcher.quoteReplacement(word.group());
        }));
    }

    /** Where the names of files have nothing in common, the people are the first folders with one diary each. */
    private List<TablePath> upToSharedFolder(List<TablePath> places) {
        List<Integer> diaries = byMeasure.getOrDefault(
                selfReport, IntStream.range(0, places.size()).boxed().toList());
        int deepest = places.stream().anyMatch(place -> place.has(PERSON))
                ? 0
                : places.stream().mapToInt(TablePath::folders).min().orElse(0);
        return IntStream.rangeClosed(1, deepest)
                .mapToObj(depth ->
                        places.stream().map(place -> place.first(depth)).toList())
                .filter(cut -> joins(cut) && TablePath.count(at(diaries, cut)) == diaries.size())
                .findFirst()
                .orElse(places);
    }

    /** Whether any place has two measures. */
    private boolean joins(List<TablePath> places) {
        return TablePath.count(places.stream())
                < byMeasure.values().stream()
                        .mapToLong(some -> TablePath.count(at(some, places)))
                        .sum();
    }

    private static Stream<TablePath> at(List<Integer> indices, List<TablePath> places) {
        return indices.stream().map(places::get);
    }
}
