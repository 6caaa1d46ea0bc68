package io.hotspots.report.internal.monitor;

import io.hotspots.core.Alarm;
import io.hotspots.report.internal.format.Decimals;
import java.util.Locale;

/** Rounds the numbers of one series alike: to two digits of a scale, such as the size of a change. */
record AlarmDigits(double scale) {
    static AlarmDigits of(Alarm alarm) {
        return new AlarmDigits(Math.max(
                Math.abs(alarm.since().mean() - alarm.before().mean()),
                Math.sqrt(Math.max(alarm.before().variance(), alarm.since().variance()))));
    }

    String show(double value) {
        if (scale < 1e-6 || Math.abs(value) >= 1e15) {
            return String.format(Locale.ROOT, "%.4g", value);
        }
        return Decimals.grouped(value, Math.max(0, 1 - (int) Math.floor(Math.log10(scale))));
    }
}
