package io.hotspots.core.internal.suspect;

import io.hotspots.core.suspect.Suspect;
import io.hotspots.core.suspect.Suspect.Kind;
import java.util.List;
import java.util.function.IntFunction;

/** Says which values of a series were set aside, why, and how to keep them. */
record SuspectWords(String series, IntFunction<String> label) {
    Suspect readings(Kind kind, double value, List<Integer> days) {
        String number = KeptValues.number(value);
        String when = " " + number + " on " + when(days);
        String what =
                switch (kind) {
                    case CODE -> "holds" + when + ", which looks like a code for a missing value";
                    case BEYOND_GAP -> "holds" + when + ", alone beyond a gap in its scale";
                    case ZERO -> "is" + when + ", far from its other values, as from a device that was not worn";
                    default -> "stays at" + when + ", as from a stuck device or from days that were filled in";
                };
        return suspect(kind, days, what, number);
    }

    Suspect alongside(String other, List<Integer> days) {
        return suspect(Kind.ZERO, days, "is 0 on " + when(days) + ", just when " + other + " is", "0");
    }

    Suspect doubt(DayReadings.Doubt doubt, List<Integer> days) {
        return suspect(doubt.kind(), days, doubt.text(), doubt.kind().text());
    }

    private Suspect suspect(Kind kind, List<Integer> days, String what, String kept) {
        return new Suspect(
                series,
                kind,
                days,
                series + " " + what + ". That was set aside; if it is true, give " + KeptValues.flag(series, kept)
                        + ".");
    }

    private String when(List<Integer> days) {
        int first = days.get(0);
        int last = days.get(days.size() - 1);
        if (days.size() == 1) {
            return label.apply(first);
        }
        boolean inARow = last - first == days.size() - 1;
        return days.size() + " days (" + (inARow ? "" : "among ") + label.apply(first) + " to " + label.apply(last)
                + ")";
    }
}
