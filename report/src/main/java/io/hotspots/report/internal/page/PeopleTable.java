package io.hotspots.report.internal.page;

import io.hotspots.api.Interval;
import io.hotspots.report.internal.format.Escapes;
import io.hotspots.report.internal.format.Templates;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of all people, in whose last column their strips make the cohort's timeline. */
final class PeopleTable {
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(
            String id,
            String link,
            double rank,
            List<String> groups,
            List<PageContent.Cell> cells,
            Optional<Strip> strip) {}

    /** A mark by its middle and its width, in percentages of the days that hold it. */
    record Placed(String kind, double middle, double width, String title) {}

    /** A strip on the calendar, and its width where all start on their own first day. */
    record Laid(double left, double width, double aligned, int length, String answers, List<Placed> marks) {}

    record Row(
            String id,
            String anchor,
            String link,
            String groups,
            List<PageContent.Cell> cells,
            @Nullable Laid strip) {}

    record Counted(String key, String label, long count) {}

    record Symbol(String kind, String label) {}

    record Model(
            List<Counted> filters,
            List<String> headings,
            List<Row> rows,
            List<Symbol> symbols,
            DayAxis calendar,
            DayAxis study,
            List<Placed> weeks) {}

    void add(PageContent.PersonPage person, String link) {
        entries.add(new Entry(person.id(), link, person.rank(), person.groups(), person.cells(), person.strip()));
    }

    String html(PageContent.Overview overview) {
        List<Strip> strips =
                entries.stream().flatMap(entry -> entry.strip.stream()).toList();
        List<Interval> spans = strips.stream().map(strip -> strip.own().days()).toList();
        DayAxis calendar = new DayAxis(
                spans.stream().reduce(Interval::span).orElse(new Interval(0, 0)),
                strips.stream().anyMatch(strip -> strip.own().dated()));
        DayAxis study = new DayAxis(
                new Interval(0, spans.stream().mapToInt(Interval::length).max().orElse(1) - 1), false);
        List<Mark> weeks = overview.weeks().stream()
                .filter(calendar.days()::overlaps)
                .map(week -> Mark.over(week, "week", "many people changed", ""))
                .toList();
        return Templates.html(
                "page/people",
                new Model(
                        overview.filters().stream()
                                .map(this::counted)
                                .filter(filter -> filter.count > 0)
                                .toList(),
                        entries.stream()
                                .limit(1)
                                .flatMap(entry -> entry.cells.stream())
                                .map(PageContent.Cell::heading)
                                .toList(),
                        entries.stream()
                                .sorted(Comparator.comparingDouble(Entry::rank))
                                .map(entry -> row(entry, calendar, study))
                                .toList(),
                        Stream.concat(strips.stream().flatMap(strip -> strip.marks().stream()), weeks.stream())
                                .filter(mark -> !mark.label().isEmpty())
                                .map(mark -> new Symbol(mark.kind(), mark.label()))
                                .distinct()
                                .sorted(Comparator.comparing(Symbol::kind))
                                .toList(),
                        calendar,
                        study,
                        placed(weeks, calendar)));
    }

    private Counted counted(PageContent.Filter filter) {
        return new Counted(
                filter.key(),
                filter.label(),
                entries.stream()
                        .filter(entry -> entry.groups.contains(filter.key()))
                        .count());
    }

    private static Row row(Entry entry, DayAxis calendar, DayAxis study) {
        return new Row(
                entry.id,
                Escapes.anchor(entry.id),
                entry.link,
                String.join(" ", entry.groups),
                entry.cells,
                entry.strip.map(strip -> laid(strip, calendar, study)).orElse(null));
    }

    private static Laid laid(Strip strip, DayAxis calendar, DayAxis study) {
        Interval days = strip.own().days();
        return new Laid(
                calendar.at(days.first() - 0.5),
                calendar.width(days.length()),
                study.width(days.length()),
                days.length(),
                strip.answers(),
                placed(strip.marks(), strip.own()));
    }

    private static List<Placed> placed(List<Mark> marks, DayAxis axis) {
        return marks.stream()
                .map(mark -> new Placed(
                        mark.kind(),
                        axis.at((mark.from() + mark.to()) / 2),
                        axis.width(mark.to() - mark.from()),
                        mark.title()))
                .toList();
    }
}
