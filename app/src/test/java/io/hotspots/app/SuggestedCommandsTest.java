package io.hotspots.app;

import static io.hotspots.app.InputCasesTest.CASES;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a message tells the user to type runs, once a shell has split it. */
@DisabledOnOs(OS.WINDOWS)
class SuggestedCommandsTest {
    /** A flag with a value; one that is only named is followed by a mark or by a plain word. */
    private static final Pattern CURE = Pattern.compile("--[a-z-]+ (\"[^\"]*\"|'[^']*'|[\\w=/-]+(,[\\w=]+)*)");

    @TempDir
    Path folder;

    private static Call inAShell(String words) throws IOException {
        Process shell = new ProcessBuilder("sh", "-c", "printf '%s\\0' " + words).start();
        String split = new String(shell.getInputStream().readAllBytes(), UTF_8);
        return Call.of(Stream.of(split.split("\0")).map(StringBuilder::new).toArray());
    }

    private static String runProposal(Path file) throws IOException {
        String command = Call.of("inspect", file)
                .succeeds()
                .out()
                .lines()
                .reduce((first, second) -> second)
                .orElseThrow();
        inAShell(command.substring("hotspots ".length()) + " --bootstrap 20").succeeds();
        return command;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            folders | --y mood --x steps
            comma-header.csv | --y stress --x "Steps (count, daily)"
            segments-averaged.csv | --y unlocks --time local_segment_start_datetime --where local_segment_label=daily
            sectioned-export.csv | --y Steps --x "Minutes Asleep" --time "End Time"
            timestamps-pooled.csv | --y mood --id "Your study code"
            unix-time.csv | --y mood --zone UTC
            wide-remarks | --y mood --layout wide
            ymd | --y home_time --x dist_traveled
            percent.csv | --y sleep_quality
            nights.csv | --y hours_asleep --time End
            naps.csv | --y asleep_min --where nap=false
            measures | --y calories_earned --x distance,steps
            beeps.csv | --y stress --id connectionId --time timeStampStart --zone UTC
            two-sleeps | --y "Minutes Asleep" --time "End Time" --aggregate "Minutes Asleep=sum"
            split-header | --y "Question 1" --x "Question 2" --time "Start Date"
            prompt-counter | --y stress --time scheduled
            counter-beside-day | --y stress
            missed-prompts | --y stress --time start
            apple-advice | --y HKQuantityTypeIdentifierStepCount --time startDate
            numbered-labels | --y "[3_SAQ] I feel stressed." --time "Issued Time"
            no-response | --y STRESS --time SCHEDULED_TS
            header-per-row | --y Hours --x Rating --time From
            wrapped-header.xlsx | --y stress --x "Sleep (hours)"
            """)
    void inspectEndsWithACommandThatRuns(String file, String flags) throws IOException {
        assertThat(runProposal(CASES.resolve(file))).isEqualTo("hotspots analyze " + CASES.resolve(file) + " " + flags);
    }

    @ParameterizedTest
    @ValueSource(strings = {"it's $HOME", "a `b` c", "50% \\ up!", "say \"\"hi\"\"", "a,b=c", "-x"})
    void whateverTheNames(String name) throws IOException {
        String text = Files.readString(CASES.resolve("base.csv"))
                .replaceFirst("steps", Matcher.quoteReplacement("\"" + name + "\""));
        assertThat(runProposal(Files.writeString(folder.resolve("my $tudy.csv"), text)))
                .contains(" --x");
    }

    @Test
    void andWhereTheDaysComeFromTheNamesOfFiles() throws IOException {
        for (int day = 10; day < 30; day++) {
            Files.writeString(folder.resolve("2024-03-" + day + ".csv"), "stress,note\n" + day % 7 + ",x\n");
        }
        assertThat(runProposal(folder)).contains("--time \"file date\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            two-sleeps            | --y 'Minutes Asleep'     |
            running-total         | --y totalSteps           |
            zone/diary-utc.csv    | --y stress               |
            unix-time.csv         | --y mood                 |
            encoding              | --y stress --x steps     |
            timestamps-pooled.csv | --y mood                 |
            session.csv           | --y stress               |
            nights.csv            | --y hours_asleep         |
            naps.csv              | --y asleep_min           | --aggregate sum
            deviceuuid.csv        | --y count                | --aggregate sum
            """)
    void eachCureOfARefusalReadsTheFiles(String file, String flags, String more) throws IOException {
        String command = "analyze " + CASES.resolve(file) + " --bootstrap 20 --window 5 " + flags;
        Call refusal = inAShell(command);
        refusal.isRefused("--");
        List<String> cures = CURE.matcher(refusal.err())
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        assertThat(cures).isNotEmpty();
        for (String cure : cures) {
            inAShell(command + " " + cure + " " + Objects.toString(more, "")).succeeds();
        }
    }
}
