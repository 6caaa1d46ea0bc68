package io.hotspots.report.internal.analyze.section;

import io.hotspots.report.internal.analyze.words.EstimateWords;
import io.hotspots.report.internal.analyze.words.MeasureWords;
import java.util.List;
import java.util.OptionalInt;

/** One measure's lags with their intervals, in the coordinates of the template's SVG. */
record LagPlot(String x, double zero, List<PlotAxis.Tick> ticks, List<Dot> dots) {
    private static final int MIDDLE = 140;
    private static final int DAY = 30;
    private static final int TOP = 8;
    private static final int BOTTOM = 108;

    /** A lag. The days before Y are on the left. */
    record Dot(int at, int day, double y, double low, double high, boolean lead, String title) {}

    /** The plots of the measures that have lags, on one scale. */
    static List<LagPlot> of(List<MeasureWords> measures) {
        double reach = measures.stream()
                .flatMap(measure -> measure.figures().lags().stream())
                .mapToDouble(
                        lag -> Math.max(-lag.estimate().from(), lag.estimate().to()))
                .reduce(0.1, Math::max);
        PlotAxis axis = new PlotAxis(-reach, reach, BOTTOM, TOP);
        return measures.stream()
                .map(MeasureWords::figures)
                .filter(one -> !one.lags().isEmpty())
                .map(one -> new LagPlot(
                        one.x(),
                        axis.at(0),
                        axis.ticks(),
                        one.lags().stream()
                                .map(lag -> new Dot(
                                        MIDDLE - DAY * lag.lag(),
                                        -lag.lag(),
                                        axis.at(lag.estimate().value()),
                                        axis.at(lag.estimate().from()),
                                        axis.at(lag.estimate().to()),
                                        one.lead().equals(OptionalInt.of(lag.lag())),
                                        EstimateWords.scaled(lag.estimate()).inFull()))
                                .toList()))
                .toList();
    }
}
