package io.hotspots.report.internal.analyze.section;

import io.hotspots.core.Association;
import io.hotspots.core.Estimate;
import io.hotspots.report.internal.analyze.words.MeasureRanking;
import io.hotspots.report.internal.analyze.words.MeasureWords;
import io.hotspots.report.internal.format.Decimals;
import io.hotspots.report.internal.format.Wording;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The three figures of every measure, side by side. Places are percentages of a column's width. */
final class MeasurePlot {
    /** An estimate with its interval. */
    record Range(double at, double left, double width, String label, boolean clear, String title) {}

    /** The hotspots that were seen, beside those that chance gives. */
    record Bars(
            double solid,
            double unfirm,
            double chance,
            int seen,
            String expected,
            String p,
            boolean clear,
            String title) {}

    record Row(String x, List<Range> daily, List<Range> slow, List<Bars> bars) {}

    private final List<MeasureWords> measures;
    private final double reach;
    private final double most;

    MeasurePlot(MeasureRanking ranking) {
        measures = ranking.measures();
        double farthest = figures()
                .flatMap(one -> Stream.concat(one.daily().stream(), one.slow().stream()))
                .mapToDouble(one -> Math.max(-one.from(), one.to()))
                .reduce(0.1, Math::max);
        reach = Math.ceil(10 * farthest) / 10;
        most = figures()
                .mapToDouble(one -> Math.max(one.hotspots(), one.expected().orElse(0)))
                .reduce(1, Math::max);
    }

    Map<String, Object> model() {
        return Map.of(
                "low", Wording.signed(-reach),
                "high", Wording.signed(reach),
                "anyUnfirm", figures().anyMatch(one -> unfirm(one) > 0),
                "rows", measures.stream().map(this::row).toList());
    }

    private Stream<Association> figures() {
        return measures.stream().map(MeasureWords::figures);
    }

    private Row row(MeasureWords words) {
        Association one = words.figures();
        Bars bars = new Bars(
                percent((one.hotspots() - unfirm(one)) / most),
                percent(unfirm(one) / most),
                percent(one.expected().orElse(0) / most),
                one.hotspots(),
                one.expected().isPresent() ? Wording.expected(one.expected().getAsDouble()) : "",
                one.adjustedP().isPresent()
                        ? (measures.size() > 1 ? "adjusted " : "")
                                + Wording.pIs(one.adjustedP().getAsDouble())
                        : "not tested",
                words.changesTogether(),
                words.atChanges(true));
        return new Row(
                one.x(),
                one.daily().stream().map(part -> range(part, words.daily())).toList(),
                one.slow().stream().map(part -> range(part, words.slow())).toList(),
                words.countsPairs() ? List.of(bars) : List.of());
    }

    private Range range(Estimate one, String title) {
        return new Range(
                percent((one.value() + reach) / (2 * reach)),
                percent((one.from() + reach) / (2 * reach)),
                percent((one.to() - one.from()) / (2 * reach)),
                Wording.signed(one.value()),
                one.isClear(),
                title);
    }

    private static int unfirm(Association one) {
        return one.hotspots() - one.firm().orElse(one.hotspots());
    }

    private static double percent(double share) {
        return Decimals.tenths(100 * share);
    }
}
