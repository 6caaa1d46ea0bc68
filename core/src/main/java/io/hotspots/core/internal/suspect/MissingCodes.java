package io.hotspots.core.internal.suspect;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** Tells the numbers that stand for "no answer" from those that belong to a person's scale. */
public final class MissingCodes {
    private static final double[] USUAL = {
        -99_999, -9999, -999, -998, -888, -777, -99, -98, -97, -88, -77, -66, -9, -8, -7, -1, 77, 88, 97, 98, 99, 99.9,
        255, 777, 888, 997, 998, 999, 999.9, 7777, 8888, 9998, 9999, 65_535, 99_999, 999_999
    };

    /** A value recurs if it is given this often. */
    private static final int RECURS = 3;

    /** The least code that is too round to recur by chance among counts. */
    private static final int LARGE = 777;

    private static final int FEWEST_ANSWERS = 10;

    private MissingCodes() {}

    /** Whether studies use a number for "no answer". */
    static boolean isUsual(double value) {
        return (value < 0 || value >= 77) && Arrays.binarySearch(USUAL, value) >= 0;
    }

    /**
     * The codes among people's values of one fact, such as age. Beside those that would stand out in a series, they are
     * the usual codes that lie further above the other values than those are wide.
     */
    public static List<Double> among(double[] facts) {
        ValueCounts all = new ValueCounts();
        all.add(facts, 0, facts.length);
        ValueCounts rest = all.without(MissingCodes::isUsual);
        return Arrays.stream(facts)
                .distinct()
                .filter(value -> isUsual(value) && rest.distinct() > 1)
                .filter(code -> standsOut(code, all.count(code), rest, MeasureKind.UNKNOWN)
                        || code - rest.highest() > rest.highest() - rest.lowest())
                .boxed()
                .toList();
    }

    /** Whether a usual code, which is given so many times, does not fit the values that are no usual codes. */
    static boolean standsOut(double code, int count, ValueCounts rest, MeasureKind kind) {
        if (code < 0) {
            return code > -10 ? !isSigned(rest) : rest.lowest() > code / 2 || isSpike(count, rest);
        }
        if (code < LARGE && (rest.total() == 0 || (kind.comesInBursts() && count < RECURS))) {
            return false;
        }
        // Counts have long tails, so a single value must lie further out than one that recurs.
        return code >= (count < RECURS ? 3 : 1.5) * rest.highest() || (code >= LARGE && isSpike(count, rest));
    }

    /**
     * The only value beyond a gap at an end of a short scale, if there is one. A true episode spreads over neighbouring
     * answers, or stays at an end that scales commonly have: 0 to 7, or 10. The wider the gap, the fewer times the value
     * need be given.
     */
    static OptionalDouble beyondGap(ValueCounts answers, MeasureKind kind) {
        if (answers.distinct() < 2 || !answers.areWhole()) {
            return OptionalDouble.empty();
        }
        double top = answers.highest();
        double next = answers.value(answers.distinct() - 2);
        // A name such as sleep or activity may be that of an amount, unless the values are plainly an item's.
        boolean likeAnItem = answers.lowest() != 0 && answers.lowest() <= 2 && next <= 7;
        if (kind != MeasureKind.RATING && kind != MeasureKind.UNKNOWN && !likeAnItem) {
            return OptionalDouble.empty();
        }
        if (top > 7 && top != 10 && next <= 10 && answers.lowest() <= 4) {
            boolean inLongTail = top > 10 && top < 3 * next && answers.count(top) < RECURS;
            if (!inLongTail && isApart(top, next, answers)) {
                return OptionalDouble.of(top);
            }
        }
        double bottom = answers.lowest();
        return bottom < 0
                        && answers.value(1) >= 0
                        && top <= 10
                        && top != -bottom
                        && !isSigned(answers.without(value -> value == bottom))
                        && isApart(bottom, answers.value(1), answers)
                ? OptionalDouble.of(bottom)
                : OptionalDouble.empty();
    }

    private static boolean isApart(double end, double next, ValueCounts answers) {
        ValueCounts rest = answers.without(value -> value == end);
        double unused = Math.abs(end - next) - 1;
        return rest.total() >= FEWEST_ANSWERS && rest.areShortScale() && unused * answers.count(end) >= RECURS;
    }

    /** Whether small negative numbers belong to the scale: there are other ones, or it is as short as -1 to 3. */
    private static boolean isSigned(ValueCounts rest) {
        return rest.lowest() < 0 || (rest.lowest() == 0 && rest.highest() <= 3);
    }

    /** Whether a value recurs far more than any other but zero, as 9999 may among step counts. */
    private static boolean isSpike(int count, ValueCounts rest) {
        return count >= RECURS * rest.commonestBesidesZero();
    }
}
