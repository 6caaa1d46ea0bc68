package io.hotspots.io.internal.key;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a table is.
 *
 * @param parts its folders, the name of its file, and perhaps its title
 * @param folders how many of the parts are folders
 */
record TablePath(List<String> parts, int folders) {
    TablePath map(UnaryOperator<String> change) {
        return new TablePath(parts.stream().map(change).toList(), folders);
    }

    TablePath first(int count) {
        return new TablePath(parts.subList(0, count), Math.min(count, folders));
    }

    /** The parts that are not empty. */
    List<String> left() {
        return parts.stream().filter(part -> !part.isEmpty()).toList();
    }

    Set<String> words() {
        return parts.stream()
                .flatMap(part -> PathWords.WORD.matcher(part).results())
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    boolean has(Pattern pattern) {
        return parts.stream().anyMatch(pattern.asPredicate());
    }

    /** Whether a period in the path can be no id or first name: it is plainly one, or it is a title, or a folder has the id. */
    boolean leavesNoDoubtOfPeriod() {
        return parts.size() > folders + 1
                || parts.stream().skip(Math.max(0, folders - 1)).anyMatch(PathWords.SURELY_PERIOD.asPredicate())
                || !PathWords.personFolder(parts.subList(Math.max(0, folders - 2), folders))
                        .isEmpty();
    }

    /** Whatever lies in p01 is p01's, unless it is named like another person. */
    TablePath upToPersonFolder() {
        for (int i = folders - 1; i >= 0; i--) {
            String folder = parts.get(i);
            if (PathWords.PERSON.matcher(folder).find()) {
                boolean other = parts.stream()
                        .skip(i + 1L)
                        .anyMatch(part -> part.matches("\\d+")
                                || (PathWords.PERSON.matcher(part).find() && !part.contains(folder)));
                return other ? this : first(i + 1);
            }
        }
        return this;
    }

    static List<TablePath> withoutCommonFolders(List<TablePath> places) {
        TablePath one = places.get(0);
        int common = (int) IntStream.range(0, one.folders)
                .takeWhile(i -> places.stream()
                        .allMatch(
                                place -> i < place.folders && place.parts.get(i).equals(one.parts.get(i))))
                .count();
        return places.stream()
                .map(place -> new TablePath(place.parts.subList(common, place.parts.size()), place.folders - common))
                .toList();
    }

    /** How many of some places differ. */
    static long count(Stream<TablePath> places) {
        return places.map(TablePath::left).distinct().count();
    }
}
