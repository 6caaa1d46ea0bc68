package io.hotspots.core.internal.cohort;

import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.internal.coincidence.ChangeProfile;
import io.hotspots.core.internal.inference.StudentTest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What one series has done so far around the cohort's known events. */
public final class EventStudy {
    private static final int WEEK = 7;
    private static final int LAST_DAY = 28;
    private static final List<Integer> WEEKS = List.of(-7, 0, 7, 14);

    /** The baseline's last two weeks are set against its first three at this level, to tell of a trend. */
    private static final double TREND_LEVEL = 0.05;

    private static final int RECENT = -21;

    private final String series;
    private final int lag;

    /** Over people, the figure of each period, given by its first day and its length. */
    private final Map<Period, List<Double>> figures = new LinkedHashMap<>();

    private final List<Double> trend = new ArrayList<>();

    /** How many people's first event fell on each date. */
    private final TreeMap<Integer, Integer> firstDates = new TreeMap<>();

    private int marked;
    private int merged;
    private int participants;
    private int events;
    private int found;
    private double expected;
    private int measured;
    private int crowded;

    /** The mean over people on a day or in a week, and its test where there are enough of them. */
    public record Effect(int offset, int people, OptionalDouble mean, Optional<StudentTest> test) {}

    /** What the series did around the events, and how many of them have a finding. */
    public record Effects(
            String series,
            int participants,
            int events,
            int lag,
            int found,
            double expected,
            List<Effect> weeks,
            List<Effect> days,
            List<String> cautions) {}

    private record Period(int offset, int days) {}

    EventStudy(String series, int lag) {
        this.series = series;
        this.lag = lag;
        WEEKS.forEach(offset -> figures.put(new Period(offset, WEEK), new ArrayList<>()));
        IntStream.rangeClosed(EventProfile.EARLIEST, LAST_DAY)
                .forEach(offset -> figures.put(new Period(offset, 1), new ArrayList<>()));
    }

    void add(AnalysedPerson person) {
        List<Interval> own = person.record.events();
        if (own.isEmpty()) {
            return;
        }
        marked += own.size();
        merged += (int) own.stream().filter(event -> event.length() > 1).count();
        List<Detection> findings = person.reading(series);
        if (findings.isEmpty() || !ChangeProfile.suits(findings.get(0).curve())) {
            return;
        }
        EventMatches matches = EventMatches.of(findings, own, lag);
        participants += matches.events() > 0 ? 1 : 0;
        events += matches.events();
        found += matches.found();
        expected += matches.expected();
        Series values = person.series(series);
        if (matches.events() > 0 && !values.isConstant()) {
            add(new EventProfile(values, own));
            if (person.record.dated()) {
                firstDates.merge(own.get(0).first(), 1, Integer::sum);
            }
        }
    }

    private void add(EventProfile profile) {
        measured += profile.measured();
        crowded += profile.crowded();
        figures.forEach(
                (period, sums) -> profile.mean(period.offset, period.days).ifPresent(sums::add));
        OptionalDouble early = profile.mean(EventProfile.EARLIEST, RECENT - EventProfile.EARLIEST);
        OptionalDouble recent = profile.mean(RECENT, EventProfile.RUN_UP - RECENT);
        if (early.isPresent() && recent.isPresent()) {
            trend.add(recent.getAsDouble() - early.getAsDouble());
        }
    }

    /** There are none if nobody has an event. */
    Optional<Effects> effects() {
        return marked == 0
                ? Optional.empty()
                : Optional.of(new Effects(
                        series, participants, events, lag, found, expected, effects(WEEK), effects(1), cautions()));
    }

    private List<Effect> effects(int days) {
        return figures.entrySet().stream()
                .filter(entry -> entry.getKey().days == days)
                .map(entry -> new Effect(
                        entry.getKey().offset,
                        entry.getValue().size(),
                        entry.getValue().stream().mapToDouble(one -> one).average(),
                        test(entry.getValue())))
                .toList();
    }

    private static Optional<StudentTest> test(List<Double> figures) {
        return StudentTest.ofMean(figures.stream().mapToDouble(one -> one).toArray());
    }

    private List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        test(trend)
                .filter(slope -> slope.p() <= TREND_LEVEL)
                .ifPresent(
                        slope -> cautions.add(
                                series + " was already " + (slope.estimate() > 0 ? "rising" : "falling")
                                        + " in the weeks before the events, and a trend that goes on would move these figures that way"));
        int together = firstDates.keySet().stream()
                .mapToInt(day -> firstDates.subMap(day, day + WEEK).values().stream()
                        .mapToInt(Integer::intValue)
                        .sum())
                .max()
                .orElse(0);
        if (together >= StudentTest.FEWEST_PEOPLE && 2 * together > participants) {
            cautions.add(together + " of the " + participants
                    + " people had their first event in the same week, so whatever else happened then shows here too");
        }
        if (crowded > 0) {
            cautions.add(
                    "other events lie in the baseline of " + count(crowded) + ", which makes an effect look smaller");
        }
        if (events < marked) {
            cautions.add("the counts leave out " + count(marked - events) + " with no analysed day of " + series
                    + " within " + lag + " days");
        }
        if (measured < events) {
            cautions.add("the figures leave out " + count(events - measured) + " for which " + series + " has under "
                    + EventProfile.FEWEST_BASELINE_DAYS + " values on days -42 to -8, or never varies");
        }
        if (merged > 0) {
            cautions.add("marked days in a row are one event, dated by the first; that applies to " + count(merged));
        }
        return cautions;
    }

    private static String count(int events) {
        return events + (events == 1 ? " event" : " events");
    }
}
