package io.hotspots.report.internal.monitor;

import io.hotspots.core.Alarm;
import io.hotspots.report.internal.format.Decimals;
import io.hotspots.report.internal.format.Json;
import io.hotspots.report.internal.format.Wording;
import io.hotspots.report.internal.page.PageContent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One person's row of the call list: how they stand, why, since when, and their latest value. */
final class CallListRow {
    private static final int MOST_REASONS = 3;

    /** How a person stands, the most pressing first. */
    private enum Standing {
        TODAY("Alarm today"),
        ALARM("New alarm"),
        FAILED("Monitor failed"),
        SILENT("Silent"),
        ALARMED("Just alarmed"),
        NEWCOMER("Newcomer"),
        WATCHED("Watched");

        private final String label;

        Standing(String label) {
            this.label = label;
        }

        PageContent.Filter filter() {
            return new PageContent.Filter(Wording.word(this), label);
        }
    }

    private final PersonStatus person;
    private final List<PersonStatus.Raised> fresh;
    private final Standing standing;

    /** What is said in one line of the row, and of which series and day. */
    private record Reason(String style, String why, PersonStatus.Watched series, OptionalInt since) {}

    CallListRow(PersonStatus person) {
        this.person = person;
        fresh = person.alarms().stream()
                .filter(PersonStatus.Raised::isNew)
                .sorted(Comparator.<PersonStatus.Raised>comparingInt(
                                raised -> -person.replay().knownOn(raised.alarm()))
                        .thenComparing(raised -> !isOfLeading(raised.alarm())))
                .toList();
        standing = switch (person.status()) {
            case ALARM -> age() <= 0 ? Standing.TODAY : Standing.ALARM;
            case FAILED -> Standing.FAILED;
            case SILENT -> Standing.SILENT;
            case BASELINE -> person.lastAlarm(person.leading()).isPresent() ? Standing.ALARMED : Standing.NEWCOMER;
            case WATCHING -> Standing.WATCHED;
        };
    }

    /** The groups of the call list, whose first series is named. */
    static List<PageContent.Filter> filters(String leading) {
        List<PageContent.Filter> filters = new ArrayList<>(
                Stream.of(Standing.values()).map(Standing::filter).toList());
        filters.addAll(
                filters.indexOf(Standing.FAILED.filter()),
                List.of(
                        new PageContent.Filter("rose", "Rise in " + leading),
                        new PageContent.Filter("fell", "Fall in " + leading),
                        new PageContent.Filter("hotspot", "New hotspot")));
        return filters;
    }

    String status() {
        return standing.label;
    }

    /** By standing, and new alarms by their age. People who tie keep the order of their need. */
    double rank() {
        return List.of(Standing.values()).indexOf(standing)
                + (fresh.isEmpty() ? 0 : 1 - 1.0 / (1 + Math.max(0, age())));
    }

    /** Somebody with a new alarm can be silent as well. */
    List<String> groups() {
        Set<String> groups = new LinkedHashSet<>(List.of(Wording.word(standing)));
        if (!fresh.isEmpty()) {
            groups.add(Wording.word(Standing.ALARM));
        }
        if (person.isSilent()) {
            groups.add(Wording.word(Standing.SILENT));
        }
        if (person.hotspots().stream().anyMatch(person::isNew)) {
            groups.add("hotspot");
        }
        fresh.stream()
                .map(PersonStatus.Raised::alarm)
                .filter(this::isOfLeading)
                .forEach(alarm ->
                        new AlarmWords(alarm).levelRose().ifPresent(rose -> groups.add(rose ? "rose" : "fell")));
        return List.copyOf(groups);
    }

    List<PageContent.Cell> cells() {
        List<Reason> reasons = reasons();
        List<PageContent.Phrase> status = new ArrayList<>(List.of(new PageContent.Phrase(
                standing == Standing.WATCHED ? "soft" : fresh.isEmpty() ? "strong" : "urgent", status())));
        if (standing == Standing.ALARM) {
            status.add(new PageContent.Phrase("soft", Wording.count(age(), "day") + " ago"));
        }
        person.hotspots().stream()
                .filter(person::isNew)
                .map(pair ->
                        new PageContent.Phrase("", "hotspot with " + pair.x().series()))
                .distinct()
                .forEach(status::add);
        List<PageContent.Phrase> why = new ArrayList<>(reasons.stream()
                .limit(MOST_REASONS)
                .map(reason -> new PageContent.Phrase(reason.style, reason.why))
                .toList());
        if (reasons.size() > MOST_REASONS) {
            why.add(new PageContent.Phrase("soft", "and " + (reasons.size() - MOST_REASONS) + " more"));
        }
        if (fresh.stream().anyMatch(raised -> !raised.warnings().isEmpty())) {
            why.add(new PageContent.Phrase("soft", "with a warning about the data"));
        }
        OptionalInt since = reasons.isEmpty() ? OptionalInt.empty() : reasons.get(0).since;
        PersonStatus.Watched series = reasons.isEmpty() ? person.leading() : reasons.get(0).series;
        return List.of(
                new PageContent.Cell("Status", -rank(), status),
                new PageContent.Cell("Why", reasons.isEmpty() ? null : (double) reasons.size(), why),
                new PageContent.Cell(
                        "Since",
                        since.isPresent() ? (double) since.getAsInt() : null,
                        since.stream()
                                .mapToObj(
                                        day -> new PageContent.Phrase("", (fresh.isEmpty() ? "" : "about ") + day(day)))
                                .toList()),
                latest(series));
    }

    /** The values of different series are not compared, so only the leading one's can be sorted. */
    private PageContent.Cell latest(PersonStatus.Watched series) {
        return new PageContent.Cell(
                "Latest value",
                series.equals(person.leading()) ? Json.orNull(series.latest()) : null,
                series.latest().isEmpty()
                        ? List.of()
                        : List.of(
                                new PageContent.Phrase(
                                        "",
                                        series.name() + " "
                                                + Decimals.shown(series.latest().getAsDouble())),
                                new PageContent.Phrase("soft", day(series.last().orElseThrow()))));
    }

    private List<Reason> reasons() {
        List<Reason> reasons = new ArrayList<>(
                fresh.stream().map(raised -> reason(raised.alarm())).toList());
        for (PersonStatus.Watched series : person.series()) {
            if (series.status() == PersonStatus.Status.FAILED) {
                reasons.add(new Reason("", series.name() + " could not be watched", series, OptionalInt.empty()));
            } else if (series.status() == PersonStatus.Status.SILENT) {
                reasons.add(new Reason(
                        "",
                        series.name()
                                + (series.stuck()
                                        ? " is stuck at one value"
                                        : series.last().isEmpty() ? " has no values" : " has stopped"),
                        series,
                        series.last().stream().map(day -> day + 1).findFirst()));
            }
        }
        if (person.status() == PersonStatus.Status.BASELINE) {
            reasons.add(baseline(person.leading()));
        }
        return reasons;
    }

    private Reason reason(Alarm alarm) {
        AlarmWords words = new AlarmWords(alarm);
        return new Reason(
                words.levelRose().map(rose -> rose ? "up" : "down").orElse(""),
                words.sentence(),
                person.series().stream()
                        .filter(series -> series.name().equals(alarm.series()))
                        .findFirst()
                        .orElseThrow(),
                OptionalInt.of(alarm.onset()));
    }

    private Reason baseline(PersonStatus.Watched series) {
        String left = Wording.count(series.baselineLeft(), "more day");
        return person.lastAlarm(series)
                .map(this::reason)
                .map(last -> new Reason(last.style, last.why + "; watched again after " + left, series, last.since))
                .orElseGet(() -> new Reason(
                        "",
                        "watched after " + left,
                        series,
                        IntStream.of(person.replay().series(series.name()).days())
                                .findFirst()));
    }

    /** The days since the data first showed the latest new alarm. */
    private int age() {
        return person.dates().last() - person.replay().knownOn(fresh.get(0).alarm());
    }

    private boolean isOfLeading(Alarm alarm) {
        return alarm.series().equals(person.leading().name());
    }

    private String day(int day) {
        return person.dates().day(day);
    }
}
