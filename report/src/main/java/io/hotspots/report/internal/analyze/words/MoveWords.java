package io.hotspots.report.internal.analyze.words;

import io.hotspots.api.Change;
import io.hotspots.api.Shift;
import io.hotspots.core.Drift;
import io.hotspots.report.internal.format.Decimals;
import io.hotspots.report.internal.format.Wording;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** What moved at a change, in words. Values rise or fall; they never improve, since scales run both ways. */
public final class MoveWords {
    private static final String UNEXPLAINED = " with no one feature standing out";

    private MoveWords() {}

    public static List<PersonAccount.Move> of(Change change) {
        List<PersonAccount.Move> moves = change.shifts().stream()
                .filter(Shift::moved)
                .map(shift -> move(shift, stepped(shift)))
                .toList();
        return moves.isEmpty() ? List.of(new PersonAccount.Move("", series(change), "changed" + UNEXPLAINED)) : moves;
    }

    public static PersonAccount.Move of(Drift drift) {
        return drift.shift()
                .map(shift -> move(shift, drifted(shift)))
                .orElseGet(
                        () -> new PersonAccount.Move("", series(drift.changes().get(0)), "drifted" + UNEXPLAINED));
    }

    /** Such as "stress mean fell from 3.1 to 2.0". */
    public static String sentence(List<PersonAccount.Move> moves) {
        return moves.stream().map(PersonAccount.Move::toString).collect(Collectors.joining("; "));
    }

    /** The way of the strongest move, such as "stress mean fell". */
    public static String gist(Change change, boolean drifts) {
        return strongest(change)
                .map(shift -> shift.series() + " " + (drifts ? drifted(shift) : stepped(shift)))
                .orElseGet(() -> series(change) + (drifts ? " drifted" : " changed"));
    }

    /** Of the features that moved, the one with the largest score. */
    public static Optional<Shift> strongest(Change change) {
        return change.shifts().stream()
                .filter(Shift::moved)
                .max(Comparator.comparingDouble(shift -> Math.abs(shift.score())));
    }

    private static String stepped(Shift shift) {
        return shift.display().label() + (rose(shift) ? " rose" : " fell");
    }

    private static String drifted(Shift shift) {
        return shift.display().label() + (rose(shift) ? " drifted up" : " drifted down");
    }

    private static boolean rose(Shift shift) {
        return shift.display().after() > shift.display().before();
    }

    private static String series(Change change) {
        List<String> names =
                change.shifts().stream().map(Shift::series).distinct().toList();
        return names.size() == 1
                ? names.get(0)
                : "the pattern" + (names.isEmpty() ? "" : " of " + Wording.list(names, "and"));
    }

    private static PersonAccount.Move move(Shift shift, String verb) {
        Shift.Display shown = shift.display();
        double largest = Math.max(Math.abs(shown.before()), Math.abs(shown.after()));
        double step = Math.abs(shown.after() - shown.before());
        // Three digits of the larger value, and more if that would hide the difference.
        int decimals = largest == 0 ? 0 : 2 - magnitude(largest);
        decimals = Math.max(0, step == 0 ? decimals : Math.max(decimals, -magnitude(step)));
        return new PersonAccount.Move(
                rose(shift) ? "up" : "down",
                shift.series(),
                verb + " from " + number(shown.before(), largest, decimals) + " to "
                        + number(shown.after(), largest, decimals));
    }

    private static int magnitude(double value) {
        return (int) Math.floor(Math.log10(value));
    }

    private static String number(double value, double largest, int decimals) {
        if (largest >= 1e15 || largest < 1e-6) {
            return String.format(Locale.ROOT, "%.3g", value);
        }
        BigDecimal rounded = new BigDecimal(Decimals.of(value)).setScale(decimals, RoundingMode.HALF_UP);
        StringBuilder digits = new StringBuilder(rounded.toPlainString());
        int first = rounded.signum() < 0 ? 1 : 0;
        for (int at = digits.length() - (decimals > 0 ? decimals + 1 : 0) - 3; at > first; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }
}
