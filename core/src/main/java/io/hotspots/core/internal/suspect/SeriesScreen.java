package io.hotspots.core.internal.suspect;

import io.hotspots.api.Series;
import io.hotspots.core.internal.suspect.StuckRuns.Repeat;
import io.hotspots.core.suspect.Suspect;
import io.hotspots.core.suspect.Suspect.Kind;
import io.hotspots.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One variable of one person, with its suspect values as they are judged from the days so far. Single readings are
 * judged first, then the rest of each day's are combined, and then whole days are judged. It is for one thread.
 */
public final class SeriesScreen implements RevisedSeries {
    /** Below this chance, zeros do not fall on another measure's unworn days by coincidence. */
    private static final double COINCIDENCE = 0.01;

    /** All verdicts are renewed when the record has grown by one part in so many. */
    private static final int GROWTH = 16;

    /** The readings of a scale with so few values are judged every day. */
    private static final int FEW_VALUES = 128;

    private static final int FIRST_VALUES = 10;

    private final DayReadings source;
    private final String name;
    private final MeasureKind kind;
    private final KeptValues kept;
    private final List<DayReadings.Doubt> doubts;
    private final BitSet doubted = new BitSet();

    /** The readings of the source that have been taken. */
    private int taken;

    private int size;
    private int[] days = new int[64];

    /** Where each day's readings begin, and where the last day's end. */
    private int[] starts = new int[65];

    private double[] readings = new double[64];
    private final ValueCounts readingCounts = new ValueCounts();
    private final List<Double> usualCodes = new ArrayList<>();

    /** The values of single readings that are set aside. */
    private Map<Double, Kind> marks = new TreeMap<>();

    /** The first so many days have their value without those readings, or NaN if they have no other. */
    private int combined;

    private double[] daily = new double[64];
    private ValueCounts dailyCounts = new ValueCounts();

    /** The first row of the latest run of one value, the days in it, and the days in the longest run. */
    private int runStart;

    private int run;
    private int longestRun;

    private boolean unworn;
    private List<Repeat> stuck = List.of();

    /** The rows that are zero just when another measure was not worn, and that measure. */
    private BitSet alongside = new BitSet();

    private String companion = "";
    private int settled;

    /** The days when all verdicts were last renewed. */
    private int judged;

    private int revision;

    /** Starts with no days. They come from the source, or are added one by one. */
    public SeriesScreen(DayReadings source, KeptValues kept) {
        this.source = source;
        this.kept = kept;
        name = source.series();
        kind = MeasureKind.of(name);
        doubts = source.doubts().stream()
                .filter(doubt -> !kept.has(name, doubt.kind()))
                .toList();
        doubts.forEach(doubt -> doubt.positions().forEach(doubted::set));
    }

    /** The variable's name. */
    public String name() {
        return name;
    }

    /** Whether the latest day may be a total that is still building up. Such a total can only be too low. */
    public boolean mayBeUnfinished() {
        return (source.isTotal() || MeasureKind.isTotal(name))
                && dailyCounts.total() > 0
                && daily[size - 1] <= dailyCounts.quantile(0.5);
    }

    /** Whether a day is the latest that has been taken. */
    public boolean endsOn(int day) {
        return size > 0 && days[size - 1] == day;
    }

    /** The first day that the source still holds; beyond any day if there is none. */
    public long nextDay() {
        return taken < source.size() ? source.day(taken) : Long.MAX_VALUE;
    }

    /** Takes the source's readings up to a day, and judges anew if there were any. */
    void takeUpTo(int day) {
        int before = starts[size];
        for (; nextDay() <= day; taken++) {
            if (!doubted.get(taken)) {
                append(source.day(taken), source.value(taken));
            }
        }
        if (starts[size] > before) {
            judge(before);
        }
    }

    /** Takes the only reading of a later day, and judges anew. */
    public void add(int day, double value) {
        append(day, value);
        judge(starts[size] - 1);
    }

    private void append(int day, double value) {
        if (size == 0 || day != days[size - 1]) {
            if (size == days.length) {
                days = Arrays.copyOf(days, 2 * size);
                daily = Arrays.copyOf(daily, 2 * size);
                starts = Arrays.copyOf(starts, 2 * size + 1);
            }
            days[size++] = day;
            starts[size] = starts[size - 1];
        }
        readings = starts[size] < readings.length ? readings : Arrays.copyOf(readings, 2 * readings.length);
        readings[starts[size]++] = value + 0.0;
        if (MissingCodes.isUsual(value) && !usualCodes.contains(value)) {
            usualCodes.add(value);
        }
    }

    /** A verdict that takes a pass over the record is renewed on a day that could be suspect, and as the record grows. */
    private void judge(int firstNewReading) {
        readingCounts.add(readings, firstNewReading, starts[size]);
        boolean due = size - judged > judged / GROWTH;
        judged = due ? size : judged;
        int before = revision;
        if (due || readingCounts.distinct() <= FEW_VALUES || holdsMark(firstNewReading)) {
            mark(suspectReadings());
        }
        combine();
        if (due || revision > before || daily[size - 1] == 0) {
            boolean zeros = !kept.has(name, Kind.ZERO, 0) && DeviceZeros.areUnwornDays(daily, size, dailyCounts, kind);
            revision += zeros == unworn ? 0 : 1;
            unworn = zeros;
        }
        // A run at the start is no sign of anything until the first few other values have come.
        if (due || revision > before || run >= StuckRuns.SHORTEST || dailyCounts.distinct() <= FIRST_VALUES) {
            List<Repeat> runs = longestRun < StuckRuns.SHORTEST || dailyCounts.areCoarse()
                    ? List.of()
                    : StuckRuns.among(daily, size, dailyCounts, this::canStick);
            revision += runs.equals(stuck) ? 0 : 1;
            stuck = runs;
        }
        settled = run > 1 && canStick(daily[runStart]) ? runStart + 1 : size;
    }

    private boolean holdsMark(int firstReading) {
        for (int i = firstReading; i < starts[size]; i++) {
            if (readings[i] == 0 || MissingCodes.isUsual(readings[i])) {
                return true;
            }
        }
        return false;
    }

    private void mark(Map<Double, Kind> found) {
        if (!found.equals(marks)) {
            marks = found;
            combined = 0;
            run = 0;
            longestRun = 0;
            dailyCounts = new ValueCounts();
            revision++;
        }
    }

    private Map<Double, Kind> suspectReadings() {
        Map<Double, Kind> found = new TreeMap<>();
        if (!usualCodes.isEmpty()) {
            ValueCounts rest = readingCounts.without(MissingCodes::isUsual);
            for (double code : usualCodes) {
                if (MissingCodes.standsOut(code, readingCounts.count(code), rest, kind)) {
                    found.put(code, Kind.CODE);
                }
            }
        }
        ValueCounts answers = found.isEmpty() ? readingCounts : readingCounts.without(found::containsKey);
        MissingCodes.beyondGap(answers, kind).stream()
                .filter(value -> !source.isOnScale(value))
                .forEach(value -> found.put(value, Kind.BEYOND_GAP));
        if (starts[size] > size && !source.isTotal() && DeviceZeros.areDropouts(answers, kind)) {
            found.put(0.0, Kind.ZERO);
        }
        found.entrySet().removeIf(mark -> kept.has(name, mark.getValue(), mark.getKey()));
        return found;
    }

    private void combine() {
        for (int row = combined; row < size; row++) {
            double[] rest = readingsInUse(row);
            daily[row] = rest.length == 0 ? Double.NaN : source.combine(rest);
            if (run > 0 && daily[row] == daily[runStart]) {
                longestRun = Math.max(longestRun, ++run);
            } else if (rest.length > 0) {
                runStart = row;
                run = 1;
            }
        }
        dailyCounts.add(daily, combined, size);
        combined = size;
    }

    private double[] readingsInUse(int row) {
        double[] all = Arrays.copyOfRange(readings, starts[row], starts[row + 1]);
        return marks.isEmpty()
                ? all
                : Arrays.stream(all).filter(value -> !marks.containsKey(value)).toArray();
    }

    private boolean canStick(double value) {
        return !(unworn && value == 0)
                && !readingCounts.areCoarse()
                && StuckRuns.canStick(value, dailyCounts, kind)
                && !kept.has(name, Kind.STUCK, value);
    }

    /** Sets aside zeros that may be true elsewhere, if they fill all of another measure's unworn days beyond chance. */
    void compareWith(List<SeriesScreen> others) {
        BitSet rows = new BitSet();
        for (SeriesScreen other : others) {
            if (other.unworn
                    && !unworn
                    && rows.isEmpty()
                    && dailyCounts.count(0) > 0
                    && !kept.has(name, Kind.ZERO, 0)) {
                rows = zerosOnUnwornDaysOf(other);
                companion = other.name;
            }
        }
        revision += rows.equals(alongside) ? 0 : 1;
        alongside = rows;
    }

    private BitSet zerosOnUnwornDaysOf(SeriesScreen other) {
        BitSet rows = new BitSet();
        for (int theirs = 0; theirs < other.size; theirs++) {
            int row = other.daily[theirs] == 0 ? rowOf(other.days[theirs]) : -1;
            if (row >= 0 && daily[row] != 0) {
                return new BitSet();
            } else if (row >= 0) {
                rows.set(row);
            }
        }
        double share = (double) dailyCounts.count(0) / dailyCounts.total();
        return Math.pow(share, rows.cardinality()) < COINCIDENCE ? rows : new BitSet();
    }

    private int rowOf(int day) {
        return Arrays.binarySearch(days, 0, size, day);
    }

    /** A run of one value is left unsettled from its second day, until it has ended or proved stuck. */
    @Override
    public int settled() {
        return settled;
    }

    @Override
    public int day(int row) {
        return days[row];
    }

    @Override
    public double value(int row) {
        if ((unworn && daily[row] == 0) || alongside.get(row)) {
            return Double.NaN;
        }
        for (Repeat repeat : stuck) {
            if (repeat.from() <= row && row < repeat.to()) {
                return Double.NaN;
            }
        }
        return daily[row];
    }

    @Override
    public int revision() {
        return revision;
    }

    /** A day's value in use; NaN if it has none. */
    public double valueOn(int day) {
        int row = endsOn(day) ? size - 1 : rowOf(day);
        return row < 0 ? Double.NaN : value(row);
    }

    /** The values in use, whether or not they are settled. */
    public Series inUse() {
        return rows(name, 0, size);
    }

    /** The number of readings in use on each day. */
    public Series readingsADay() {
        return Series.of(name, Arrays.copyOf(days, size), Vectors.of(size, row -> readingsInUse(row).length));
    }

    /** What is set aside, with each day spelled by a function. */
    public List<Suspect> suspects(IntFunction<String> label) {
        SuspectWords words = new SuspectWords(name, label);
        List<Suspect> suspects = new ArrayList<>();
        for (Map.Entry<Double, Kind> mark : marks.entrySet()) {
            double value = mark.getKey();
            suspects.add(words.readings(
                    mark.getValue(),
                    value,
                    daysOf(row -> Arrays.stream(readings, starts[row], starts[row + 1])
                            .anyMatch(reading -> reading == value))));
        }
        if (unworn) {
            suspects.add(words.readings(Kind.ZERO, 0, daysOf(row -> daily[row] == 0)));
        }
        if (!alongside.isEmpty()) {
            suspects.add(words.alongside(companion, daysOf(alongside::get)));
        }
        stuck.stream().map(Repeat::value).distinct().forEach(value -> {
            List<Integer> own = daysOf(row -> daily[row] == value && !alongside.get(row) && Double.isNaN(value(row)));
            if (!own.isEmpty()) {
                suspects.add(words.readings(Kind.STUCK, value, own));
            }
        });
        for (DayReadings.Doubt doubt : doubts) {
            suspects.add(words.doubt(
                    doubt,
                    doubt.positions().stream()
                            .map(source::day)
                            .distinct()
                            .sorted()
                            .toList()));
        }
        return suspects;
    }

    private List<Integer> daysOf(IntPredicate rows) {
        return IntStream.range(0, size).filter(rows).mapToObj(this::day).toList();
    }
}
