package io.hotspots.core.internal.cohort;

import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.internal.cohort.DetrendedEffects.Period;
import io.hotspots.core.internal.coincidence.ChangeProfile;
import io.hotspots.core.internal.inference.AdjustedTest;
import io.hotspots.core.internal.inference.StudentTest;
import io.hotspots.core.internal.panel.StandardScores;
import io.hotspots.stats.Vectors;
import io.hotspots.stats.WildDays;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** What one series has done so far around the cohort's known events. */
public final class EventStudy {
    private static final int WEEK = 7;
    private static final int LAST_DAY = 28;
    private static final List<Period> WEEKS = IntStream.of(-7, 0, 7, 14)
            .mapToObj(offset -> new Period(offset, WEEK))
            .toList();
    private static final List<Period> DAYS = IntStream.rangeClosed(EventProfile.EARLIEST, LAST_DAY)
            .mapToObj(offset -> new Period(offset, 1))
            .toList();

    /** The baseline's last two weeks are set against its first three, to tell of a trend that is not straight. */
    private static final Period EARLY = new Period(EventProfile.EARLIEST, 3 * WEEK);

    private static final Period RECENT = new Period(EventProfile.EARLIEST + 3 * WEEK, 2 * WEEK);

    private final String series;
    private final int lag;

    private final DetrendedEffects scores = new DetrendedEffects(
            Stream.of(WEEKS, DAYS, List.of(EARLY, RECENT)).flatMap(List::stream).toList());
    private final DetrendedEffects units = new DetrendedEffects(WEEKS);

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
            List<Effect> weeksInUnits,
            List<Effect> days,
            List<String> cautions) {}

    EventStudy(String series, int lag) {
        this.series = series;
        this.lag = lag;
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
            add(values, own);
            if (person.record.dated()) {
                firstDates.merge(own.get(0).first(), 1, Integer::sum);
            }
        }
    }

    private void add(Series values, List<Interval> own) {
        EventProfile time = new EventProfile(values.withValues(Vectors.of(values.size(), values::day)), own);
        measured += time.measured();
        crowded += time.crowded();
        if (time.measured() > 0) {
            Series tamed = tamedAwayFrom(own, values);
            EventProfile inUnits = new EventProfile(tamed, own);
            double slope = inUnits.trend().perDay();
            // Ranks would bend a line that holds most of the variance, and the bend would pass for an effect.
            boolean steep = 2 * StatUtils.variance(less(slope, tamed).values()) < StatUtils.variance(tamed.values());
            scores.add(new EventProfile(StandardScores.of(steep ? less(slope, values) : values), own), time);
            units.add(inUnits, time);
        }
    }

    private static Series less(double slope, Series values) {
        return values.withValues(Vectors.of(
                values.size(), row -> values.value(row) - slope * ((double) values.day(row) - values.day(0))));
    }

    /** A wild day is taken for a typing error, unless it is in an event's own week, where it may be the effect. */
    private static Series tamedAwayFrom(List<Interval> events, Series values) {
        Series tamed = WildDays.tamed(values);
        IntPredicate struck =
                day -> events.stream().anyMatch(event -> day >= event.first() && (long) day - event.first() < WEEK);
        return values.withValues(
                Vectors.of(values.size(), row -> (struck.test(values.day(row)) ? values : tamed).value(row)));
    }

    /** There are none if nobody has an event. */
    Optional<Effects> effects() {
        return marked == 0
                ? Optional.empty()
                : Optional.of(new Effects(
                        series,
                        participants,
                        events,
                        lag,
                        found,
                        expected,
                        WEEKS.stream().map(scores::in).toList(),
                        WEEKS.stream().map(units::in).toList(),
                        DAYS.stream().map(scores::in).toList(),
                        cautions()));
    }

    private List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        scores.between(RECENT, EARLY)
                .filter(bend -> bend.p() <= AdjustedTest.LEVEL)
                .ifPresent(
                        bend -> cautions.add(
                                series + " was " + (bend.estimate() > 0 ? "rising" : "falling")
                                        + " beyond its straight trend in the weeks before the events, so a curved course may pass for an effect"));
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
