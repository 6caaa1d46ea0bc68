package io.hotspots.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hotspots.io.internal.text.Phrases;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A day's rows are combined only when they are repeated readings of one thing from one person. */
class CombiningTest extends Study {
    private final Random random = new Random(1);

    /** Thirty days of one person, with a row a day for each of the kinds. */
    private String daily(String column, String... kinds) {
        return table(
                "id,date," + column + ",steps",
                30 * kinds.length,
                i -> "A," + date(i / kinds.length) + "," + kinds[i % kinds.length] + "," + random.nextInt(9000));
    }

    @ParameterizedTest
    @CsvSource({
        "device,phone,watch",
        "sourceName,iPhone,Watch",
        "site,1,2",
        "group,1,2",
        "span,daily,morning",
        "what,mother,child",
        "unit,count,km"
    })
    void aColumnThatTellsRowsApartIsAskedAbout(String column, String first, String second) {
        String text = daily(column, first, second);
        assertThatThrownBy(() -> read("steps", "", text))
                .hasMessageContainingAll("--where " + column + "=" + first, "--pool " + column);
        assertThat(read("steps", "where: " + column + "=" + first, text).notes())
                .doesNotContain("combined");
        assertThat(read("steps", "aggregate: mean, pool: " + column, text).notes())
                .contains("combined by their mean on 30 days")
                .doesNotContain("no effect");
    }

    @ParameterizedTest
    @CsvSource({"survey,morning,evening", "beep,1,2", "when,08:00,20:00", "q,T1,T2", "prompt,first,second", "half,AM,PM"
    })
    void promptsAreRepeatedReadings(String column, String first, String second) {
        String text = daily(column, first, second);
        assertThat(read("steps", "aggregate: mean", text).notes()).contains("combined by their mean on 30 days");
        assertThat(read("steps", "aggregate: mean", text.replace("id,", "").replace("A,2", "2"))
                        .ids())
                .containsExactly("1");
    }

    @Test
    void answersThatDifferByChanceTellNothingApart() {
        List<String> places = List.of("home", "work", "outside", "travelling");
        String text = table(
                "timestamp,place,note,mood",
                180,
                i -> date(i / 3) + " 1" + i % 3 + ":00," + places.get(random.nextInt(4)) + ",text " + i + ","
                        + random.nextInt(5));
        assertThat(read("mood", "", text).people())
                .singleElement()
                .satisfies(person -> assertThat(person.series("mood").size()).isEqualTo(60));
    }

    @Test
    void aKindThatComesOnlyAtTheEndOfALargeFileIsFound() {
        String text = table(
                "id,day,source,steps",
                70_010,
                i -> i < 70_000 ? "p" + i / 700 + "," + i % 700 + ",watch,5" : "p99," + i % 700 + ",phone,7");
        assertThatThrownBy(() -> read("steps", "", text)).hasMessageContaining("column 'source'");
    }

    @ParameterizedTest
    @CsvSource({"Your study code,ab,cd", "Q7,KX12,LM40", "Email Address,a@b.org,c@d.org", "Who are you?,Ann,Bob"})
    void peopleWithSeveralTimestampsADayAreNotPooled(String column, String first, String second) {
        String text = table(
                "Timestamp," + column + ",mood",
                120,
                i -> date(i / 4) + " 1" + i % 4 + ":00," + (i % 2 == 0 ? first : second) + ",3");
        assertThatThrownBy(() -> read("mood", "", text)).hasMessageContaining(Phrases.flag("id", column));
    }

    @Test
    void peopleAreNotPooledUnderOtherNames() {
        assertThatThrownBy(() ->
                        read("mood", "", table("date,Q7,mood", 40, i -> date(i) + (i < 20 ? ",KX12,1" : ",LM40,5"))))
                .hasMessageContaining("--id Q7");
        assertThatThrownBy(() ->
                        read("mood", "", table("date,nr,mood", 40, i -> date(i / 2) + "," + (101 + i % 2) + ",3")))
                .hasMessageContaining("--id nr");
        assertThatThrownBy(() -> read(
                        "mood", "", table("date,device_id,mood", 40, i -> date(i % 20) + (i < 20 ? ",a,1" : ",b,5"))))
                .hasMessageContaining("--id device_id");
        assertThatThrownBy(() ->
                        read("mood", "", table("id,wave,day,mood", 40, i -> "A," + i / 20 + "," + i % 20 + ",3")))
                .hasMessageContaining("--where wave=0");
        assertThatThrownBy(() ->
                        read("mood", "", table("id,v2,day,mood", 40, i -> "A," + i / 20 + "," + i % 20 + ",3")))
                .hasMessageContaining("--where v2=0");
    }

    @Test
    void filesThatDisagreeOnTheSameDaysAreAskedAbout() {
        IntFunction<String> site = value -> table("id,day,mood", 9, day -> "1," + day + "," + value);
        Path[] files = {file("north.csv", site.apply(1)), file("south.csv", site.apply(3))};
        assertThatThrownBy(() -> read("mood", "", files))
                .hasMessageContainingAll("north.csv and", "south.csv", "--pool files");
        assertThat(read("mood", "pool: files", files)
                        .people()
                        .get(0)
                        .series("mood")
                        .values())
                .containsOnly(2);
        assertThatThrownBy(() -> read("mood", "", site.apply(1) + site.apply(3)))
                .hasMessageContaining("below the header in row 11");
    }

    @Test
    void exportsThatOverlapAndAgreeAreJoined() {
        IntFunction<String> from =
                first -> table("id,day,steps", 20, i -> "1," + (first + i) + "," + (first + i) * 101);
        Path[] files = {file("a.csv", from.apply(1)), file("b.csv", from.apply(11))};
        assertThat(read("steps", "", files).people().get(0).series("steps").values())
                .containsExactly(IntStream.rangeClosed(1, 30)
                        .mapToDouble(day -> day * 101)
                        .toArray());
        assertThat(read("steps", "aggregate: sum", files).suspects())
                .singleElement()
                .satisfies(
                        suspect -> assertThat(suspect.warning()).contains("10 repeated rows", "b.csv, rows 2 to 11"));
    }

    @Test
    void tidyValuesAreNotOneVariableEvenOnDifferentDays() {
        String text = "day,item,response\n1,mood,3\n2,pain,8\n";
        assertThatThrownBy(() -> read("response", "", text)).hasMessageContaining("column 'item'");
        assertThatThrownBy(() -> read("response", "", text.replace("item", "scale")))
                .hasMessageContaining("column 'scale'");
        assertThat(read("response", "id: name", text.replace("item", "name")).ids())
                .containsExactly("mood", "pain");
        assertThat(read("response", "where: item=pain", text).lines()).containsExactly("1 response 2=8.0");
    }

    @Test
    void tidyColumnsAreFoundOrAskedFor() {
        String text = "day,what,first,second\n1,Mood,3,30\n1,remark,fine,\n2,mood,4,40\n";
        assertThatThrownBy(() -> read("mood", "", text)).hasMessageContaining("--layout tidy");
        assertThatThrownBy(() -> read("mood", "layout: tidy", text)).hasMessageContaining("choose one with --value");
        assertThat(read("mood", "value: second", text).lines()).containsExactly("1 mood 1=30.0 2=40.0");
        assertThatThrownBy(() -> read("mod", "", "day,variable,value\n1,mood,3\n"))
                .hasMessageContaining("Did you mean 'mood'");
    }

    @Test
    void whereKeepsAndLeavesOutRows() {
        String text = "id,day,arm,mood\nA,1,1.0,1\nB,1,2.0,2\nC,1,1.0,3\nD,1,1.0,4\n";
        assertThat(read("mood", "where: [arm=1, id!=C]", text).ids()).containsExactly("A", "D");
        assertThat(read("mood", "where: [id=A, id=b]", text).ids()).containsExactly("A", "B");
        assertThatThrownBy(() -> read("mood", "where: id=E", text))
                .hasMessageContainingAll("keeps no row", "A, B, C, D");
        assertThatThrownBy(() -> read("mood", "where: amr=1", text)).hasMessageContaining("Did you mean 'arm'");
        assertThatThrownBy(() -> read("mood", "where: [id=B, arm=1]", text)).hasMessageContaining("every --where");
    }
}
