package io.hotspots.io.internal.join;

import io.hotspots.core.internal.suspect.DayReadings;
import io.hotspots.core.suspect.Suspect;
import io.hotspots.io.internal.options.Aggregate;
import io.hotspots.io.internal.text.Phrases;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds rows that were exported twice. Two prompts of a day may well get the same answer, so a tie alone is not enough. */
final class RepeatedRows {
    private RepeatedRows() {}

    /** A doubt, where the repeats change a day's value. */
    static Optional<DayReadings.Doubt> in(SourcedReadings evidence) {
        if (evidence.daily().size() == evidence.history().readings().size()) {
            return Optional.empty();
        }
        Aggregate aggregate = evidence.variable().aggregate;
        Set<Reading> repeats = new HashSet<>(among(evidence.history(), aggregate));
        if (repeats.isEmpty()) {
            return Optional.empty();
        }
        List<Reading> telling = evidence.history().crowdedDays().stream()
                .filter(day -> day.stream().anyMatch(repeats::contains))
                .filter(day -> ReadingHistory.combined(day, aggregate)
                        != ReadingHistory.combined(
                                day.stream()
                                        .filter(reading -> !repeats.contains(reading))
                                        .toList(),
                                aggregate))
                .flatMap(List::stream)
                .filter(repeats::contains)
                .toList();
        return telling.isEmpty()
                ? Optional.empty()
                : Optional.of(evidence.doubt(
                        Suspect.Kind.REPEATED_ROW,
                        telling,
                        "has " + Phrases.count(telling.size(), "repeated row") + " (" + evidence.rows(telling)
                                + "), which would count again in the " + aggregate + " on " + evidence.when(telling)));
    }

    /** The readings that repeat the time and value of an earlier one, beyond what chance explains. */
    static List<Reading> among(ReadingHistory history, Aggregate aggregate) {
        List<List<Reading>> crowded = history.crowdedDays();
        List<Reading> timed = new ArrayList<>();
        List<Reading> doubled = new ArrayList<>();
        int doubledDays = 0;
        for (List<Reading> day : crowded) {
            if (!sharesATime(day)) {
                continue;
            }
            List<Reading> again = again(day);
            again.stream().filter(reading -> reading.second() != 0).forEach(timed::add);
            if (2 * again.size() >= day.size() && isAllRepeated(day, again)) {
                doubled.addAll(again);
                doubledDays++;
            }
        }
        if (timed.isEmpty() && doubled.isEmpty()) {
            return List.of();
        }
        double ties = tieShare(history);
        if (!timed.isEmpty()) {
            return ties < 0.9
                    ? history.readings().stream()
                            .filter(new HashSet<>(Stream.concat(timed.stream(), doubled.stream())
                                    .toList())::contains)
                            .toList()
                    : List.of();
        }
        // Rows that each count one event are all equal, and a daily answer may be copied to every prompt.
        boolean few = crowded.size() <= 0.6 * history.days().size();
        boolean beyondChance = Math.pow(ties, doubledDays) < 0.05;
        boolean suspect = doubledDays >= 0.9 * crowded.size()
                ? (aggregate == Aggregate.SUM ? beyondChance || (few && ties < 0.9) : beyondChance && few)
                : ties < 0.05 && aggregate == Aggregate.SUM;
        return suspect
                ? doubled.stream().filter(reading -> reading.value() != 0).toList()
                : List.of();
    }

    private static boolean sharesATime(List<Reading> day) {
        for (int i = 1; i < day.size(); i++) {
            if (day.get(i).second() == day.get(i - 1).second()) {
                return true;
            }
        }
        return false;
    }

    private static List<Reading> again(List<Reading> day) {
        List<Reading> again = new ArrayList<>();
        Set<Double> values = new HashSet<>();
        for (int i = 0; i < day.size(); i++) {
            if (i > 0 && day.get(i).second() != day.get(i - 1).second()) {
                values.clear();
            }
            if (!values.add(day.get(i).value())) {
                again.add(day.get(i));
            }
        }
        return again;
    }

    private static boolean isAllRepeated(List<Reading> day, List<Reading> again) {
        Set<Double> repeated = again.stream().map(Reading::value).collect(Collectors.toSet());
        return day.stream().allMatch(reading -> repeated.contains(reading.value()));
    }

    /** The chance that two of the person's values other than zero are equal. */
    private static double tieShare(ReadingHistory history) {
        Map<Double, Long> counts = history.readings().stream()
                .filter(reading -> reading.value() != 0)
                .collect(Collectors.groupingBy(Reading::value, Collectors.counting()));
        double total = counts.values().stream().mapToLong(Long::longValue).sum();
        return counts.values().stream()
                .mapToDouble(count -> Math.pow(count / total, 2))
                .sum();
    }
}
