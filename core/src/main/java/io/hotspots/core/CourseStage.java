package io.hotspots.core;

import io.hotspots.api.Course;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.SettingException;
import io.hotspots.api.Smoother;
import io.hotspots.api.Spell;
import io.hotspots.core.internal.plan.Plan;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.plugin.Guard;
import io.hotspots.stats.PeriodContrast;
import io.hotspots.stats.Vectors;
import io.hotspots.stats.WildDays;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** Runs a smoother on each of a person's series, and puts numbers to its spells. */
final class CourseStage {
    private CourseStage() {}

    /** A person has one course for each series, however many analyses there are. */
    static void requireOneSmoother(List<Plan> plans) {
        List<String> named = plans.stream()
                .flatMap(plan -> plan.smoother.stream())
                .map(Bound::toString)
                .distinct()
                .toList();
        if (named.size() > 1) {
            throw new SettingException("the analyses name the smoothers " + String.join(" and ", named)
                    + ", but a series has one course; name one smoother at the top of the recipe");
        }
    }

    /**
     * The course of each series that has a row.
     *
     * @param selfReports Y, and then any further self-reports
     */
    static List<SeriesCourse> apply(Bound<Smoother> smoother, List<Series> selfReports, List<Series> measures) {
        List<Series> observed =
                measures.stream().filter(series -> series.size() > 0).toList();
        List<SeriesCourse> courses = new ArrayList<>();
        for (int j = 0; j < selfReports.size(); j++) {
            if (selfReports.get(j).size() > 0) {
                courses.add(course(smoother, selfReports.get(j), j == 0 ? observed : List.of()));
            }
        }
        observed.forEach(series -> courses.add(course(smoother, series, List.of())));
        return courses;
    }

    private static SeriesCourse course(Bound<Smoother> smoother, Series series, List<Series> measures) {
        Course course = smoother.call((plugin, arguments) -> plugin.smooth(series, arguments));
        Guard.require(
                course.level().hasSameDays(series), smoother.name(), "must return a course on the days of the series");
        double usual = course.usual();
        if (course.spells().isEmpty()) {
            return new SeriesCourse(series, course, usual, List.of());
        }
        Series tamed = WildDays.tamed(series, WildDays.MOST_IN_A_MEAN);
        Function<Spell, Double> during = spell -> mean(tamed.within(spell.period()));
        // A smoother may work on ranks. A spell is told only where the days' own mean bears it out.
        List<Spell> spells = course.spells().stream()
                .filter(spell -> spell.direction().sign() * (during.apply(spell) - usual) > 0)
                .toList();
        List<Comparison> comparisons =
                measures.stream().map(x -> new Comparison(x, spells)).toList();
        return new SeriesCourse(
                series,
                course,
                usual,
                spells.stream()
                        .map(spell -> new SeriesSpell(
                                series.name(),
                                spell.period(),
                                spell.direction(),
                                usual,
                                during.apply(spell),
                                spell.probability(),
                                comparisons.stream()
                                        .flatMap(one -> one.in(spell.period()).stream())
                                        .toList()))
                        .toList());
    }

    /** NaN where the series has none of the days. */
    private static double mean(Series series) {
        return Vectors.sum(series.values()) / series.size();
    }

    /** One measure, set against the spells of Y. */
    private static final class Comparison {
        private static final double LEAST_ORDINARY_SHARE = 0.25;

        private final Series tamed;
        /** The days outside every spell, if there are enough of them. */
        private final Optional<Series> ordinary;

        private final PeriodContrast contrast;

        Comparison(Series measure, List<Spell> spells) {
            tamed = WildDays.tamed(measure, WildDays.MOST_IN_A_MEAN);
            int[] sides = new int[measure.size()];
            for (Spell spell : spells) {
                int last = measure.rowUpTo(spell.period().last());
                for (int row = measure.rowFrom(spell.period().first()); row <= last; row++) {
                    sides[row] = spell.direction().sign();
                }
            }
            IntUnaryOperator side = day -> sides[measure.rowOf(day)];
            ordinary = Optional.of(tamed.onDays(day -> side.applyAsInt(day) == 0))
                    .filter(days -> days.size() >= LEAST_ORDINARY_SHARE * sides.length);
            contrast = new PeriodContrast(tamed, side);
        }

        /** Empty where the measure has no day in the period, or none to compare it with. */
        Optional<SeriesSpell.Measure> in(Interval period) {
            Series reference = ordinary.orElseGet(() -> tamed.onDays(day -> !period.contains(day)));
            double usual = mean(reference);
            double during = mean(tamed.within(period));
            return Double.isNaN(during - usual)
                    ? Optional.empty()
                    : Optional.of(new SeriesSpell.Measure(
                            tamed.name(), usual, during, contrast.pValue(period, reference, during - usual)));
        }
    }
}
