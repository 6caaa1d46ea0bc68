package io.hotspots.report.internal.analyze.words;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Episode;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.core.Drift;
import io.hotspots.core.Participant;
import io.hotspots.core.Response;
import io.hotspots.core.Run;
import io.hotspots.report.internal.analyze.model.DetectionView;
import io.hotspots.report.internal.format.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What moved in a finding, in words. Values rise or fall; they never improve, since scales run both ways. */
public final class MoveWords {
    private static final String UNEXPLAINED = " with no one feature standing out";

    private static final int FEWEST_DAYS = 3;

    private MoveWords() {}

    public static List<PersonAccount.Move> of(Change change) {
        List<PersonAccount.Move> moves = change.shifts().stream()
                .filter(Shift::moved)
                .map(shift -> fromTo(shift, "rose", "fell"))
                .toList();
        return moves.isEmpty() ? List.of(new PersonAccount.Move("", series(change), "changed" + UNEXPLAINED)) : moves;
    }

    /** Such as "stress mean was 4.40 on days 3 to 11, and usually 2.10". */
    public static PersonAccount.Move of(Participant person, Episode episode) {
        Shift shift = episode.shift();
        ShownValues values = ShownValues.apart(shift.display());
        return new PersonAccount.Move(
                way(shift, "up", "down", ""),
                shift.series(),
                shift.display().label() + " was " + values.after() + " " + Wording.during(person, episode.period())
                        + ", and usually " + values.before());
    }

    /** Only a slope that passed the test is called gradual without reserve. */
    public static PersonAccount.Move of(Participant person, Drift drift) {
        if (drift.shift().isEmpty()) {
            return new PersonAccount.Move("", series(drift.changes().get(0)), "changed gradually" + UNEXPLAINED);
        }
        Shift shift = drift.shift().get();
        if (drift.pValue().isEmpty()) {
            return fromTo(shift, "rose gradually", "fell gradually").and(", which may be mere wandering");
        }
        return drift.changes().isEmpty()
                ? fromTo(shift, "rose gradually", "fell gradually")
                : fromTo(shift, "rose", "fell")
                        .and(", gradually or in a step near "
                                + Wording.list(
                                        drift.changes().stream()
                                                .map(step -> Wording.day(person, step.day()))
                                                .toList(),
                                        "and"));
    }

    /** What a measure did on the dates of one of Y's findings. It can differ there clearly without having changed there. */
    static PersonAccount.Move of(Response response, double alpha) {
        Shift shift = response.shift();
        boolean differs = shift.moved() || response.pValue() <= alpha;
        ShownValues values = differs ? ShownValues.apart(shift.display()) : ShownValues.of(shift.display());
        String verdict = shift.moved()
                ? "changed too"
                : differs
                        ? "differed (" + Wording.pIs(response.pValue()) + "), but changed at another time or gradually"
                        : "showed no clear change";
        return new PersonAccount.Move(
                differs ? way(shift, "up", "down", "") : "still",
                shift.series(),
                verdict + (shift.moved() && response.episode().isEmpty() ? "; over the same days: " : ": ")
                        + shift.display().label() + " "
                        + (response.episode().isPresent()
                                ? values.after() + " on those days, and usually " + values.before()
                                : values.before() + " before and " + values.after() + " after"));
    }

    /** What a measure did during a gradual change in Y, which has no date to test.  */
    static PersonAccount.Move during(Interval period, Series measure) {
        int middle = period.first() + period.length() / 2;
        double[] early =
                measure.onDays(day -> period.contains(day) && day < middle).values();
        double[] late =
                measure.onDays(day -> period.contains(day) && day >= middle).values();
        if (Math.min(early.length, late.length) < FEWEST_DAYS) {
            return tooFew(measure);
        }
        ShownValues values = ShownValues.of(new Shift.Display(
                "mean",
                DoubleStream.of(early).average().orElseThrow(),
                DoubleStream.of(late).average().orElseThrow()));
        return new PersonAccount.Move(
                "",
                measure.name(),
                "mean was " + values.before() + " in the first half of this period and " + values.after()
                        + " in the second");
    }

    /** That a measure has hardly any value on some days, if it is so. */
    static Optional<PersonAccount.Move> lacking(Interval days, Series measure) {
        return Optional.of(tooFew(measure))
                .filter(unused -> measure.within(days).size() < FEWEST_DAYS);
    }

    private static PersonAccount.Move tooFew(Series measure) {
        return new PersonAccount.Move("", measure.name(), "has too few values around then to tell");
    }

    /** Such as "+0.12 a week"; empty where no feature stands out. */
    static String slope(Drift drift) {
        return drift.perWeek().stream()
                .filter(slope -> slope != 0)
                .mapToObj(slope -> (slope > 0 ? "+" : "") + ShownValues.twoDigits(slope) + " a week")
                .findFirst()
                .orElse("");
    }

    /** Such as "stress mean fell from 3.1 to 2.0". */
    public static String sentence(List<PersonAccount.Move> moves) {
        return moves.stream().map(PersonAccount.Move::toString).collect(Collectors.joining("; "));
    }

    /** The way of a change's strongest move in each series, such as "stress mean fell". */
    static String gist(Run run, Change change, boolean withLength) {
        Optional<Detection> source = run.source(change);
        Optional<Episode> episode = source.flatMap(found -> found.episode(change));
        if (episode.isPresent()) {
            Shift shift = episode.get().shift();
            return name(shift)
                    + (episode.get().onset().equals(change)
                            ? " was " + way(shift, "high", "low", "unusual")
                                    + (withLength
                                            ? " for "
                                                    + Wording.count(
                                                            episode.get()
                                                                    .period()
                                                                    .length(),
                                                            "day")
                                            : "")
                            : " returned to its usual level");
        }
        boolean drifts =
                source.filter(found -> new DetectionView(found).drifts(change)).isPresent();
        List<String> ways = change.shifts().stream()
                .map(Shift::series)
                .distinct()
                .flatMap(series ->
                        strongest(change.shifts().stream()
                                        .filter(shift -> shift.series().equals(series)))
                                .stream())
                .map(shift -> name(shift) + " " + way(shift, "rose", "fell", "changed"))
                .toList();
        return (ways.isEmpty() ? series(change) + " changed" : Wording.list(ways, "and"))
                + (drifts ? " (perhaps gradually)" : "");
    }

    /** Of the features that moved, the one with the largest score. */
    public static Optional<Shift> strongest(Change change) {
        return strongest(change.shifts().stream());
    }

    private static Optional<Shift> strongest(Stream<Shift> shifts) {
        return shifts.filter(Shift::moved).max(Comparator.comparingDouble(shift -> Math.abs(shift.score())));
    }

    private static PersonAccount.Move fromTo(Shift shift, String up, String down) {
        ShownValues values = ShownValues.apart(shift.display());
        String span = " from " + values.before() + " to " + values.after();
        return new PersonAccount.Move(
                way(shift, "up", "down", ""),
                shift.series(),
                shift.display().label() + " "
                        + way(
                                shift,
                                up + span,
                                down + span,
                                "changed, though it is " + values.after() + " on both sides"));
    }

    private static String name(Shift shift) {
        return shift.series() + " " + shift.display().label();
    }

    static String way(Shift shift, String up, String down, String neither) {
        Shift.Display shown = shift.display();
        return !ShownValues.differ(shown) ? neither : shown.after() > shown.before() ? up : down;
    }

    private static String series(Change change) {
        List<String> names =
                change.shifts().stream().map(Shift::series).distinct().toList();
        return names.size() == 1
                ? names.get(0)
                : "the pattern" + (names.isEmpty() ? "" : " of " + Wording.list(names, "and"));
    }
}
