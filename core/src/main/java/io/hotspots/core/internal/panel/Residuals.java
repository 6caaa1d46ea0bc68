package io.hotspots.core.internal.panel;

import io.hotspots.api.Series;
import io.hotspots.core.internal.inference.StudentTest;
import io.hotspots.stats.Normal;
import io.hotspots.stats.Vectors;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is a person's own in one or more variables, on the days that have them all and every covariate. Taken out are the
 * cohort's {@link CommonCourse}, the person's mean on each day of the week, and their own regression on the covariates. A
 * covariate enters both as it is and as normal scores, so that an effect need be straight on only one of those scales.
 */
public final class Residuals {
    private static final int FEWEST_DAYS = 10;
    private static final int WEEK = 7;

    /** A series with less than this share of its variance left is explained by what was taken out before it. */
    private static final double LEAST_VARIANCE = 1e-3;

    final List<DailyValues> variables;
    private final CommonCourse course;
    private final int place;

    /** The share of the variance that the covariates leave. */
    private final double beyondCovariates;

    /** The mean of {@link #retained}; NaN until it is first needed. */
    private double worth = Double.NaN;

    /** Takes the variables and then the covariates, and each variable's sum of squares before anything was taken out. */
    private Residuals(List<DailyValues> columns, double[] before, CommonCourse course, int place) {
        int count = before.length;
        this.course = course;
        this.place = place;
        variables = List.copyOf(columns.subList(0, count));
        columns.forEach(column -> centreWeekdays(column.values));
        int days = variables.get(0).observed();
        int used = 0;
        for (int k = count; k < columns.size() && WEEK + 2 * used < days; k++) {
            float[] covariate = columns.get(k).values;
            double squares = product(covariate, covariate);
            if (squares > LEAST_VARIANCE * days) {
                used++;
                for (DailyValues other : columns) {
                    if (other.values != covariate) {
                        subtract(other.values, product(other.values, covariate) / squares, covariate);
                    }
                }
            }
        }
        for (int k = 0; k < count; k++) {
            float[] values = variables.get(k).values;
            // Of a copy of the calendar or of a covariate only rounding is left, which would be tested as if it were
            // data.
            if (product(values, values) < LEAST_VARIANCE * before[k]) {
                subtract(values, 1, values);
            }
        }
        beyondCovariates = 1 - (double) used / (days - WEEK);
    }

    /** The residuals of normal scores, for each person who has enough days on which the variables vary. */
    public static Map<PanelMember, Residuals> ofScores(
            List<PanelMember> people, List<String> names, List<String> covariates) {
        return of(people, names, covariates, false);
    }

    /** The residuals of one variable in its own units. */
    public static Map<PanelMember, Residuals> inUnits(List<PanelMember> people, String name, List<String> covariates) {
        return of(people, List.of(name), covariates, true);
    }

    private static Map<PanelMember, Residuals> of(
            List<PanelMember> people, List<String> names, List<String> covariates, boolean units) {
        int count = names.size();
        List<String> all = Stream.concat(names.stream(), covariates.stream()).toList();
        List<PanelMember> members = new ArrayList<>();
        List<List<DailyValues>> tables = new ArrayList<>();
        for (PanelMember person : people) {
            List<Series> series = person.onSharedDays(all);
            List<Series> variables = series.subList(0, count);
            if (series.get(0).size() >= FEWEST_DAYS && variables.stream().noneMatch(Series::isConstant)) {
                members.add(person);
                tables.add(Stream.concat(
                                variables.stream()
                                        .map(one -> units
                                                ? DailyValues.deviations(one)
                                                : DailyValues.standardised(Normal.scores(one))),
                                series.stream()
                                        .skip(count)
                                        .flatMap(one -> Stream.of(one, Normal.scores(one)))
                                        .map(DailyValues::standardised))
                        .toList());
            }
        }
        Map<PanelMember, Residuals> residuals = new LinkedHashMap<>();
        if (members.size() >= StudentTest.FEWEST_PAIRS) {
            List<DailyValues> first = tables.stream().map(table -> table.get(0)).toList();
            DailyValues.shareUnit(first);
            List<double[]> before = tables.stream()
                    .map(table -> Vectors.of(count, k -> product(table.get(k).values, table.get(k).values)))
                    .toList();
            CommonCourse course = new CommonCourse(members, first);
            IntStream.range(0, tables.get(0).size())
                    .forEach(k -> course.remove(
                            tables.stream().map(table -> table.get(k).values).toList()));
            for (int i = 0; i < members.size(); i++) {
                residuals.put(members.get(i), new Residuals(tables.get(i), before.get(i), course, i));
            }
        }
        return residuals;
    }

    /** The residuals of the variable at an index. */
    public Series series(int variable) {
        return variables.get(variable).centred();
    }

    /** On each day, the share of the person's own variance that the common course and the covariates leave. */
    public Series retained() {
        double[] left = course.left(place);
        return variables.get(0).series(t -> left[t] * beyondCovariates);
    }

    /** People's residuals hold a little of each other's, so their figures are worth only the share that was retained. */
    public static double worth(Collection<Residuals> people) {
        return people.stream().mapToDouble(Residuals::worth).average().orElse(1);
    }

    /** The same of one person. */
    public double worth() {
        if (Double.isNaN(worth)) {
            double[] shares = retained().values();
            worth = Vectors.sum(shares) / shares.length;
        }
        return worth;
    }

    private static void centreWeekdays(float[] values) {
        for (int weekday = 0; weekday < WEEK; weekday++) {
            double sum = 0;
            int count = 0;
            for (int t = weekday; t < values.length; t += WEEK) {
                if (!Float.isNaN(values[t])) {
                    sum += values[t];
                    count++;
                }
            }
            for (int t = weekday; t < values.length; t += WEEK) {
                values[t] -= (float) (sum / count);
            }
        }
    }

    private static double product(float[] a, float[] b) {
        double sum = 0;
        for (int t = 0; t < a.length; t++) {
            sum += Float.isNaN(a[t]) ? 0 : a[t] * b[t];
        }
        return sum;
    }

    private static void subtract(float[] values, double slope, float[] covariate) {
        for (int t = 0; t < values.length; t++) {
            values[t] -= (float) (slope * covariate[t]);
        }
    }
}
