package io.hotspots.io.internal.column;

import io.hotspots.io.internal.cell.DateText;
import io.hotspots.io.internal.column.TimeColumn.Moment;
import io.hotspots.io.internal.options.Aggregate;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Gives a diary's answers from the small hours to the evening before. As in time-use surveys, its day runs from 4:00 to
 * 4:00. A device keeps the calendar's day, at whose start it resets its totals.
 */
final class DiaryDay {
    private static final int HOUR = 3600;
    private static final int USUAL_START = 4;

    private final Table table;
    private final int start;
    private final boolean followsEvenings;
    private final boolean midnightIsATime;
    private final boolean datedByCalendar;
    private boolean noted;

    /**
     * @param sample the times of the first rows, in their order
     * @param dateApart whether the date has a column of its own, and so may be the diary's day already
     */
    DiaryDay(Table table, List<Moment> sample, boolean dateApart, boolean trial) {
        this.table = table;
        noted = trial;
        Optional<Integer> stated = table.context.options().dayStart;
        start = stated.orElse(USUAL_START) * HOUR;
        // A date may be stored as its midnight in any zone, and zones differ by quarters of an hour.
        long night = count(
                sample, second -> second >= 18 * HOUR || (second < USUAL_START * HOUR && second % (HOUR / 4) != 0));
        long dawn = count(sample, second -> second >= USUAL_START * HOUR && second < (USUAL_START + 1) * HOUR);
        // A sensor writes as many rows in that hour as in each of the ten of the night; a diary not half as many.
        boolean evenings = 20 * dawn < night && 10 * night >= sample.size();
        boolean runsUp = isCombinedBy(table, Aggregate.LAST);
        // A device's rows go with the evening only if that is where they all lie, as the starts of sleep do.
        followsEvenings = isOfADevice(table, runsUp || isCombinedBy(table, Aggregate.SUM))
                ? night >= 0.8 * sample.size() && !runsUp
                : evenings || stated.isPresent();
        midnightIsATime = 10 * count(sample, second -> second == 0) < sample.size();
        datedByCalendar = !dateApart || sharesDatesWithTheNextDay(sample);
    }

    /** Whether a time is early enough to belong to the day before. */
    static boolean mayMove(Moment moment, Table table) {
        return moment.second()
                < Math.max(USUAL_START, table.context.options().dayStart.orElse(0)) * HOUR;
    }

    /** The time within the diary's day, whose seconds run on past midnight. */
    Moment of(Moment moment) {
        if (!followsEvenings || (moment.second() == 0 && !midnightIsATime)) {
            return moment;
        }
        table.context.effects().of("day-start");
        if (moment.second() >= start) {
            return moment;
        } else if (datedByCalendar && !noted) {
            noted = true;
            table.note("rows from before " + start / HOUR + ":00 were counted to the day before (see --day-start).");
        }
        return new Moment(moment.day() - (datedByCalendar ? 1 : 0), moment.second() + DateText.DAY);
    }

    /** If late answers bear the calendar's date, the rows that follow them often bear it too. */
    private boolean sharesDatesWithTheNextDay(List<Moment> sample) {
        int[] late = IntStream.range(1, sample.size() - 1)
                .filter(i -> sample.get(i).second() < start)
                .toArray();
        IntPredicate shares =
                i -> Math.max(sample.get(i - 1).day(), sample.get(i + 1).day())
                        == sample.get(i).day();
        return 5 * IntStream.of(late).filter(shares).count() > late.length;
    }

    private static boolean isCombinedBy(Table table, Aggregate aggregate) {
        InputOptions options = table.context.options();
        return options.columns.stream()
                .anyMatch(name -> table.find(name).isPresent() && options.settings.aggregate(name) == aggregate);
    }

    private static boolean isOfADevice(Table table, boolean holdsAmounts) {
        List<String> names = new ArrayList<>(table.headers());
        names.add(table.stem());
        if (table.header.looksTidy()) {
            IntStream.of(table.named(Vocabulary.VARIABLE, Vocabulary.KIND))
                    .forEach(column -> table.cells(column).distinct().forEach(names::add));
        }
        return (holdsAmounts || names.stream().anyMatch(Vocabulary.PASSIVE::has))
                && names.stream().noneMatch(Vocabulary.SELF_REPORT::has);
    }

    private static long count(List<Moment> sample, IntPredicate seconds) {
        return sample.stream().mapToInt(Moment::second).filter(seconds).count();
    }
}
