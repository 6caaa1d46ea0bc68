package io.hotspots.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Hotspot;
import io.hotspots.api.HotspotRule;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a {@link HotspotRule} must do. */
public abstract class RuleContract extends PluginContract<HotspotRule> {
    private static final double THRESHOLD = 3;

    /** For subclasses. */
    protected RuleContract() {}

    /** The same evidence gives the same hotspots. */
    @Test
    public void isDeterministic() {
        assertEquals(find(Samples.ROWS, 60, 1), find(Samples.ROWS, 60, 1), "the hotspots differ between calls");
    }

    /** Without any sign of change there is no hotspot. */
    @Test
    public void findsNothingInFlatInput() {
        assertEquals(List.of(), find(Samples.ROWS, -100, 1), "hotspots without any change");
    }

    /** Changes at the very ends of a short series, and a run whose X was too short to analyse, are handled. */
    @Test
    public void handlesShortInput() {
        find(9, 1, 1);
        find(9, 8, 1);
        find(new Found(detection("y", 9, 4, 1), List.of(), List.of()));
    }

    /** The hotspots are the same in any units of the data. */
    @Test
    public void ignoresUnits() {
        assertEquals(
                periods(find(Samples.ROWS, 60, 1)),
                periods(find(Samples.ROWS, 60, 1e-9)),
                "the hotspots in other units");
    }

    private static List<Interval> periods(List<Hotspot> hotspots) {
        return hotspots.stream().map(Hotspot::period).toList();
    }

    private List<Hotspot> find(int rows, int day, double unit) {
        List<Detection> x = List.of(detection("x", rows, Math.min(day + 2, rows - 1), unit));
        return find(new Found(detection("y", rows, day, unit), x, x));
    }

    private List<Hotspot> find(Found evidence) {
        List<Hotspot> hotspots = plugin().find(evidence, checkedArguments());
        Interval days = new Interval(1, evidence.anchor.curve().size());
        assertTrue(periods(hotspots).stream().allMatch(days::overlaps), "a hotspot holds no analysed day");
        return hotspots;
    }

    /** A peak with its change at a day, or neither where that day lies before the first. */
    private static Detection detection(String series, int rows, int day, double unit) {
        double[] curve = IntStream.rangeClosed(1, rows)
                .mapToDouble(t -> Math.max(0, 8 - Math.abs(t - day)))
                .toArray();
        Shift shift =
                new Shift(series, "mean", 2 * unit, 4 * unit, 8, true, new Shift.Display("mean", 2 * unit, 4 * unit));
        List<Change> changes = day < 1
                ? List.of()
                : List.of(new Change(
                        day,
                        8,
                        new Interval(Math.max(1, day - 3), Math.min(rows, day + 3)),
                        OptionalDouble.of(0.001),
                        List.of(shift)));
        return Detection.of(series + ".mean", List.of(series), Series.of(series, curve), THRESHOLD, changes);
    }

    private record Found(Detection anchor, List<Detection> cross, List<Detection> passive)
            implements HotspotRule.Evidence {}
}
