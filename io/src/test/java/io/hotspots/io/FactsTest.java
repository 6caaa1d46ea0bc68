package io.hotspots.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hotspots.core.Participant;
import io.hotspots.core.Recipe;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Facts about people are read beside the measures, and change none of them. */
class FactsTest extends Study {
    private static final String DIARY = "id,day,mood\nA,1,3\nA,2,4\nB,1,5\n";

    private static List<Map<String, String>> facts(Read read) {
        return read.people().stream().map(Participant::facts).toList();
    }

    @Test
    void aFactMayStandOnSomeRowsInAnyCaseOrNotation() {
        Read read = read(
                "mood",
                "group: [arm=None, age], missing: [age=999]",
                "id;day;mood;arm;age\nA;1;3;Therapy;41,5\nA;2;4;therapy;41,50\nB;1;5;;999\nB;2;;None;\n");
        assertThat(facts(read)).containsExactly(Map.of("arm", "Therapy", "age", "41.5"), Map.of("arm", "None"));
        assertThat(read.notes()).contains("There is no age for 'B'").doesNotContain("no effect");
        assertThat(read.lines()).isEqualTo(read("mood", "", DIARY).lines());
    }

    @Test
    void aTableOfItsOwnAddsNoParticipant() {
        Path sites = file("people.csv", "number,code,site\n1,B,north\n2,A,south\n3,C,north\n");
        Read read = read("mood", "strata: site", sites, file("diary.csv", DIARY));
        assertThat(facts(read)).containsExactly(Map.of("site", "south"), Map.of("site", "north"));
        assertThat(read.notes()).doesNotContain("not read");
        assertThat(facts(
                        read("mood", "strata: site, layout: wide", sites, file("mood.csv", "day,A,B\n1,3,4\n2,4,4\n"))))
                .isEqualTo(facts(read));
    }

    @Test
    void aPersonsOwnFileMayHoldIt() {
        Read read = read(
                "mood", "group: arm", file("p1.csv", "day,mood,arm\n1,3,a\n"), file("p2.csv", "day,mood,arm\n1,4,b\n"));
        assertThat(facts(read)).containsExactly(Map.of("arm", "a"), Map.of("arm", "b"));
    }

    @Test
    void whatIsNoFactIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> read("mood", "group: med", "id,day,mood,med\nA,1,3,0\nA,2,4,1\n"))
                .hasMessageContainingAll("row 3, column 'med'", "which 'A' has in row 2", "--adjust");
        assertThatThrownBy(() -> read("mood", "group: arm", DIARY)).hasMessageContaining("unknown column 'arm'");
        assertThatThrownBy(() -> read("mood", "group: arm", file("d.csv", DIARY), file("e.csv", "id,arm\n1,a\n2,b\n")))
                .hasMessageContaining("no column of the participants' ids");
    }

    @Test
    void aPatternNamesTheMeasuresThatHaveNoOtherRole() {
        Recipe recipe = Recipe.defaults().with("y", "mood").with("adjust", "gps_wear");
        Path daily = file("daily.csv", "id,day,mood,gps_km,gps_wear,gps_app,GPS_home,steps\nA,1,3,2,9,maps,1,50\n");
        Path tidy = file("tidy.csv", "id,day,variable,value\nA,1,gps_stops,3\nA,1,calls,1\n");
        assertThat(CohortFiles.withMatchingMeasures(recipe.with("x", "steps", "gps_*"), daily, tidy)
                        .get("x"))
                .containsExactly("steps", "gps_km", "GPS_home", "gps_stops");
        assertThat(CohortFiles.withMatchingMeasures(recipe.with("x", "*"), daily)
                        .get("x"))
                .containsExactly("gps_km", "GPS_home", "steps");
        assertThatThrownBy(() -> CohortFiles.withMatchingMeasures(recipe.with("x", "hr_*"), daily))
                .hasMessageContainingAll("matches no measure", "'gps_km'");
    }
}
