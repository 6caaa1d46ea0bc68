package io.hotspots.report.internal.analyze.words;

import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.core.Drift;
import io.hotspots.core.Participant;
import io.hotspots.core.SeriesCourse;
import io.hotspots.report.internal.analyze.model.EpisodeSpells;
import io.hotspots.report.internal.format.Wording;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where the course of a gradual change is no straight line, so that no one slope may be claimed for all of it.
 *
 * @param first the first row of the change
 * @param knot the row at which the course lies furthest from the line between its two ends
 * @param last the last row of the change
 */
record Bend(SeriesCourse course, int first, int knot, int last) {
    /** A course bends if its band at the knot does not reach that line, even with the ends moved within their bands. */
    static Optional<Bend> in(SeriesCourse course, Drift drift) {
        if (drift.shift()
                .filter(shift -> EpisodeSpells.isOfLevel(course, shift))
                .isEmpty()) {
            return Optional.empty();
        }
        Series level = course.level();
        int first = level.rowFrom(drift.period().first());
        int last = level.rowUpTo(drift.period().last());
        return IntStream.range(first + 1, last)
                .mapToObj(row -> new Bend(course, first, row, last))
                .max(Comparator.comparingDouble(bend -> Math.abs(level.value(bend.knot) - bend.chord(level))))
                .filter(bend -> course.lower().value(bend.knot) > bend.chord(course.upper())
                        || course.upper().value(bend.knot) < bend.chord(course.lower()));
    }

    /** The two parts are told where they make up the change: the course moves the same way, with no peak between. */
    PersonAccount.Move words(Participant person, Drift drift) {
        Series level = course.level();
        Shift shift = drift.shift().orElseThrow();
        double way = Math.signum(shift.after() - shift.before());
        PersonAccount.Move whole = MoveWords.of(person, drift);
        boolean oneWay = way * (level.value(last) - level.value(first)) > 0
                && Math.min(course.lower().value(first), course.lower().value(last)) <= level.value(knot)
                && level.value(knot)
                        <= Math.max(course.upper().value(first), course.upper().value(last));
        if (!drift.changes().isEmpty()) {
            return whole;
        }
        if (!oneWay) {
            return whole.and(", with ups and downs on the way");
        }
        ShownValues early = ShownValues.of(new Shift.Display("", level.value(first), level.value(knot)));
        ShownValues late = ShownValues.of(new Shift.Display("", level.value(knot), level.value(last)));
        return new PersonAccount.Move(
                whole.way(),
                whole.series(),
                shift.display().label() + (way > 0 ? " rose" : " fell") + " gradually, but not at one pace: from "
                        + early.before() + " to " + early.after() + " by about " + Wording.day(person, level.day(knot))
                        + ", and then to " + late.after());
    }

    private double chord(Series line) {
        double share = (line.day(knot) - (double) line.day(first)) / (line.day(last) - (double) line.day(first));
        return line.value(first) + share * (line.value(last) - line.value(first));
    }
}
