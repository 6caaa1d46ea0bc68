package io.hotspots.report.internal.page;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.Participant;
import io.hotspots.report.internal.format.Decimals;
import io.hotspots.report.internal.format.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The charts of one person. Most of their lines share their days, and views share lines, so each is held once. */
public final class Drawing {
    private final Participant person;
    private final List<Series> calendars = new ArrayList<>();
    private final List<Series> traces = new ArrayList<>();
    private final List<List<Chart>> views = new ArrayList<>();

    /** The values are most of a report, and {@link Decimals} writes them shorter and faster than Jackson does. */
    record Trace(int calendar, @JsonRawValue String values) {}

    /** The span is the person's first to last day, without any day that was set aside as a stray one. */
    record Data(
            boolean dated,
            @Nullable Interval span,
            List<Trace> traces,
            List<int[]> calendars,
            List<List<Chart>> views) {}

    public Drawing(Participant person) {
        this.person = person;
    }

    /** Adds the charts of the next view. */
    public void add(List<Chart> charts) {
        views.add(charts);
    }

    /** A line of values as they were read. */
    public Chart.Line line(Chart.Role role, String label, Series values) {
        if (!traces.contains(values)) {
            traces.add(values);
        }
        return new Chart.Line(role, label, traces.indexOf(values));
    }

    /** A line of computed values, without the digits that nobody could see. */
    public Chart.Line rounded(Chart.Role role, String label, Series values) {
        return line(role, label, Decimals.withinRange(values, values));
    }

    String json() throws IOException {
        List<Trace> all = traces.stream()
                .map(trace -> new Trace(calendar(trace), array(trace)))
                .toList();
        return Json.forScript(new Data(
                person.isDated(),
                person.span().orElse(null),
                all,
                calendars.stream().map(Series::days).toList(),
                views));
    }

    private static String array(Series series) {
        StringBuilder text = new StringBuilder(8 * series.size()).append('[');
        for (int row = 0; row < series.size(); row++) {
            Decimals.append(row == 0 ? text : text.append(','), series.value(row));
        }
        return text.append(']').toString();
    }

    private int calendar(Series series) {
        for (int known = 0; known < calendars.size(); known++) {
            if (calendars.get(known).hasSameDays(series)) {
                return known;
            }
        }
        calendars.add(series);
        return calendars.size() - 1;
    }
}
