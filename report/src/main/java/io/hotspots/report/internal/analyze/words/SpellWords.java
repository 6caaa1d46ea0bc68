package io.hotspots.report.internal.analyze.words;

import io.hotspots.api.Interval;
import io.hotspots.api.Shift;
import io.hotspots.core.Participant;
import io.hotspots.core.SeriesSpell;
import io.hotspots.report.internal.format.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** High and low periods in plain words. */
public final class SpellWords {
    /** Of more measures than these, only those that differed are told. */
    private static final int FEW_MEASURES = 3;

    private SpellWords() {}

    /** Such as "stress was high from 3 to 16 February 2024, 7.10 against a usual 3.00". */
    public static String description(Participant person, SeriesSpell spell) {
        return period(person, spell.series(), spell.period(), spell.usual(), spell.during())
                .toString();
    }

    /**
     * The same for any period off the usual level.
     *
     * @param series empty where it goes without saying
     */
    static PersonAccount.Move period(Participant person, String series, Interval days, double usual, double during) {
        ShownValues values = apart(usual, during);
        String side = during > usual ? "high" : "low";
        return new PersonAccount.Move(
                during > usual ? "up" : "down",
                series,
                (series.isEmpty() ? Wording.sentenceCase(side) : "was " + side) + " " + Wording.during(person, days)
                        + ", " + values.after() + " against a usual " + values.before());
    }

    /** What the measures did in a spell of Y, the clearest first. */
    static List<PersonAccount.Move> measures(SeriesSpell spell, double alpha) {
        List<PersonAccount.Move> moves = new ArrayList<>();
        int all = spell.measures().size();
        spell.measures().stream()
                .filter(measure -> measure.p() <= alpha || all <= FEW_MEASURES)
                .sorted(Comparator.comparingDouble(measure -> measure.p() <= alpha ? measure.p() : 1))
                .forEach(measure -> moves.add(measure(measure, measure.p() <= alpha)));
        if (moves.size() < all) {
            moves.add(new PersonAccount.Move(
                    "still",
                    "",
                    "no clear difference in " + (moves.isEmpty() ? "any of " : (all - moves.size()) + " of ") + "the "
                            + all + " measures"));
        }
        return moves;
    }

    private static PersonAccount.Move measure(SeriesSpell.Measure measure, boolean clear) {
        ShownValues values = clear
                ? apart(measure.usual(), measure.during())
                : ShownValues.of(new Shift.Display("", measure.usual(), measure.during()));
        return new PersonAccount.Move(
                !clear ? "still" : measure.during() > measure.usual() ? "up" : "down",
                measure.series(),
                "was " + values.after() + " against " + values.before()
                        + Wording.bracketed(clear ? Wording.pIs(measure.p()) : "no clear difference"));
    }

    /** One or more spells of a measure, in one sentence. */
    static String list(Participant person, List<SeriesSpell> spells) {
        SeriesSpell first = spells.get(0);
        if (spells.size() == 1) {
            return description(person, first);
        }
        return first.series() + ", usually "
                + apart(first.usual(), first.during()).before() + ", was "
                + spells.stream()
                        .map(spell -> spell.direction() + " " + Wording.during(person, spell.period()) + " ("
                                + apart(spell.usual(), spell.during()).after() + ")")
                        .collect(Collectors.joining("; "));
    }

    private static ShownValues apart(double usual, double during) {
        return ShownValues.apart(new Shift.Display("", usual, during));
    }
}
