package io.hotspots.core;

import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.internal.cohort.ChangeProfile;
import io.hotspots.core.internal.cohort.EventMatches;
import io.hotspots.core.internal.cohort.EventProfile;
import io.hotspots.core.internal.cohort.PeopleMean;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** What one series has done so far around the cohort's known events. It keeps sums, and nothing of any person. */
final class EventTally {
    /** The fewest people for an interval. */
    private static final int FEWEST_PEOPLE = 5;

    private static final int WEEK = 7;
    private static final int LAST_DAY = 28;
    private static final List<Integer> WEEKS = List.of(-7, 0, 7, 14);

    /** The baseline's last two weeks are set against its first three at this level, to tell of a trend. */
    private static final double TREND_LEVEL = 0.05;

    private static final int RECENT = -21;

    private final String preset;
    private final String series;
    private final int lag;

    /** Over people, the figure of each period, given by its first day and its length. */
    private final Map<Period, SummaryStatistics> figures = new LinkedHashMap<>();

    private final SummaryStatistics trend = new SummaryStatistics();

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

    private record Period(int offset, int days) {}

    EventTally(String preset, String series, int lag) {
        this.preset = preset;
        this.series = series;
        this.lag = lag;
        WEEKS.forEach(offset -> figures.put(new Period(offset, WEEK), new SummaryStatistics()));
        IntStream.rangeClosed(EventProfile.EARLIEST, LAST_DAY)
                .forEach(offset -> figures.put(new Period(offset, 1), new SummaryStatistics()));
    }

    void add(AnalysedPerson person) {
        List<Interval> own = person.participant().eventPeriods();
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
            if (person.participant().isDated()) {
                firstDates.merge(own.get(0).first(), 1, Integer::sum);
            }
        }
    }

    private void add(EventProfile profile) {
        measured += profile.measured();
        crowded += profile.crowded();
        figures.forEach(
                (period, sums) -> profile.mean(period.offset, period.days).ifPresent(sums::addValue));
        OptionalDouble early = profile.mean(EventProfile.EARLIEST, RECENT - EventProfile.EARLIEST);
        OptionalDouble recent = profile.mean(RECENT, EventProfile.RUN_UP - RECENT);
        if (early.isPresent() && recent.isPresent()) {
            trend.addValue(recent.getAsDouble() - early.getAsDouble());
        }
    }

    /** The course; there is none if nobody has an event. */
    Optional<EventCourse> course() {
        return marked == 0
                ? Optional.empty()
                : Optional.of(new EventCourse(
                        preset,
                        series,
                        new EventCourse.Counts(participants, events, lag, found, expected),
                        points(WEEK),
                        points(1),
                        cautions()));
    }

    private List<EventCourse.Point> points(int days) {
        return figures.entrySet().stream()
                .filter(entry -> entry.getKey().days == days)
                .map(entry -> point(entry.getKey().offset, entry.getValue()))
                .toList();
    }

    private static EventCourse.Point point(int offset, SummaryStatistics sums) {
        Optional<PeopleMean> tested = test(sums);
        return new EventCourse.Point(
                offset,
                (int) sums.getN(),
                sums.getN() == 0 ? OptionalDouble.empty() : OptionalDouble.of(sums.getMean()),
                tested.stream().mapToDouble(PeopleMean::from).findFirst(),
                tested.stream().mapToDouble(PeopleMean::to).findFirst(),
                tested.stream().mapToDouble(PeopleMean::p).findFirst());
    }

    private static Optional<PeopleMean> test(SummaryStatistics sums) {
        return sums.getN() < FEWEST_PEOPLE ? Optional.empty() : Optional.of(PeopleMean.of(sums, 1));
    }

    private List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        test(trend)
                .filter(slope -> slope.p() <= TREND_LEVEL)
                .ifPresent(
                        slope -> cautions.add(
                                series + " was already " + (slope.mean() > 0 ? "rising" : "falling")
                                        + " in the weeks before the events, and a trend that goes on would move these figures that way"));
        int together = firstDates.keySet().stream()
                .mapToInt(day -> firstDates.subMap(day, day + WEEK).values().stream()
                        .mapToInt(Integer::intValue)
                        .sum())
                .max()
                .orElse(0);
        if (together >= FEWEST_PEOPLE && 2 * together > participants) {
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
