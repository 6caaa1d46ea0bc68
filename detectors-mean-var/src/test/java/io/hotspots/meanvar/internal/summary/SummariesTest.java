package io.hotspots.meanvar.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Arguments;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Summary;
import io.hotspots.stats.Vectors;
import io.hotspots.testkit.SummaryContract;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class SummariesTest {
    @Nested
    class OfLevelAndChange extends SummaryContract {
        @Override
        protected Summary plugin() {
            return new LevelAndChange();
        }
    }

    @Nested
    class OfSpellSummary extends SummaryContract {
        @Override
        protected Summary plugin() {
            return new SpellSummary();
        }
    }

    @Nested
    class OfPlainCorrelation extends SummaryContract {
        @Override
        protected Summary plugin() {
            return new PlainCorrelation();
        }
    }

    @Nested
    class OfCorrelationParts extends SummaryContract {
        @Override
        protected Summary plugin() {
            return new CorrelationParts();
        }
    }

    @Nested
    class OfMissingAnswers extends SummaryContract {
        @Override
        protected Summary plugin() {
            return new MissingAnswers();
        }
    }

    private static Map<String, Double> of(Summary summary, Series y, List<Series> measures, Summary.Spells spells) {
        return summary
                .ofPerson(
                        new Summary.Person(y, measures, List.of(), Optional.of(spells)),
                        Arguments.of(summary, Map.of()))
                .stream()
                .collect(Collectors.toMap(Summary.Value::name, Summary.Value::value));
    }

    @Test
    void theChangeAndTheSharesCountObservedDays() {
        Series y = Series.of("y", Vectors.of(60, t -> t >= 20 && t < 30 ? Double.NaN : t));
        Summary.Spells spells = new Summary.Spells(List.of(new Interval(16, 35)), List.of());
        assertThat(of(new LevelAndChange(), y, List.of(), spells))
                .containsEntry("change", 46.0)
                .containsEntry("mean", 30.5);
        assertThat(of(new SpellSummary(), y, List.of(), spells))
                .isEqualTo(Map.of("highSpellShare", 0.2, "lowSpellShare", 0.0));
        assertThat(of(new LevelAndChange(), y.slice(0, 20), List.of(), spells)).containsOnlyKeys("mean");
    }

    /** The two series share a wave of period 7 with opposite signs, which cancels in each week, and a slope. */
    @Test
    void daysAndWeeksCanDisagreeAndATypingErrorDecidesNeither() {
        double[] x = Vectors.of(70, t -> 2 * Math.floorDiv(t, 7) - 2 * 5 * (t % 7 - 3));
        Series y = Series.of("y", Vectors.of(70, t -> Math.floorDiv(t, 7) + 5 * (t % 7 - 3)));
        Summary.Spells none = new Summary.Spells(List.of(), List.of());
        Map<String, Double> clean = of(new PlainCorrelation(), y, List.of(Series.of("x", x)), none);
        // The weeks have a variance of 8.25, and the wave one of 100.
        assertThat(clean.get("days")).isCloseTo(-91.75 / 108.25, within(1e-9));
        assertThat(clean.get("size")).isCloseTo(-2 * 91.75 / 108.25, within(1e-9));
        assertThat(clean.get("weeks")).isCloseTo(1, within(1e-9));
        x[31] = 5000;
        assertThat(of(new PlainCorrelation(), y, List.of(Series.of("x", x)), none)
                        .get("days"))
                .isCloseTo(clean.get("days"), within(0.01));
    }
}
