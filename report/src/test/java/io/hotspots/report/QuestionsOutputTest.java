package io.hotspots.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Series;
import io.hotspots.core.Analysis;
import io.hotspots.core.Participant;
import io.hotspots.core.Recipe;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study's further questions reach every output, and the first screen only if they were asked or have an answer. */
class QuestionsOutputTest {
    private static final Recipe QUICK = WrittenStudy.CALIBRATED
            .with("shape", false)
            .with("calibrator", "fixed:value=1000")
            .with("x", "sleep", "steps");

    @TempDir
    Path folder;

    /** Short sleep raises stress two days later, and stress falls by 3 in the second arm. */
    private static Participant person(int i) {
        Random noise = new Random(1000L * i);
        Series sleep = WrittenStudy.series("sleep", noise, day -> 7);
        Series stress = WrittenStudy.series(
                "stress", noise, day -> 12 - sleep.value(Math.max(0, day - 3)) - (day > 70 ? 3 * (i % 2) : 0));
        return Participant.of("p" + i, List.of(stress, sleep, WrittenStudy.series("steps", noise, day -> 50)))
                .withFacts(Map.of("arm", i % 2 == 0 ? "<control>" : "=therapy"));
    }

    private WrittenStudy study(Recipe recipe) throws Exception {
        return WrittenStudy.of(
                Analysis.of(recipe),
                IntStream.range(0, 16).mapToObj(QuestionsOutputTest::person).toList(),
                folder);
    }

    @Test
    void theArmsAndTheLeadAreInTheTextThePageAndTheTables() throws Exception {
        WrittenStudy study = study(QUICK.with("group", "arm"));
        assertThat(study.text())
                .contains(
                        "Do people differ by arm? Yes. In stress, =therapy has a lower mean and more of a fall from start to end",
                        "a lasting fall or rise makes spells of its own",
                        "A rise in sleep is followed 2 days later by a fall in stress");
        assertThat(study.rows("lags.csv", "x", "lag", "lead"))
                .hasSize(14)
                .filteredOn(row -> row.endsWith("true"))
                .containsExactly("sleep 2 true");
        assertThat(study.rows("contrasts.csv", "level", "reference", "summary", "series"))
                .contains("'=therapy <control> change stress", "'=therapy <control> daily sleep");
        assertThat(study.rows("people.csv", "participant", "arm", "stress.change")
                        .get(1))
                .matches("p1 '=therapy -[234]\\..*");
        assertThat(study.rows("group-courses.csv", "level", "day"))
                .hasSize(28)
                .startsWith("<control> 1", "<control> 8");
        assertThat(study.file("report.html"))
                .contains("<details class=\"lags\" open>", "<g class=\"level-1\">", "&lt;control&gt;")
                .doesNotContain("<control>");
        assertThat(study.file("result.json")).contains("\"lead\":2", "{\"lag\":2,\"estimate\":-0.", "Bell-McCaffrey");
    }

    /** Short sleep raises stress two days later, and stress shortens sleep two days later. */
    @Test
    void effectsInBothDirectionsAreNoOppositeAssociationOnTheSameDay() throws Exception {
        Random noise = new Random(1);
        List<Participant> people = IntStream.range(0, 20)
                .mapToObj(i -> {
                    Series stress = WrittenStudy.series("stress", noise, day -> 0);
                    Series sleep = WrittenStudy.series("sleep", noise, day -> 0);
                    return Participant.of("p" + i, List.of(lessEarlier(stress, sleep), lessEarlier(sleep, stress)));
                })
                .toList();
        assertThat(WrittenStudy.of(Analysis.of(QUICK.with("x", "sleep")), people, folder)
                        .text())
                .contains("Daily part +0.", "the daily part comes from opposite associations some days apart")
                .doesNotContain("goes with a rise in sleep");
    }

    private static Series lessEarlier(Series effect, Series cause) {
        return effect.withValues(IntStream.range(0, effect.size())
                .mapToDouble(row -> effect.value(row) - 0.7 * cause.value(Math.max(0, row - 2)))
                .toArray());
    }

    @Test
    void whatWasNotAskedAndHasNoAnswerStaysOffTheFirstScreen() throws Exception {
        WrittenStudy study = study(QUICK);
        assertThat(study.text())
                .contains("Do the measures together follow stress? No, they do not follow it well enough")
                .doesNotContain("Do people differ", "Partial", "Between people", "each summary's mean", "crude");
        assertThat(study.rows("contrasts.csv", "group")).isEmpty();
        assertThat(study.file("result.json")).doesNotContain("Bell-McCaffrey");
    }
}
