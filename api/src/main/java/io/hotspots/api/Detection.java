package io.hotspots.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;

/** What one detector found in one person's data. Immutable. */
public final class Detection {
    private final String name;
    private final List<String> series;
    private final Series curve;
    private final OptionalDouble threshold;
    private final List<Change> changes;
    private final List<Episode> episodes;
    private final List<Trend> trends;
    private final OptionalDouble pValue;

    private Detection(
            String name,
            List<String> series,
            Series curve,
            OptionalDouble threshold,
            List<Change> changes,
            List<Episode> episodes,
            List<Trend> trends,
            OptionalDouble pValue) {
        this.name = name;
        this.series = List.copyOf(series);
        this.curve = curve;
        this.threshold = threshold;
        this.changes = List.copyOf(changes);
        this.episodes = List.copyOf(episodes);
        this.trends = List.copyOf(trends);
        this.pValue = pValue;
    }

    /**
     * Gathers a detector's findings.
     *
     * @param name the detector as written, such as {@code y.mean+x.variance}
     * @param series the names of the variables that it read
     * @param curve D on each analysed day
     * @param threshold the level that D must exceed
     * @param changes the changes, in order of time
     * @return the detection
     */
    public static Detection of(String name, List<String> series, Series curve, double threshold, List<Change> changes) {
        return new Detection(
                name,
                series,
                curve,
                OptionalDouble.of(threshold),
                changes,
                List.of(),
                List.of(),
                OptionalDouble.empty());
    }

    /**
     * Gathers a {@link Segmenter}'s findings.
     *
     * @param name the segmenter as written, such as {@code pelt/y}
     * @param series the names of the variables that it read
     * @param days the analysed days, ascending
     * @param changes the changes, in order of time
     * @return a detection without a curve
     */
    public static Detection withoutCurve(String name, List<String> series, int[] days, List<Change> changes) {
        return new Detection(
                name,
                series,
                Series.of(name, days, new double[days.length]),
                OptionalDouble.empty(),
                changes,
                List.of(),
                List.of(),
                OptionalDouble.empty());
    }

    /**
     * {@return the same curve with other findings}
     *
     * @param all all the changes in order of time, the edges of the episodes and the steps of the trends among them
     * @param episodes the episodes, in order of time
     * @param trends the gradual changes, in order of time
     */
    public Detection withFindings(List<Change> all, List<Episode> episodes, List<Trend> trends) {
        return new Detection(name, series, curve, threshold, all, episodes, trends, pValue);
    }

    /**
     * {@return the same findings with a p-value of the whole record}
     *
     * @param p the p-value
     */
    public Detection withPValue(double p) {
        return new Detection(name, series, curve, threshold, changes, episodes, trends, OptionalDouble.of(p));
    }

    /**
     * {@return the chance of so much evidence anywhere in a record without a change, also where nothing was found} It is
     * empty for a segmenter, and for a calibrator that gives no p-values.
     */
    public OptionalDouble pValue() {
        return pValue;
    }

    /** {@return the episodes, in order of time} There are none unless the recipe tests shapes. */
    public List<Episode> episodes() {
        return episodes;
    }

    /**
     * {@return the episode that a change begins or ends, if any}
     *
     * @param change one of {@link #changes()}
     */
    public Optional<Episode> episode(Change change) {
        return episodes.stream()
                .filter(episode ->
                        episode.onset().equals(change) || episode.end().equals(change))
                .findFirst();
    }

    /**
     * {@return the gradual changes that passed the test, in order of time} They need no entry in {@link #changes()}.
     */
    public List<Trend> trends() {
        return trends;
    }

    /**
     * {@return a change's shape, where the recipe tests it}
     *
     * @param change one of {@link #changes()}
     */
    public Optional<Shape> shape(Change change) {
        return change.shape();
    }

    /** {@return whether there is a curve and a threshold} A segmenter has neither. */
    public boolean hasCurve() {
        return threshold.isPresent();
    }

    /** {@return the detector as written, such as {@code y.mean+x.variance}} */
    public String name() {
        return name;
    }

    /** {@return the names of the variables that the detector read} */
    public List<String> series() {
        return series;
    }

    /** {@return D on each analysed day; over several windows, the largest} It is 0 unless {@link #hasCurve()}. */
    public Series curve() {
        return curve;
    }

    /**
     * {@return the level that D must exceed}
     *
     * @throws SettingException unless {@link #hasCurve()}
     */
    public double threshold() {
        return threshold.orElseThrow(() -> new SettingException(
                name + " gives changes but no curve; choose a rule that needs none, such as concordant"));
    }

    /** {@return the changes, in order of time} */
    public List<Change> changes() {
        return changes;
    }

    /**
     * {@return whether a day was analysed and its D is above the threshold}
     *
     * @param day the day
     * @throws SettingException unless {@link #hasCurve()}
     */
    public boolean exceeds(int day) {
        double level = threshold();
        int row = curve.rowOf(day);
        return row >= 0 && curve.value(row) > level;
    }

    /**
     * {@return the unbroken runs of analysed rows whose day passes a test} A missing day does not break a run.
     *
     * @param test the test of a day
     */
    public List<Interval> runs(IntPredicate test) {
        List<Interval> runs = new ArrayList<>();
        int open = -1;
        for (int row = 0; row <= curve.size(); row++) {
            boolean inside = row < curve.size() && test.test(curve.day(row));
            if (inside && open < 0) {
                open = row;
            } else if (!inside && open >= 0) {
                runs.add(new Interval(curve.day(open), curve.day(row - 1)));
                open = -1;
            }
        }
        return runs;
    }

    /**
     * {@return a period and any missing days just after it} A change that is dated by the last of those observed days
     * may have happened on any of the missing ones.
     *
     * @param period a change's day or interval
     */
    public Interval withGapAfter(Interval period) {
        int next = curve.rowUpTo(period.last()) + 1;
        return next < curve.size() ? new Interval(period.first(), curve.day(next) - 1) : period;
    }

    /**
     * {@return the fewest days that can lie between two changes} A change just before a gap may have happened
     * anywhere in it.
     *
     * @param change one of {@link #changes()}
     * @param other the findings that hold the other change
     * @param otherChange the other change
     */
    public int daysApart(Change change, Detection other, Change otherChange) {
        return withGapAfter(new Interval(change.day(), change.day()))
                .distance(other.withGapAfter(new Interval(otherChange.day(), otherChange.day())));
    }
}
