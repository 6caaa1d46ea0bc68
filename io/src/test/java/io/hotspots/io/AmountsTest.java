package io.hotspots.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hotspots.io.internal.text.Phrases;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What adds up or runs up over a day is not averaged unasked; ratings and readings are. */
class AmountsTest extends Study {
    private final Random random = new Random(5);

    @ParameterizedTest
    @CsvSource({
        "parts-of-total,steps,steps=sum",
        "running-total,totalSteps,totalSteps=last",
        "two-sleeps,Minutes Asleep,Minutes Asleep=sum",
        "steps-rows-missed.csv,steps,steps=sum"
    })
    void anAmountIsAskedAboutAndInspectProposesTheAnswer(String file, String column, String answer) {
        assertThatThrownBy(() -> read(column, "", stored(file)))
                .hasMessageContaining(Phrases.flag("aggregate", answer));
        assertThat(inspect(stored(file)).proposal().orElseThrow().flags()).containsSequence("--aggregate", answer);
        assertThat(read(column, "aggregate: " + answer, stored(file)).notes()).doesNotContain("no effect");
    }

    private String threeADay(String column, int highest) {
        return table(
                "time,\"" + column + "\"",
                90,
                i -> date(i / 3) + " 1" + i % 3 + ":05," + (1 + random.nextInt(highest)));
    }

    @ParameterizedTest
    @CsvSource({
        "Schritte,3000",
        "screen_time,60",
        "heart_rate_zone_minutes,30",
        "HKQuantityTypeIdentifierStepCount,90",
        "How many drinks did you have?,3",
        "v,1"
    })
    void soIsOneUnderAnotherName(String column, int highest) {
        assertThatThrownBy(() -> read(column, "", threeADay(column, highest))).hasMessageContaining(column + "=sum");
    }

    @Test
    void aRunningTotalNeedsNoName() {
        String text = table("time,v", 90, i -> date(i / 3) + " 1" + i % 3 + ":05," + (i % 3 * 10 + random.nextInt(9)));
        assertThatThrownBy(() -> read("v", "", text)).hasMessageContaining("--aggregate v=last");
    }

    @ParameterizedTest
    @CsvSource({
        "Q1,100",
        "stress,1000",
        "heart_rate,180",
        "HR,180",
        "sleep_quality,5",
        "sleepy,7",
        "glucose_mg_dl,300",
        "steps_per_minute,140",
        "reaction_time,900",
        "How tense were you in the last 2 hours?,7"
    })
    void ratingsAndReadingsKeepTheirMean(String column, int highest) {
        assertThat(read(column, "", threeADay(column, highest)).notes()).contains("by their mean on 30 days");
    }

    @Test
    void aDaysTotalOnEachOfItsRowsIsThatTotal() {
        assertThat(read("steps", "", "day,steps\n1,900\n1,900\n2,400\n2,400\n").lines())
                .containsExactly("1 steps 1=900.0 2=400.0");
    }
}
