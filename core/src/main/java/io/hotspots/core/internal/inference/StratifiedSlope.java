package io.hotspots.core.internal.inference;

import io.hotspots.stats.Vectors;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.Precision;

/**
 * The least-squares slope of people's values on one regressor, with a level for each stratum. For an indicator it is the
 * difference between two groups.
 *
 * <p>Two intervals are made, and the wider is taken. One has the usual pooled variance, which holds where the groups are
 * alike, even if a small one happens to show no spread. The other has the HC2 variance with Bell and McCaffrey's degrees
 * of freedom, as Welch's test does, and holds where the spreads differ.
 *
 * <p>Where the regressor never varies within a stratum, as in a cluster-randomised trial, the strata's means are the units.
 * Otherwise the slope rests only on the people of the strata in which it varies.
 */
public final class StratifiedSlope {
    /** A unit with a leverage of 1 decides the slope alone, and leaves no residual to judge it by. */
    private static final double MOST_LEVERAGE = 1 - 1e-9;

    /** Numbers that differ by a smaller share are the same but for rounding. */
    private static final double ROUNDING = 1e-12;

    private StratifiedSlope() {}

    /** One person. */
    public record Unit(String stratum, double regressor, double value) {}

    /** A unit less the means of its stratum, which has a number and a size. */
    private record Centred(int stratum, int size, double x, double y) {}

    /** There is none where the people are too few, or all have the same value. */
    public static Optional<StudentTest> of(List<Unit> people) {
        if (people.size() < StudentTest.FEWEST_PEOPLE || !varies(people, Unit::value)) {
            return Optional.empty();
        }
        Collection<List<Unit>> strata = people.stream()
                .collect(Collectors.groupingBy(Unit::stratum, TreeMap::new, Collectors.toList()))
                .values();
        int compared = strata.stream()
                .filter(stratum -> varies(stratum, Unit::regressor))
                .mapToInt(List::size)
                .sum();
        if (compared > 0) {
            return fit(strata.stream().filter(stratum -> stratum.size() > 1).toList(), compared);
        }
        List<Unit> means = strata.stream()
                .map(stratum -> new Unit("", stratum.get(0).regressor, mean(stratum, Unit::value)))
                .toList();
        return varies(means, Unit::regressor) ? fit(List.of(means), people.size()) : Optional.empty();
    }

    private static Optional<StudentTest> fit(List<List<Unit>> strata, int people) {
        List<Centred> units = new ArrayList<>();
        for (int s = 0; s < strata.size(); s++) {
            List<Unit> stratum = strata.get(s);
            double x = mean(stratum, Unit::regressor);
            double y = mean(stratum, Unit::value);
            for (Unit unit : stratum) {
                units.add(new Centred(s, stratum.size(), unit.regressor - x, unit.value - y));
            }
        }
        int freedom = units.size() - strata.size() - 1;
        double sxx = units.stream().mapToDouble(unit -> unit.x * unit.x).sum();
        double slope = units.stream().mapToDouble(unit -> unit.x * unit.y).sum() / sxx;
        double squares = 0;
        double robust = 0;
        // With d = q^2 / (1 - h) and q = x / sqrt(sxx), the freedom is 1 / trace((D (I - H))^2).
        double trace = 0;
        double along = 0;
        double[] within = new double[strata.size()];
        double[] across = new double[strata.size()];
        for (Centred unit : units) {
            double q = unit.x / Math.sqrt(sxx);
            double leverage = 1.0 / unit.size + q * q;
            if (!(leverage < MOST_LEVERAGE)) {
                return Optional.empty();
            }
            double residual = unit.y - slope * unit.x;
            double d = q * q / (1 - leverage);
            squares += residual * residual;
            robust += d * residual * residual;
            trace += d * d * (1 - 2 * leverage);
            along += d * q * q;
            within[unit.stratum] += d / unit.size;
            across[unit.stratum] += d * q / Math.sqrt(unit.size);
        }
        trace += Vectors.dot(within, within) + 2 * Vectors.dot(across, across) + along * along;
        StudentTest pooled = new StudentTest(people, slope, Math.sqrt(squares / freedom / sxx), freedom);
        StudentTest welch = new StudentTest(people, slope, Math.sqrt(robust / sxx), 1 / trace);
        return Optional.of(welch.to() > pooled.to() ? welch : pooled);
    }

    private static boolean varies(List<Unit> units, ToDoubleFunction<Unit> part) {
        return units.stream()
                .anyMatch(unit -> !Precision.equalsWithRelativeTolerance(
                        part.applyAsDouble(unit), part.applyAsDouble(units.get(0)), ROUNDING));
    }

    private static double mean(List<Unit> units, ToDoubleFunction<Unit> part) {
        return units.stream().mapToDouble(part).sum() / units.size();
    }
}
