package io.hotspots.report.internal.monitor;

import io.hotspots.core.Alarm;
import java.math.BigDecimal;
import java.math.RoundingMode;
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
        int decimals = Math.max(0, 1 - (int) Math.floor(Math.log10(scale)));
        // String.format would take much of the time of writing a large report.
        String plain = BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
        StringBuilder text = new StringBuilder(plain);
        int first = plain.startsWith("-") ? 1 : 0;
        for (int at = plain.length() - (decimals == 0 ? 0 : decimals + 1) - 3; at > first; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }
}
