package io.hotspots.core.internal.summary;

import static java.util.Objects.requireNonNull;

import io.hotspots.core.internal.inference.AdjustedTest;
import io.hotspots.core.internal.inference.StudentTest;
import io.hotspots.core.internal.panel.DistributedLags;
import io.hotspots.core.internal.panel.PanelMember;
import io.hotspots.core.internal.panel.Residuals;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Each measure's lags, and which series comes first. */
final class LeadsAndLags {
    /** The lags that are reported run from this many days before to as many after. */
    private static final int REACH = 3;

    private final Map<String, DistributedLags> regressions = new LinkedHashMap<>();
    private final Map<String, StudyAnswers.Lags> lags = new LinkedHashMap<>();

    private record Lag(String measure, int days) {}

    /** Takes each series' residual scores on its own days. The p-values are adjusted over the lags and the measures. */
    LeadsAndLags(Map<PanelMember, Residuals> ys, Map<String, Map<PanelMember, Residuals>> xs) {
        xs.forEach((name, x) -> DistributedLags.of(ys, x).ifPresent(regression -> regressions.put(name, regression)));
        Map<Lag, StudentTest> coefficients = new LinkedHashMap<>();
        Map<Lag, StudentTest> asymmetries = new LinkedHashMap<>();
        regressions.forEach((name, regression) -> {
            DistributedLags.Fit fit = regression.fit(REACH);
            fit.coefficients().forEach((lag, test) -> coefficients.put(new Lag(name, lag), test));
            fit.asymmetries().forEach((lag, test) -> asymmetries.put(new Lag(name, lag), test));
        });
        Map<Lag, AdjustedTest> sizes = AdjustedTest.family(coefficients);
        Map<Lag, AdjustedTest> leads = AdjustedTest.family(asymmetries);
        regressions
                .keySet()
                .forEach(name -> lags.put(name, new StudyAnswers.Lags(of(name, sizes), clearest(of(name, leads)))));
    }

    private static Map<Integer, AdjustedTest> of(String measure, Map<Lag, AdjustedTest> tests) {
        Map<Integer, AdjustedTest> own = new TreeMap<>();
        tests.forEach((lag, test) -> {
            if (lag.measure.equals(measure)) {
                own.put(lag.days, test);
            }
        });
        return own;
    }

    private static OptionalInt clearest(Map<Integer, AdjustedTest> asymmetries) {
        return asymmetries.entrySet().stream()
                .filter(lag -> lag.getValue().isClear())
                .sorted(Comparator.comparingDouble(lag -> lag.getValue().test().p()))
                .mapToInt(Map.Entry::getKey)
                .findFirst();
    }

    Map<String, StudyAnswers.Lags> byMeasure() {
        return lags;
    }

    /**
     * The lead that the summaries are told of, or 0. A lead just beyond the reported lags, or one that is clear only for
     * this measure alone, would mislead them as much as one that is claimed.
     */
    int suspected(String measure) {
        DistributedLags regression = regressions.get(measure);
        return regression == null
                ? 0
                : requireNonNull(lags.get(measure))
                        .lead()
                        .orElseGet(() -> clearest(AdjustedTest.family(
                                        regression.fit(DistributedLags.FURTHEST).asymmetries()))
                                .orElse(0));
    }
}
