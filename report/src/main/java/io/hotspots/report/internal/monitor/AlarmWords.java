package io.hotspots.report.internal.monitor;

import io.hotspots.api.Monitor;
import io.hotspots.api.Shift;
import io.hotspots.core.Alarm;
import io.hotspots.report.internal.format.Wording;
import org.jspecify.annotations.Nullable;

/** What an alarm says has moved. Values rise or fall; they never improve, since scales run both ways. */
record AlarmWords(Alarm alarm) {
    /** The series and the feature, such as "stress mean" or "steps correlation with stress". */
    String subject() {
        Shift shift = alarm.shift();
        int partner = shift.series().length() - alarm.series().length() - 1;
        return alarm.series() + " " + shift.display().label()
                + (partner > 0 ? " with " + shift.series().substring(0, partner) : "");
    }

    /** {@code up} or {@code down}; null where nothing clearly moved. */
    @Nullable
    String direction() {
        Shift.Display shown = alarm.shift().display();
        return !alarm.shift().moved() ? null : shown.after() > shown.before() ? "up" : "down";
    }

    String sentence() {
        Shift.Display shown = alarm.shift().display();
        boolean other = alarm.aspect() == Monitor.Aspect.OTHER;
        if (direction() == null) {
            return alarm.series() + " passed the monitor's limit with little change in "
                    + (other ? shown.label() : "mean or spread");
        }
        AlarmDigits digits = other ? new AlarmDigits(Math.abs(shown.after() - shown.before())) : AlarmDigits.of(alarm);
        return subject() + ("up".equals(direction()) ? " rose" : " fell") + " from " + digits.show(shown.before())
                + " to " + digits.show(shown.after());
    }

    /** The values on both sides of the onset. */
    String sides() {
        return "before: " + side(alarm.before()) + "; since: " + side(alarm.since());
    }

    private String side(Alarm.Stretch stretch) {
        AlarmDigits digits = AlarmDigits.of(alarm);
        return "mean " + digits.show(stretch.mean()) + ", SD " + digits.show(Math.sqrt(stretch.variance())) + " on "
                + Wording.count(stretch.days(), "day");
    }
}
