package io.hotspots.report.internal.output;

import io.hotspots.core.Participant;
import io.hotspots.report.internal.format.DayLabel;
import java.util.List;
import java.util.function.Function;

/**
 * Values of one person that were set aside as suspect.
 *
 * @param days how many days hold them, from the first to the last
 */
public record SuspectRow(String series, String kind, int days, DayLabel first, DayLabel last, String text) {
    /** Whose a row of the table is. */
    public record Key(String participant) {}

    public static List<SuspectRow> of(Participant person) {
        return person.suspects().stream()
                .map(suspect -> new SuspectRow(
                        suspect.series(),
                        suspect.kind().text(),
                        suspect.days().size(),
                        DayLabel.of(person, suspect.days().get(0)),
                        DayLabel.of(person, suspect.days().get(suspect.days().size() - 1)),
                        suspect.warning()))
                .toList();
    }

    /** The table {@code suspects.csv}, of people whose id and rows two functions give. */
    public static <P, C> ResultTable<P, C> table(Function<P, String> id, Function<P, List<SuspectRow>> rows) {
        return ResultTable.ofPeople(
                "suspects",
                "suspects.csv",
                "",
                List.of(Key.class, SuspectRow.class),
                person -> rows.apply(person).stream().map(row -> List.of(new Key(id.apply(person)), row)));
    }
}
