package io.hotspots.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files without an id column get their person from their path, and two people are never made one. */
class PathsTest extends Study {
    /** Each file holds what follows its colon, on days of its own. */
    private Read readAll(String files, String settings) {
        String[] specs = files.split(" +", -1);
        Path[] paths = IntStream.range(0, specs.length)
                .mapToObj(i -> {
                    String[] parts = specs[i].split(":", -1);
                    String column = parts[1].equals("y") ? "mood" : "steps";
                    return file(parts[0] + ".csv", table("date," + column, 4, day -> date(10 * i + day) + "," + i));
                })
                .toArray(Path[]::new);
        return read(files.contains(":x") ? "mood|steps" : "mood", settings, paths);
    }

    /** The expected text gives each person's files, by their place in the list. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p01/diary/wellness:y p01/watch/daily:x p02/diary/wellness:y p02/watch/daily:x | p01=0,1 p02=2,3
            diary/p01:y watch/p01:x diary/p02:y watch/p02:x | p01=0,1 p02=2,3
            p01_mood:y p01_steps:x p02_mood:y p02_steps:x | p01=0,1 p02=2,3
            mood-ann:y steps-ann:x mood-bob:y steps-bob:x | ann=0,1 bob=2,3
            p01mood:y p01steps:x p02mood:y p02steps:x | p01=0,1 p02=2,3
            ann_lee_diary:y ann_lee_fitbit:x bo_lee_diary:y | ann_lee=0,1 bo_lee=2
            p01/mood:y p02/steps:x p02/mood:y | p01=0 p02=1,2
            101/mood:y 101/steps:x 102/mood:y 102/steps:x | 101=0,1 102=2,3
            ann/export_17:y ann/data_93:x bob/export_52:y bob/data_44:x | ann=0,1 bob=2,3
            a/p01/mood:y a/p01/steps:x b/p01/mood:y b/p01/steps:x | a/p01=0,1 b/p01=2,3
            a/p01/mood:y a/p01/steps:x b/p02/mood:y b/p02/steps:x | p01=0,1 p02=2,3
            sub-01/ses-1/sub-01_diary:y sub-01/ses-2/sub-01_diary:y sub-02/ses-1/sub-02_diary:y | sub-01=0,1 sub-02=2
            ann/2024-01:y ann/2024-02:y bob/2024-01:y | ann=0,1 bob=2
            p01_2024-01:y p01_2024-02:y p02_2024-01:y | p01=0,1 p02=2
            p01/2024-01:y p01/2024-02:y | 1=0,1
            wave1/p01:y wave2/p01:y wave1/p02:y | p01=0,1 p02=2
            ann/diary:y bob/diary:y | ann=0 bob=1
            april:y june:y | april=0 june=1
            april_mood:y april_steps:x june_mood:y june_steps:x bob_mood:y bob_steps:x | april=0,1 bob=4,5 june=2,3
            2021:y 2022:y | 2021=0 2022=1
            subject_1:y subject_2:y | subject_1=0 subject_2=1
            p01_mood:y p02_mood:y | p01_mood=0 p02_mood=1
            s01/03:y s01/04:y | 03=0 04=1
            diary/mood:y watch/steps:x | 1=0,1
            p01/mood:y p01/steps:x | 1=0,1
            diary:y steps_a:x steps_b:x | 1=0,1,2
            mood_jan:y mood_feb:y steps_jan:x steps_feb:x | 1=0,1,2,3
            """)
    void peopleAreNamedAfterTheirPaths(String files, String expected) {
        assertThat(readAll(files, "").people().stream()
                        .map(person -> person.id() + "="
                                + Stream.of("mood", "steps")
                                        .flatMapToDouble(name -> DoubleStream.of(
                                                person.series(name).values()))
                                        .distinct()
                                        .sorted()
                                        .mapToObj(value -> "" + (int) value)
                                        .collect(Collectors.joining(",")))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p01/mood:y p02/steps:x",
                "ann:y bob:y steps:x",
                "101/mood:y 102/steps:x",
                "diary:y p01_steps:x p02_steps:x"
            })
    void pathsThatDoNotJoinAreRefused(String files) {
        assertThatThrownBy(() -> readAll(files, "")).hasMessageContaining("does not show whose it is");
        assertThat(readAll(files, "id: none").ids()).containsExactly("1");
    }

    @Test
    void aPathJoinsTheIdsOfAnotherFile() {
        Path diary = file("diary.csv", "id,day,mood\nP1,1,3\nP2,1,4\n");
        assertThat(read("mood|steps", "", diary, file("fitbit/P2_steps.csv", "day,value\n1,900\n"))
                        .lines())
                .containsExactly("P1 mood 1=3.0", "P1 steps", "P2 mood 1=4.0", "P2 steps 1=900.0");
        assertThatThrownBy(() -> read("mood|steps", "", diary, file("watch.csv", "day,steps\n1,900\n")))
                .hasMessageContaining("watch.csv has no id column");
    }

    @Test
    void anIdThatEachFolderRepeatsIsNoId() {
        Path[] files = {file("p01/d.csv", "id,day,mood\n1,1,3\n"), file("p02/d.csv", "id,day,mood\n1,2,4\n")};
        assertThatThrownBy(() -> read("mood", "", files)).hasMessageContaining("--id files");
        assertThat(read("mood", "id: files", files).lines()).containsExactly("p01 mood 1=3.0", "p02 mood 2=4.0");
    }

    @Test
    void aFolderStandsForItsTablesAndListsThem() throws IOException {
        Path first = file("p01/a/mood.csv.gz", gzip("day,mood\n1,3\n".getBytes(UTF_8)));
        Path second = file("p02/a/mood.csv", "day,mood\n1,3\n");
        Path empty = file("p02/a/none.csv", "");
        file("p01/heart_rate.xml", "<a/>");
        file("p01/.hidden.csv", "day,mood\n1,9\n");
        file("p01/~$mood.xlsx", "locked");
        Stream.of("result.json", "recipe.yaml", "changes.csv").forEach(name -> file("out/" + name, "day,mood\n1,9\n"));
        Files.createSymbolicLink(folder.resolve("p02/loop"), folder);
        Read read = read("mood", "", folder);
        assertThat(read.lines()).containsExactly("p01 mood 1=3.0", "p02 mood 1=3.0");
        assertThat(read.cohort().sources())
                .extracting(source -> Path.of(source.file()))
                .containsExactly(first, second, empty);
        assertThat(read.notes()).contains("heart_rate.xml", "none.csv: it is empty");
        assertThatThrownBy(() -> read("mood|heart_rate", "", folder))
                .hasMessageContaining("heart_rate.xml was not read");
        assertThatThrownBy(() -> read("mood", "", folder, second)).hasMessageContaining("given twice");
    }

    @Test
    void aPersonsFileWithoutRowsStopsNothing() {
        file("p01/load.csv", "ended,load\n2024-01-01 18:00,300\n");
        file("p02/load.csv", "ended,load\n");
        file("p01/mood.csv", "date,mood\n2024-01-01,3\n");
        file("p02/mood.csv", "date,mood\n2024-01-01,4\n");
        assertThat(read("mood|load", "", folder).lines())
                .containsExactly(
                        "p01 mood 2024-01-01=3.0", "p01 load 2024-01-01=300.0", "p02 mood 2024-01-01=4.0", "p02 load");
    }

    @Test
    void aPersonsTwoDevicesAreAskedAbout() {
        for (String person : List.of("ann", "bob")) {
            file(person + "/mood.csv", "day,mood\n1,3\n");
            file(person + "/phone/steps.csv", "day,steps\n1,500\n");
            file(person + "/watch/steps.csv", "day,steps\n1,900\n");
        }
        assertThatThrownBy(() -> read("mood|steps", "", folder))
                .hasMessageContainingAll("participant ann", "--pool files");
    }

    @Test
    void tablesUnderTitlesArePeople() {
        assertThat(read("mood", "", "Ann\nday,mood\n1,3\n2,3\n\nBob\nday,mood\n1,5\n")
                        .lines())
                .containsExactly("Ann mood 1=3.0 2=3.0", "Bob mood 1=5.0");
        assertThat(read("mood", "", "Week 1\nday,mood\n1,3\n2,3\nWeek 2\nday,mood\n8,5\n")
                        .lines())
                .containsExactly("1 mood 1=3.0 2=3.0 8=5.0");
    }
}
