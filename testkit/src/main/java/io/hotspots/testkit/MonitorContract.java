package io.hotspots.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.hotspots.api.Monitor;
import io.hotspots.api.Monitor.Signal;
import io.hotspots.api.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What every {@link Monitor} must do. Extend it in your tests, and supply the plugin. */
public abstract class MonitorContract extends PluginContract<Monitor> {
    private static final int BASELINE = 28;
    private static final int SHORTEST_BASELINE = 10;

    /** Creates the test. */
    protected MonitorContract() {}

    /**
     * A day's signal is the same whatever follows that day. A chart is handed no later value, so it could learn of one
     * only by remembering another replay. Each beginning of a record is therefore replayed alone, then with each of two
     * futures, and then alone again; and the signals up to the fork must never differ.
     */
    @Test
    public void cannotSeeTheFuture() {
        Monitor monitor = plugin();
        for (int fork = BASELINE + 1; fork < Samples.ROWS; fork += 6) {
            double[] calm = Samples.noise("y", Samples.ROWS, fork).values();
            double[] stormy = calm.clone();
            for (int row = fork; row < stormy.length; row++) {
                stormy[row] *= 3;
            }
            double[] past = Arrays.copyOf(calm, fork);
            List<Signal> blind = replay(monitor, past, BASELINE);
            for (double[] record : List.of(stormy, past, calm, past)) {
                assertEquals(
                        blind,
                        replay(monitor, record, BASELINE).subList(0, blind.size()),
                        "the signals of the first " + fork + " days depend on more than those days");
            }
        }
    }

    /** Charts that run side by side, as those of a cohort do, give what each gives alone. */
    @Test
    public void keepsItsChartsApart() {
        Monitor monitor = plugin();
        double[] own = Samples.shifted("y", 1).values();
        double[] other = Samples.noise("x", Samples.ROWS, 2).values();
        List<Signal> alone = replay(monitor, own, BASELINE);
        Monitor.Chart first = monitor.start(Arrays.copyOf(own, BASELINE), checkedArguments());
        Monitor.Chart second = monitor.start(Arrays.copyOf(other, BASELINE), checkedArguments());
        for (int row = BASELINE; row < own.length; row++) {
            second.next(other[row]);
            assertEquals(alone.get(row - BASELINE), first.next(own[row]), "one chart disturbed another");
        }
    }

    /** The statistic is the same in other units, since its limit comes from simulated series in units of their own. */
    @Test
    public void ignoresUnitsAndOffset() {
        Series series = Samples.shifted("y", 3);
        List<Signal> plain = replay(plugin(), series.values(), BASELINE);
        for (double factor : new double[] {1e-6, 1e6}) {
            List<Signal> scaled = replay(
                    plugin(), Samples.inUnits(series, factor, -100 * factor).values(), BASELINE);
            for (int day = 0; day < plain.size(); day++) {
                Samples.assertClose(plain.get(day).statistic(), scaled.get(day).statistic(), 1e-6, "in other units");
            }
        }
    }

    /** Equal answers are ordinary. They give valid signals, as does the first other answer after them. */
    @Test
    public void handlesFlatAndShortBaselines() {
        double[] values = Samples.flat("y", Samples.ROWS).values();
        Arrays.fill(values, Samples.CHANGE + 1, values.length, 4);
        replay(plugin(), values, SHORTEST_BASELINE);
        replay(plugin(), Samples.noise("y", Samples.ROWS, 4).values(), SHORTEST_BASELINE);
    }

    /** A huge change in level and spread gives a greater statistic than any day before it. */
    @Test
    public void respondsToAChange() {
        List<Signal> signals = replay(plugin(), Samples.shifted("y", 5).values(), BASELINE);
        int calm = Samples.CHANGE + 1 - BASELINE;
        assertTrue(
                greatest(signals.subList(calm, signals.size())) > greatest(signals.subList(0, calm)),
                "the statistic did not rise after a change");
    }

    private static double greatest(List<Signal> signals) {
        return signals.stream().mapToDouble(Signal::statistic).max().orElseThrow();
    }

    private List<Signal> replay(Monitor monitor, double[] values, int baseline) {
        Monitor.Chart chart = monitor.start(Arrays.copyOf(values, baseline), checkedArguments());
        List<Signal> signals = new ArrayList<>();
        for (int row = baseline; row < values.length; row++) {
            Signal signal = chart.next(values[row]);
            assertTrue(signal.days() <= row, "a change was put before the first value");
            signals.add(signal);
        }
        return signals;
    }
}
