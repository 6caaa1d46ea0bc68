package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Shape;
import io.hotspots.core.Concordance;
import io.hotspots.core.Run;
import java.util.List;
import java.util.Optional;

/** What each word of a finding promises, whatever the data. */
final class FindingWords {
    private static final int SHORT = 45;

    private FindingWords() {}

    static void holdIn(Run run, double alpha) {
        run.detections().forEach(found -> holdIn(found, alpha));
        for (Run.Finding found : run.hotspots()) {
            for (Concordance pair : run.concordances(found.hotspot())) {
                boolean firm = pair.firm().orElseThrow();
                Interval both = pair.pair().y().interval().span(pair.pair().x().interval());
                assertThat(!firm || both.length() <= SHORT)
                        .as("firm over %s", both)
                        .isTrue();
                assertThat(firm || !pair.orderKnown())
                        .as("an order that is not firm")
                        .isTrue();
            }
        }
        List<Object> findings = run.hotspots().stream()
                .flatMap(found -> found.hotspot().pairs().stream())
                .flatMap(pair -> List.of(pair.y(), pair.x()).stream())
                .map(change -> run.source(change)
                        .flatMap(source -> source.episode(change))
                        .<Object>map(episode -> episode)
                        .orElse(change))
                .toList();
        assertThat(findings).as("a finding in two hotspots").doesNotHaveDuplicates();
    }

    private static void holdIn(Detection found, double alpha) {
        boolean own = found.changes().stream().anyMatch(change -> !change.prompted())
                || !found.trends().isEmpty();
        assertThat(found.pValue().orElseThrow()).isBetween(0.0, own ? alpha : 1);
        for (Change change : found.changes()) {
            assertThat(change.interval().contains(change.day())).isTrue();
            if (change.shape().equals(Optional.of(Shape.ABRUPT))
                    && found.episode(change).isEmpty()) {
                assertThat(found.withGapAfter(change.interval()).length()).isLessThanOrEqualTo(SHORT);
            }
            assertThat(change.pValue().orElseThrow() <= alpha
                            || !change.cautions().isEmpty())
                    .as("a large p-value without a caution")
                    .isTrue();
        }
    }
}
