package io.hotspots.io.internal.key;

import io.hotspots.io.internal.cell.DateText;
import io.hotspots.io.internal.column.TimeColumn;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A column that could give the day, with the days that it would give. */
final class DayCandidate {

    /** The ranks, after those of the usual names, of other dates, of other day numbers, and of mere counts. */
    static final int OTHER_DATES = 100;

    static final int OTHER_DAYS = 110;
    static final int COUNTS = 120;

    /** No zone is further from UTC, in days. */
    private static final double FURTHEST_ZONE = 14 / 24.0;

    final int column;
    final String name;
    final boolean dated;

    /** How plainly its name and form mark it as the day; lower is plainer. */
    final int rank;

    /** The number of different pairs of a person and a day. */
    long days;

    private final boolean handled;
    private final DoubleStream.Builder collected = DoubleStream.builder();
    private double[] times = {};
    private int[] people = {};
    private boolean inUtc;

    DayCandidate(Table table, int column, int rank) {
        this.column = column;
        this.rank = rank;
        name = table.name(column);
        dated = new TimeColumn(table, column, true).isDated();
        handled = Vocabulary.HANDLED.has(name);
    }

    /** What takes in the rows of one table. A cell that is no time gives no day. */
    Consumer<TableRow> reader(Table table) {
        TimeColumn time = new TimeColumn(table, column, true);
        return row -> {
            collected.add(time.attempt(row)
                    .map(moment -> moment.day() + Math.min(moment.second(), DateText.DAY - 1.0) / DateText.DAY)
                    .orElse(Double.NaN));
            inUtc |= time.isInUtc();
        };
    }

    void finish(int[] whose) {
        people = whose;
        times = collected.build().toArray();
        days = readable().mapToLong(this::personDay).distinct().count();
    }

    String outcome() {
        return "gives " + Phrases.count(days, "day");
    }

    long unread() {
        return times.length - readable().count();
    }

    /** Whether it gives every row a day, and nearly always that of another column which leaves some without. */
    boolean completes(DayCandidate other) {
        return dated
                && unread() == 0
                && other.unread() > 0
                && other.readable().filter(i -> day(i) != other.day(i)).count() < 0.02 * times.length;
    }

    /** Whether this is the day beyond doubt, as far as another column goes. */
    boolean prevailsOver(DayCandidate other) {
        if (other.isBetterNamedThan(this)) {
            return false;
        } else if (other.rank == COUNTS) {
            return other.days <= 1.1 * days || !other.keepsPaceWith(this);
        } else if (2 * other.days < days) {
            return true;
        }
        long earlier = other.rowsBefore(this);
        if (!isBetterNamedThan(other)) {
            // A row may be handled after its day, but not before. So without a name, only the earlier column can win.
            return earlier == 0 && (days > other.days || (days == other.days && rowsBefore(other) == 0));
        }
        boolean fitsBetter = other.days > 2 * days
                || (!other.handled && other.days > 1.1 * days && other.days >= 0.97 * times.length);
        boolean precedes = other.days > days ? earlier > 0 : earlier > 0.05 * times.length && !other.mayPrecede(this);
        return !fitsBetter && !precedes;
    }

    private boolean isBetterNamedThan(DayCandidate other) {
        return rank < other.rank || (rank == other.rank && other.handled && !handled);
    }

    /** A night starts before its date, and a prompt is sent before it is answered. */
    private boolean mayPrecede(DayCandidate other) {
        boolean besideDates = other.readable().allMatch(i -> other.times[i] == other.day(i));
        return Vocabulary.BEDTIME.has(name) || (Vocabulary.EARLIER.has(name) && (handled || besideDates));
    }

    /** The rows that this puts on an earlier day than another does. Numbers can only show that it cuts days elsewhere. */
    private long rowsBefore(DayCandidate other) {

        if (dated && other.dated) {
            double slack = inUtc && !other.inUtc ? FURTHEST_ZONE : 0;
            return readable().filter(i -> times[i] + slack < other.day(i)).count();
        }
        long cuts = readable()
                .filter(i -> i > 0 && (day(i) == day(i - 1)) != (other.day(i) == other.day(i - 1)))
                .count();
        return dated || cuts < 0.1 * times.length ? 0 : cuts;
    }

    /** Whether a count runs about as fast as some dates, and does more than number each person's rows. */
    private boolean keepsPaceWith(DayCandidate dates) {
        Set<Long> all = readable().mapToObj(this::personDay).collect(Collectors.toSet());
        boolean numbersRows = days == times.length
                && all.stream().filter(one -> !all.contains(one - 1)).count()
                        == IntStream.of(people).distinct().count();
        return span() < 1.5 * dates.span() && (!numbersRows || days > 1.5 * dates.days);
    }

    private long personDay(int row) {
        return ((long) people[row] << 32) + (long) day(row);
    }

    /** The lengths of all people's records, added up. */
    private double span() {
        return readable()
                .boxed()
                .collect(Collectors.groupingBy(i -> people[i], Collectors.summarizingDouble(this::day)))
                .values()
                .stream()
                .mapToDouble(range -> range.getMax() - range.getMin())
                .sum();
    }

    private double day(int row) {
        return Math.floor(times[row]);
    }

    private IntStream readable() {
        return IntStream.range(0, times.length).filter(i -> !Double.isNaN(times[i]));
    }
}
