package io.hotspots.report.internal.output;

import io.hotspots.core.Participant;
import io.hotspots.core.suspect.Suspect;
import io.hotspots.report.internal.format.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Counts a cohort's suspect values, for the top of every output. It is for one thread. */
public final class SetAsideCounts {
    /** The most series that the sentence names. */
    private static final int NAMED = 4;

    /** The days on which one series had a value set aside, summed over the people who have any. */
    public record Row(String series, int days, int participants) {}

    private final Map<String, Row> bySeries = new LinkedHashMap<>();

    public void add(Participant person) {
        person.suspects().stream().map(Suspect::series).distinct().forEach(series -> {
            int days = (int) person.suspects().stream()
                    .filter(suspect -> suspect.series().equals(series))
                    .flatMap(suspect -> suspect.days().stream())
                    .distinct()
                    .count();
            bySeries.merge(
                    series,
                    new Row(series, days, 1),
                    (sum, own) -> new Row(series, sum.days + days, sum.participants + 1));
        });
    }

    public List<Row> rows() {
        return List.copyOf(bySeries.values());
    }

    /** Empty where nothing was set aside. */
    public Optional<String> sentence() {
        List<String> parts = bySeries.size() > NAMED
                ? List.of(bySeries.size() + " variables on "
                        + Wording.count(rows().stream().mapToLong(Row::days).sum(), "day") + " in all")
                : rows().stream()
                        .map(row -> row.series + " on " + Wording.count(row.days, "day") + " of "
                                + Wording.count(row.participants, "participant"))
                        .toList();
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of("Suspect values were set aside: " + Wording.list(parts, "and")
                        + ". The warnings name them, and --keep reads them after all.");
    }
}
