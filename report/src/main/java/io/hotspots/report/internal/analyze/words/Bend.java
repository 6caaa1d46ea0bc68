package io.hotspots.report.internal.analyze.words;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.core.Participant;
import io.hotspots.core.SeriesCourse;
import io.hotspots.report.internal.analyze.model.EpisodeSpells;
import io.hotspots.report.internal.format.Wording;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Words a gradual change whose course is no straight line, so that no one slope is claimed for all of it. */
final class Bend {
    private Bend() {}

    /**
     * The course bends where it lies furthest from the line between its two ends, if the band at that day does not
     * reach that line, even with the ends moved within their own bands.
     */
    static Optional<PersonAccount.Move> in(Participant person, SeriesCourse course, Interval period, Shift shift) {
        Series level = course.level();
        int first = level.rowFrom(period.first());
        int last = level.rowUpTo(period.last());
        if (!EpisodeSpells.isOfLevel(course, shift)) {
            return Optional.empty();
        }
        return IntStream.range(first + 1, last)
                .boxed()
                .max(Comparator.comparingDouble(row -> Math.abs(level.value(row) - chord(level, first, last, row))))
                .filter(row -> course.lower().value(row) > chord(course.upper(), first, last, row)
                        || course.upper().value(row) < chord(course.lower(), first, last, row))
                .map(row -> {
                    ShownValues early = ShownValues.of(new Shift.Display("", level.value(first), level.value(row)));
                    ShownValues late = ShownValues.of(new Shift.Display("", level.value(row), level.value(last)));
                    boolean rose = shift.after() > shift.before();
                    return new PersonAccount.Move(
                            rose ? "up" : "down",
                            shift.series(),
                            shift.display().label() + (rose ? " rose" : " fell")
                                    + " gradually, but not at one pace: from " + early.before() + " to " + early.after()
                                    + " by about "
                                    + Wording.day(person, level.day(row)) + ", and then to " + late.after());
                });
    }

    private static double chord(Series line, int first, int last, int row) {
        double share = (line.day(row) - (double) line.day(first)) / (line.day(last) - (double) line.day(first));
        return line.value(first) + share * (line.value(last) - line.value(first));
    }
}
