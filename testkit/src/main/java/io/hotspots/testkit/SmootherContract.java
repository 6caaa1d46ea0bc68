package io.hotspots.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.hotspots.api.Course;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Smoother;
import io.hotspots.api.Spell;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a {@link Smoother} must do. */
public abstract class SmootherContract extends PluginContract<Smoother> {
    private static final Interval RAISED = new Interval(51, 75);
    private static final int NOISE_SERIES = 40;

    /** For subclasses. */
    protected SmootherContract() {}

    /** The same data give the same course. */
    @Test
    public void isDeterministic() {
        assertEquals(smooth(raised()), smooth(raised()), "the course differs between calls");
    }

    /** A constant series has its value as the level, and no spell. */
    @Test
    public void keepsFlatInputFlat() {
        Series flat = Samples.flat("y", Samples.ROWS);
        Course course = smooth(flat);
        assertEquals(List.of(), course.spells(), "a constant series has a spell");
        for (int row = 0; row < flat.size(); row++) {
            Samples.assertClose(flat.value(row), course.level().value(row), 1e-9, "the level of a constant series");
        }
    }

    /** Records of one to ten rows are handled. */
    @Test
    public void handlesShortInput() {
        for (int rows = 1; rows <= 10; rows++) {
            smooth(raised().slice(0, rows));
        }
    }

    /** Other units give the same spells, and the same level and band in those units. */
    @Test
    public void ignoresUnits() {
        Course expected = smooth(raised());
        Course actual = smooth(Samples.inUnits(raised(), 1000, 50));
        assertEquals(periods(expected), periods(actual), "the spells in other units");
        for (int row = 0; row < expected.level().size(); row++) {
            Samples.assertClose(
                    1000 * expected.level().value(row) + 50,
                    actual.level().value(row),
                    1e-6,
                    "the level in other units");
            Samples.assertClose(
                    1000 * expected.upper().value(row) + 50,
                    actual.upper().value(row),
                    1e-6,
                    "the band in other units");
        }
    }

    /** Weeks far above the rest raise the level and are a high spell. Turned over, they are a low one. */
    @Test
    public void findsAClearSpell() {
        int middle = (RAISED.first() + RAISED.last()) / 2;
        for (Spell.Direction side : Spell.Direction.values()) {
            Course course = smooth(Samples.inUnits(raised(), side.sign(), 0));
            assertTrue(
                    side.sign() * (course.level().value(course.level().rowOf(middle)) - course.usual()) > 2,
                    "the level does not follow a shift of 8 SD");
            assertTrue(
                    course.spells().stream()
                            .anyMatch(spell ->
                                    spell.direction() == side && spell.period().contains(middle)),
                    "25 days at 8 SD are no " + side + " spell");
        }
    }

    /** At most a quarter of the series of independent noise have a spell. */
    @Test
    public void seldomFindsASpellInNoise() {
        long found = IntStream.range(0, NOISE_SERIES)
                .filter(seed ->
                        !smooth(Samples.noise("y", Samples.ROWS, seed)).spells().isEmpty())
                .count();
        assertTrue(found <= NOISE_SERIES / 4, found + " of " + NOISE_SERIES + " series of noise have a spell");
    }

    /** Noise with an SD of 0.6, missing days, and some weeks that are higher by 5. */
    private static Series raised() {
        Series noise = Samples.noise("y", Samples.ROWS, 1);
        return noise.withValues(IntStream.range(0, noise.size())
                        .mapToDouble(row -> noise.value(row) + (RAISED.contains(noise.day(row)) ? 5 : 0))
                        .toArray())
                .onDays(day -> day % 11 != 1 && (day < 20 || day > 30));
    }

    private static List<Interval> periods(Course course) {
        return course.spells().stream().map(Spell::period).toList();
    }

    private Course smooth(Series series) {
        Course course = plugin().smooth(series, checkedArguments());
        assertTrue(course.level().hasSameDays(series), "the course is not on the days of the series");
        return course;
    }
}
