package io.hotspots.report.internal.analyze.words;

import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.core.Participant;
import io.hotspots.core.Run;
import io.hotspots.report.internal.format.Wording;
import java.util.List;
import java.util.stream.Collectors;

/** Names the parts of a run: its windows, its series and its observed periods. */
public final class RunWords {
    private static final int MOST_STRETCHES = 3;

    private RunWords() {}

    /** A period from its first day to its last, as the tables have it, and the stretches that long gaps leave of it. */
    public static String observed(Participant person, Run run, Interval period) {
        List<Interval> parts = run.observed(period);
        String whole = Wording.period(person, period);
        if (parts.isEmpty() || parts.equals(List.of(period))) {
            return whole;
        }
        return whole + (parts.size() > 2 ? ", around gaps" : ", around a gap") + ", with answers on "
                + (parts.size() > MOST_STRETCHES
                        ? Wording.count(
                                parts.stream().mapToInt(Interval::length).sum(), "day")
                        : Wording.list(
                                parts.stream()
                                        .map(part -> Wording.period(person, part))
                                        .toList(),
                                "and"));
    }

    /** A run's windows; nothing where only segmenters ran. */
    public static String windows(Run run) {
        List<Integer> windows = run.windows();
        return windows.isEmpty() ? "" : (windows.size() == 1 ? "window " : "windows ") + joined(windows);
    }

    /** A run's windows, where they tell it from the other runs of its analysis. */
    public static String window(Run run, List<Run> runs) {
        return runs.stream().allMatch(other -> other.windows().equals(run.windows())) ? "" : windows(run);
    }

    public static String joined(List<Integer> windows) {
        return windows.stream().map(String::valueOf).collect(Collectors.joining("+"));
    }

    /** What a detector's changes are changes of. Those of two series are not told as changes of either. */
    public static String subject(Detection detection) {
        List<String> series = detection.series();
        return series.size() == 1 ? series.get(0) : "the joint pattern of " + Wording.list(series, "and");
    }
}
