package io.hotspots.report;

import static io.hotspots.report.WrittenStudy.CALIBRATED;
import static io.hotspots.report.WrittenStudy.series;
import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Series;
import io.hotspots.core.Analysis;
import io.hotspots.core.Participant;
import io.hotspots.core.Recipe;
import io.hotspots.report.internal.analyze.model.HotspotView;
import io.hotspots.report.internal.analyze.words.PersonDigest;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each kind of finding in one person, in every output. */
class FindingsOutputTest {
    @TempDir
    Path folder;

    private final Random noise = new Random(1);

    private WrittenStudy study(Recipe recipe, Series... series) throws Exception {
        return WrittenStudy.of(Analysis.of(recipe), List.of(Participant.of("ann", List.of(series))), folder);
    }

    private static boolean ill(int day) {
        return day >= 41 && day <= 49;
    }

    @Test
    void anEpisodeIsOneFindingAndOneHotspot() throws Exception {
        WrittenStudy study = study(
                CALIBRATED.with("x", "steps", "sleep", "talk"),
                series("stress", noise, day -> ill(day) ? 40.5 : 20.5),
                series("steps", noise, day -> ill(day) ? 30 : 50),
                series("sleep", noise, day -> 70),
                series("talk", noise, day -> ill(day) ? Double.NaN : 5));
        assertThat(study.text())
                .contains("1 had an episode.", "Firm hotspot, days 41 to 49: an episode in which stress mean was high")
                .containsPattern(
                        "High on days 41 to 49, 40.\\d against a usual 20.\\d, which is beyond the person's usual wandering \\(9 days, p ")
                .containsSubsequence(
                        "High on days 41",
                        "steps changed too",
                        "sleep showed no clear change",
                        "talk has too few values")
                .doesNotContain(" rose ", " fell ");
        assertThat(study.rows("episodes.csv", "x", "series", "start", "end"))
                .containsExactly("steps stress 41 49", "steps steps 41 49", "sleep stress 41 49", "talk stress 41 49");
        assertThat(study.rows("changes.csv", "x", "variables", "time", "shape", "edge"))
                .startsWith("steps stress 40 abrupt onset", "steps stress 49 abrupt end");
        assertThat(study.rows("hotspots.csv", "start", "end", "episode", "prompted"))
                .containsExactly("41 49 true false");
        assertThat(study.rows("around-findings.csv", "series", "start", "end", "moved"))
                .containsExactly("steps 41 49 true", "sleep 41 49 false");
        assertThat(study.rows("days.csv", "series", "period"))
                .filteredOn("stress episode"::equals)
                .hasSize(9);
        assertThat(study.file("result.json"))
                .contains("\"episodes\":[{\"start\":\"41\",\"end\":\"49\",\"series\":\"stress\"");
        // The chart marks the episode, and not its edges.
        assertThat(study.file("report.html"))
                .contains("\"label\":\"episode\",\"from\":40.5,\"to\":49.5")
                .doesNotContain("\"kind\":\"step\"");
    }

    @Test
    void aHeadlineCallsOnlyTheFirmHotspotsFirm() {
        Analysis analysis = Analysis.of(CALIBRATED.with("x", "steps", "sleep"));
        // A faint step in sleep is mostly found only on the date of the step in stress.
        List<String> headlines = Stream.generate(() -> analysis.analyze(Participant.of(
                        "ann",
                        List.of(
                                series("stress", noise, day -> day > 50 ? 8 : 0),
                                series("steps", noise, day -> day > 50 ? 8 : 0),
                                series("sleep", noise, day -> day > 50 ? 1.1 : 0)))))
                .limit(30)
                .map(result -> new PersonDigest(
                        result,
                        List.of(),
                        Optional.empty(),
                        result.runs().stream()
                                .flatMap(run -> HotspotView.in(run).stream())
                                .toList()))
                .filter(digest -> digest.hotspots().stream()
                        .map(HotspotView::isFirm)
                        .toList()
                        .equals(List.of(true, false)))
                .map(PersonDigest::headline)
                .toList();
        assertThat(headlines).isNotEmpty().containsOnly("firm hotspot with steps; hotspot with sleep");
    }

    @Test
    void theLevelsBesideASlopeAreRegimesOfTheirOwn() throws Exception {
        WrittenStudy study =
                study(CALIBRATED, series("stress", noise, day -> 20 + Math.max(0, Math.min(50, day - 25)) / 8.0));
        List<Double> means = study.rows("days.csv", "regime_mean").stream()
                .map(Double::valueOf)
                .toList();
        assertThat(study.rows("drifts.csv", "series")).containsExactly("stress");
        assertThat(means.get(0)).isBetween(19.3, 20.7);
        assertThat(means.get(99)).isBetween(25.5, 27.0);
    }

    @Test
    void aSlopeIsGradualInEveryOutputThoughItHasNoChange() throws Exception {
        WrittenStudy study = study(
                CALIBRATED.with("x", "steps"),
                series("stress", new Random(2), day -> 50 - day / 7.0),
                series("steps", noise, day -> 7000));
        assertThat(study.text())
                .contains("steps mean was 7,000 in the first half of this period and 7,000 in the second");
        assertThat(study.text())
                .containsPattern(
                        "stress mean fell gradually from [\\d.]+ to [\\d.]+ \\(about days 1 to 100, -(1.0|0.9\\d) a week, p ");
        assertThat(study.rows("changes.csv", "time")).isEmpty();
        assertThat(study.rows("drifts.csv", "perWeek"))
                .singleElement()
                .matches(slope -> Math.abs(Double.parseDouble(slope) + 1) < 0.1);
        assertThat(study.rows("days.csv", "series", "period")).containsOnly("stress gradual", "steps ");
        assertThat(study.file("report.html"))
                .contains("\"gradual change\",\"from\":0.5,\"to\":100.5", "title=\"gradual change, ");
    }
}
