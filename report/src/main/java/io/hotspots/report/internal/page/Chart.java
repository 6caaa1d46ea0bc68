package io.hotspots.report.internal.page;

import com.fasterxml.jackson.annotation.JsonValue;
import io.hotspots.api.Interval;
import io.hotspots.report.internal.format.Wording;
import java.util.List;

/**
 * One chart of a person's view, which {@code charts.js} draws.
 *
 * @param evidence whether it shows a method's working, and so is drawn only on request
 */
public record Chart(String title, boolean evidence, List<Line> lines, List<Level> levels, List<Mark> marks) {
    /** How a line is drawn. */
    public enum Role {
        /** The data, as dots. */
        VALUES,
        /** Those of them that a repair supplied. */
        FILLED,
        /** Values that were not used. They do not stretch the axis. */
        ASIDE,
        COURSE,
        /** The ends of the course's band. */
        LOWER,
        UPPER,
        /** A running feature, or a detector's statistic. */
        CURVE,
        /** What a statistic must pass. */
        LIMIT;

        @JsonValue
        String word() {
            return Wording.word(this);
        }
    }

    /**
     * A value for each of some days.
     *
     * @param trace its number in the {@link Drawing}
     */
    public record Line(Role role, String label, int trace) {}

    /**
     * A straight piece from one day to another, with a band around it where the spreads are not 0.
     *
     * @param kind its class in {@code person.css}
     */
    public record Level(
            String kind,
            String label,
            double from,
            double to,
            double start,
            double end,
            double startSpread,
            double endSpread) {
        /** A level without slope or band. */
        public static Level over(Interval days, String kind, String label, double value) {
            return new Level(kind, label, days.first() - 0.5, days.last() + 0.5, value, value, 0, 0);
        }
    }
}
