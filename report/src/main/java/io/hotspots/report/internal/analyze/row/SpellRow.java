package io.hotspots.report.internal.analyze.row;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.SeriesSpell;
import io.hotspots.report.internal.analyze.words.SpellWords;
import io.hotspots.report.internal.format.DayLabel;
import io.hotspots.report.internal.output.Csv;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A period in which the level of a series was clearly above or below the person's usual.
 *
 * @param measures what each measure did; null unless the spell is of Y
 */
public record SpellRow(
        String series,
        DayLabel start,
        DayLabel end,
        String direction,
        double usual,
        double during,
        double probability,
        String description,
        @JsonInclude(NON_NULL) @Nullable List<InSpell> measures) {
    /** A measure's mean in a spell of Y, and on the person's ordinary days. */
    public record InSpell(@Csv("measure") String series, double usual, double during, double p) {}

    /** The spells of each series in turn. */
    static List<SpellRow> of(ParticipantResult result) {
        return result.courses().stream()
                .flatMap(course -> course.spells().stream()
                        .map(spell ->
                                of(result, spell, course.equals(result.courses().get(0)))))
                .toList();
    }

    private static SpellRow of(ParticipantResult result, SeriesSpell spell, boolean ofY) {
        return new SpellRow(
                spell.series(),
                DayLabel.of(result.participant(), spell.period().first()),
                DayLabel.of(result.participant(), spell.period().last()),
                spell.direction().toString(),
                spell.usual(),
                spell.during(),
                spell.probability(),
                SpellWords.description(result.participant(), spell),
                ofY
                        ? spell.measures().stream()
                                .map(one -> new InSpell(one.series(), one.usual(), one.during(), one.p()))
                                .toList()
                        : null);
    }
}
