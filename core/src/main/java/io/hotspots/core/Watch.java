package io.hotspots.core;

import io.hotspots.core.internal.monitor.SeriesWatch;
import io.hotspots.core.internal.suspect.SeriesScreen;
import java.util.List;
import java.util.Optional;

/**
 * One series of one person, fed a day at a time. It comes from {@link Monitoring#watch}, and is for one thread.
 *
 * <p>The first observed days are the baseline. After an alarm, a new baseline begins at the alarm's onset. Suspect values
 * are set aside, as far as the days so far show them.
 */
public final class Watch {
    private final SeriesScreen screen;
    private final SeriesWatch charts;
    private long lastDay = Long.MIN_VALUE;

    Watch(SeriesScreen screen, SeriesWatch charts) {
        this.screen = screen;
        this.charts = charts;
    }

    /**
     * Takes a day.
     *
     * @param day a day after the last one given: an epoch day, or a day of the study
     * @param value its final value; NaN marks a missing day, which may as well be left out
     * @return the alarm that the day raises, if any
     * @throws IllegalArgumentException if the day is out of order, or the value is beyond
     *     {@link Participant#LARGEST_VALUE}
     * @throws io.hotspots.api.PluginException if the monitor or a feature fails; the watch is then of no more use
     */
    public Optional<Alarm> add(int day, double value) {
        String series = screen.name();
        if (day <= lastDay) {
            throw new IllegalArgumentException(series + ": days must ascend, but " + day + " follows " + lastDay);
        }
        if (Math.abs(value) > Participant.LARGEST_VALUE) {
            throw new IllegalArgumentException(
                    series + ": the value of day " + day + " is beyond " + Participant.LARGEST_VALUE + "; rescale it");
        }
        lastDay = day;
        if (Double.isNaN(value)) {
            return Optional.empty();
        }
        screen.add(day, value);
        return charts.advance().map(exceedance -> Alarm.of(exceedance, day, "", List.of()));
    }

    /** {@return the observed days that the baseline still needs; 0 once the next day can raise an alarm} */
    public int baselineLeft() {
        return charts.baselineLeft();
    }
}
