package io.hotspots.report.internal.monitor;

import static java.util.Objects.requireNonNull;

import io.hotspots.api.Monitor;
import io.hotspots.core.Cohort;
import io.hotspots.core.Monitoring;
import io.hotspots.core.Replay;
import io.hotspots.report.internal.format.Wording;
import io.hotspots.report.internal.output.Audience;
import io.hotspots.report.internal.output.SetAsideCounts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A cohort as it stands on the last day of its data, with those who need a look first. */
public final class MonitorReport {
    /** What every output must say. */
    static final String RESEARCH_AID =
            "This is a research aid, not a medical device. No alarm is no proof of wellbeing.";

    final Monitoring monitoring;
    final MonitorDates dates;
    final Cohort cohort;
    final Audience audience;
    final List<PersonStatus> people = new ArrayList<>();
    final SetAsideCounts setAside = new SetAsideCounts();
    private final List<String> notes;

    private MonitorReport(Monitoring monitoring, Cohort cohort, MonitorDates dates, List<String> firstNotes) {
        this.monitoring = monitoring;
        this.dates = dates;
        this.cohort = cohort;
        audience = Audience.of(
                monitoring.resolved().get("only") instanceof List<?> ids
                        ? ids.stream().map(String::valueOf).toList()
                        : List.of(),
                cohort);
        notes = Stream.of(firstNotes, monitoring.notes(), audience.mayName(cohort.notes()))
                .flatMap(List::stream)
                .toList();
    }

    /** Replays everyone, and shows each result to {@code each} as it arrives. */
    public static MonitorReport of(
            Monitoring monitoring,
            Cohort cohort,
            MonitorDates dates,
            PreviousRun previous,
            List<String> firstNotes,
            ExecutorService executor,
            Consumer<Replay> each)
            throws InterruptedException {
        MonitorReport report = new MonitorReport(monitoring, cohort, dates, firstNotes);
        monitoring.replay(cohort, executor, replay -> {
            report.people.add(PersonStatus.of(replay, monitoring, dates, previous));
            report.setAside.add(replay.participant());
            each.accept(replay);
        });
        report.people.sort(PersonStatus.byNeed());
        return report;
    }

    /** Those whom the outputs may name. */
    Stream<PersonStatus> shown() {
        return people.stream().filter(person -> audience.includes(person.id()));
    }

    /** What was decided in loading plugins and reading the recipe and the input. */
    public List<String> notes() {
        return notes;
    }

    /** Why the day that counts as now is in doubt. Every output shows these first. */
    public List<String> warnings() {
        return audience.isEverybody() || dates.warnings().isEmpty()
                ? dates.warnings()
                : List.of("A few rows of the cohort lie well after all others, so the day that counts as now, "
                        + dates.day(dates.last()) + ", is in doubt. A run without --only names them.");
    }

    /** For each series on which the monitor failed, the person and the fault. */
    public List<String> failures() {
        return people.stream()
                .flatMap(person -> person.failures().stream().map(failure -> person.id() + ": " + failure))
                .toList();
    }

    /** Each person's warnings about values that may not be real. */
    public List<String> doubts() {
        return shown().flatMap(person -> person.doubts().stream().map(doubt -> person.id() + ": " + doubt))
                .toList();
    }

    /** How the alarms met the known events, if the recipe names a column of them or anybody has one. */
    Optional<CaughtEventsText> events() {
        CaughtEventsText events = CaughtEventsText.of(people, monitoring.watched(), monitoring.lag());
        return Optional.of(events)
                .filter(summary ->
                        !summary.any().all().isEmpty() || monitoring.resolved().containsKey("event"));
    }

    /** What the data cannot show, and what was set aside. Every output has these at its top. */
    public List<String> provisos() {
        return Stream.concat(dates.limits(people.size()).stream(), setAside.sentence().stream())
                .toList();
    }

    /** What a reader is told under the counts: whether the export is stale, the provisos, and what is watched. */
    List<String> preface() {
        Stream<String> stale = dates.isStale() && events().isEmpty()
                ? Stream.of(
                        "The data end over " + MonitorDates.FRESH + " days before this run, so the export may be stale:"
                                + " 'new' and 'silent' are as of " + dates.day(dates.last()) + ".")
                : Stream.empty();
        return Stream.of(stale, provisos().stream(), focus().stream())
                .flatMap(lines -> lines)
                .toList();
    }

    /** What is watched, where the user has chosen it: a quiet series may have changed in any other way. */
    private List<String> focus() {
        List<String> ways = monitoring.watched().stream()
                .filter(series -> monitoring.direction(series) != Monitor.Direction.BOTH)
                .map(series ->
                        (monitoring.direction(series) == Monitor.Direction.UP ? "rises in " : "falls in ") + series)
                .toList();
        List<String> sentences = new ArrayList<>();
        if (!monitoring.index().isEmpty()) {
            sentences.add("The index is a weighted sum of "
                    + Wording.count(monitoring.index().size(), "measure")
                    + ", each in SDs from the person's own baseline. Its mean is watched"
                    + (monitoring.resolved().containsKey("index-of") ? " in the place of " + setting("index-of") : "")
                    + ".");
        }
        if (!Set.copyOf(monitoring.features()).equals(Set.of("mean", "variance"))) {
            sentences.add("Watching " + Wording.list(monitoring.features(), "and") + ", and no other feature.");
        }
        if (!ways.isEmpty()) {
            sentences.add("Only " + Wording.list(ways, "and") + " count; a change the other way raises no alarm.");
        }
        return sentences;
    }

    Object setting(String key) {
        return requireNonNull(monitoring.resolved().get(key));
    }

    String title() {
        List<String> columns = monitoring.watched();
        return "Monitoring " + columns.get(0)
                + (columns.size() > 1 ? " with " + String.join(", ", columns.subList(1, columns.size())) : "")
                + ", up to " + dates.day(dates.last());
    }

    /** How many people have each status. The silent are all who are listed as such, whatever else is more pressing. */
    String summary() {
        long silent = people.stream().filter(PersonStatus::isSilent).count();
        long both = silent - count(PersonStatus.Status.SILENT);
        long failed = count(PersonStatus.Status.FAILED);
        return "Of " + Wording.count(people.size(), "participant") + ": " + count(PersonStatus.Status.ALARM)
                + " with a new alarm, " + (failed > 0 ? failed + " failed, " : "") + silent + " silent"
                + (both > 0 ? " (" + both + " of them among the former)" : "") + ", "
                + count(PersonStatus.Status.BASELINE) + " in baseline, "
                + count(PersonStatus.Status.WATCHING)
                + " watched without a new alarm.";
    }

    /** What a reader must know before acting on the results. */
    List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        cautions.add(RESEARCH_AID);
        cautions.add(
                "An alarm says that a series differs from the person's own past, for better or worse. Small or slow"
                        + " changes are often missed, and so is a state that was there from the start.");
        cautions.add((setting("alpha-per").equals("series") ? "A series that" : "A person who")
                + " does not change raises a false alarm within "
                + Wording.count(monitoring.horizon(), "watched day") + " with a chance of up to about "
                + Wording.plain(monitoring.alpha()) + "." + byChance());
        cautions.add("The onset is the likely first day of a change. It and the values since rest on few days, and tend"
                + " to overstate the change.");
        cautions.add("A series raises no alarm in its first " + monitoring.baseline()
                + " observed days, nor after an alarm until it has as many since the onset.");
        if (monitoring.features().stream().anyMatch(feature -> Monitor.Aspect.of(feature) == Monitor.Aspect.OTHER)) {
            cautions.add(
                    "A feature such as the autocorrelation needs weeks of values on both sides of a change. So it is"
                            + " watched later and caught later than the mean, and its onset is rough.");
        }
        if (events().isPresent()) {
            cautions.add(
                    "Events have no effect on any alarm. 'Chance' is what the same alarms would catch if each event"
                            + " fell on a random watched day of its person's record. Marked days in a row are one event.");
        }
        if (monitoring.selfReport().isPresent() && monitoring.watched().size() > 1) {
            cautions.add("A hotspot is an alarm in " + monitoring.columns().get(0)
                    + " and one in a passive measure, with onsets at most " + Wording.count(monitoring.lag(), "day")
                    + " apart. It does not show that one caused the other.");
        }
        monitoring.plugins().forEach(listing -> listing.plugin().caution().ifPresent(cautions::add));
        return cautions;
    }

    private String byChance() {
        List<PersonStatus.Watched> watched = people.stream()
                .flatMap(person -> person.series().stream())
                .filter(series -> series.status() == PersonStatus.Status.WATCHING)
                .toList();
        double weeks = (double) MonitorDates.WEEK / monitoring.horizon();
        double weekly = watched.stream()
                .mapToDouble(series -> 1 - Math.pow(1 - monitoring.alpha(series.name()), weeks))
                .sum();
        return weekly < 0.1
                ? ""
                : String.format(
                        Locale.ROOT,
                        " For the %d series now watched, that is up to %.1f a week.",
                        watched.size(),
                        weekly);
    }

    private long count(PersonStatus.Status status) {
        return people.stream().filter(person -> person.status() == status).count();
    }
}
