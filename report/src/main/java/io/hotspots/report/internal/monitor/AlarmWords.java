package io.hotspots.report.internal.monitor;

import io.hotspots.api.Monitor;
import io.hotspots.api.Shift;
import io.hotspots.core.Alarm;
import io.hotspots.report.internal.format.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an alarm says has moved. Values rise or fall; they never improve, since scales run both ways. */
record AlarmWords(Alarm alarm) {
    private static final double MOST_OF_A_MOVE = 0.9;
    private static final int MOST_MEASURES = 5;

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

    /** Whether the level rose or fell; empty where something else moved, or nothing clearly. */
    Optional<Boolean> levelRose() {
        return Optional.ofNullable(direction())
                .filter(unused -> alarm.aspect() == Monitor.Aspect.MEAN)
                .map("up"::equals);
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
        return "before: " + side(alarm.before()) + "; since: " + side(alarm.since())
                + (alarm.withoutRhythm() ? "; both without the weekly rhythm" : "");
    }

    /** For an alarm in the index, the measures that make up most of its move. */
    Optional<String> measures() {
        List<String> named = new ArrayList<>();
        double told = 0;
        for (Alarm.Measure measure : alarm.measures()) {
            if (told < MOST_OF_A_MOVE && named.size() < MOST_MEASURES) {
                AlarmDigits digits = new AlarmDigits(Math.abs(measure.since() - measure.before()));
                named.add(measure.series() + (measure.since() > measure.before() ? " rose" : " fell") + " from "
                        + digits.show(measure.before()) + " to " + digits.show(measure.since()) + " ("
                        + Math.round(100 * measure.share()) + "%)");
                told += measure.share();
            }
        }
        int more = alarm.measures().size() - named.size();
        return named.isEmpty()
                ? Optional.empty()
                : Optional.of("behind it: " + String.join(", ", named) + (more > 0 ? ", and " + more + " more" : ""));
    }

    private String side(Alarm.Stretch stretch) {
        AlarmDigits digits = AlarmDigits.of(alarm);
        return "mean " + digits.show(stretch.mean()) + ", SD " + digits.show(Math.sqrt(stretch.variance())) + " on "
                + Wording.count(stretch.days(), "day");
    }
}
