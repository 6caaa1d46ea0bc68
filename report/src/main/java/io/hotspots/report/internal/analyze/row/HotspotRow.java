package io.hotspots.report.internal.analyze.row;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.hotspots.api.Interval;
import io.hotspots.core.Concordance;
import io.hotspots.core.Participant;
import io.hotspots.report.internal.analyze.model.HotspotView;
import io.hotspots.report.internal.analyze.words.MoveWords;
import io.hotspots.report.internal.format.DayLabel;
import io.hotspots.report.internal.format.Json;
import io.hotspots.report.internal.output.Csv;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A period in which Y and a measure changed together.
 *
 * @param pair the first of its paired changes; null where the rule only marks a period
 * @param firm null where shapes are not tested
 * @param observed its parts between long gaps
 */
public record HotspotRow(
        String rule,
        @JsonUnwrapped @Csv(inline = true) PeriodRow period,
        @JsonUnwrapped @Csv(inline = true) @Nullable PairRow pair,
        @JsonInclude(NON_NULL) @Nullable Boolean firm,
        boolean episode,
        boolean prompted,
        @Csv(joinedBy = "+") List<String> measures,
        List<Part> observed,
        @Csv("observed_days") int observedDays,
        List<String> cautions) {
    /** A stretch of the period. */
    public record Part(DayLabel start, DayLabel end) {}

    /**
     * A change in Y and one in a measure.
     *
     * @param leader the variable that changed first, or {@code both} unless the order is known
     */
    public record PairRow(
            String leader,
            @Csv("lead_days") int leadDays,
            @Csv("y_time") DayLabel yTime,
            @Csv("x_time") DayLabel xTime,
            boolean orderKnown,
            @JsonInclude(NON_NULL) @Nullable Double chance,
            String description) {
        static PairRow of(Participant person, HotspotView spot, Concordance first) {
            return new PairRow(
                    first.leader().orElse("both"),
                    Math.abs(first.pair().xLead()),
                    DayLabel.of(person, first.pair().y().day()),
                    DayLabel.of(person, first.pair().x().day()),
                    first.orderKnown(),
                    Json.orNull(first.chance()),
                    MoveWords.sentence(spot.changes().stream()
                            .flatMap(change -> MoveWords.of(change).stream())
                            .toList()));
        }
    }

    static HotspotRow of(Participant person, HotspotView spot) {
        List<Interval> observed = spot.observed();
        return new HotspotRow(
                spot.rule(),
                PeriodRow.of(person, spot.run().anchor(), spot.period()),
                spot.first().map(first -> PairRow.of(person, spot, first)).orElse(null),
                spot.firm().orElse(null),
                spot.hotspot().isEpisode(),
                spot.isPrompted(),
                spot.measures(),
                observed.stream()
                        .map(part -> new Part(DayLabel.of(person, part.first()), DayLabel.of(person, part.last())))
                        .toList(),
                observed.stream().mapToInt(Interval::length).sum(),
                spot.cautions());
    }
}
