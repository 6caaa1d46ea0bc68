package io.hotspots.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.hotspots.api.Plugin;
import io.hotspots.api.Series;
import io.hotspots.core.Alarm;
import io.hotspots.core.Monitoring;
import io.hotspots.core.Participant;
import io.hotspots.core.PluginCatalog;
import io.hotspots.core.Recipe;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonitorTest {
    private static final String FLAGS = "--y mood --x steps --horizon 10 --alpha 0.01";
    private static final String ODD_ID = "=<i>late";

    @TempDir
    Path folder;

    /** Day 1 is 2024-01-01. One person changes on day 74, one on day 35, one stops on day 60, and one starts then. */
    private Path export(int days) throws IOException {
        StringBuilder csv = new StringBuilder("id,date,mood,steps\n");
        for (int day = 1; day <= days; day++) {
            row(csv, "calm", day, false);
            row(csv, "old", day, day >= 35);
            row(csv, day <= 60 ? "gone" : "fresh", day, false);
            row(csv, ODD_ID, day, day >= 74);
        }
        return Files.writeString(folder.resolve("export-" + days + ".csv"), csv);
    }

    private static void row(StringBuilder csv, String id, int day, boolean changed) {
        int noise = day % 3;
        csv.append(id + "," + LocalDate.ofYearDay(2024, day) + "," + (noise + (changed ? 8 : 1)) + ","
                + (500 * noise + (changed ? 1000 : 9000)) + "\n");
    }

    @Test
    void theTextStartsWithWhoNeedsALook() throws IOException {
        assertThat(Call.of("monitor", export(80), FLAGS).succeeds().out())
                .containsSubsequence(
                        "Of 5 participants: 1 with a new alarm, 1 silent, 1 in baseline, 2 watched",
                        "New alarms, since 2024-03-14",
                        ODD_ID,
                        "hotspot of mood with steps",
                        "mood mean rose from 2.0 to ",
                        "from about 2024-03-14",
                        "Silent",
                        "gone",
                        "mood was last seen on 2024-02-29, 20 days before",
                        "Still in baseline",
                        "fresh",
                        "mood needs 8 more observed days",
                        "calm, old",
                        "Earlier alarms",
                        "old",
                        "research aid",
                        "No alarm is no proof of wellbeing");
    }

    @Test
    void aMistypedDateHidesNoAlarmAndIsNamed() throws IOException {
        Path export = export(80);
        Files.writeString(export, Files.readString(export) + "calm,2024-04-20,2,9000\n");
        Path out = folder.resolve("out");
        assertThat(Call.of("monitor", export, FLAGS).succeeds().out())
                .containsSubsequence(
                        "1 with a new alarm, 1 silent",
                        "WARNING",
                        "calm's row of 2024-04-20",
                        "--since",
                        "New alarms, since 2024-03-14");
        assertThat(Call.of("monitor", export, FLAGS, "--format csv --out", out).err())
                .contains("row of 2024-04-20");
        assertThat(out.resolve("result.json")).content().contains("row of 2024-04-20");
        assertThat(out.resolve("report.html")).content().containsSubsequence("row of <time>2024-04-20", "New alarm");
    }

    @Test
    void onePersonWhoGoesOnAnsweringSetsTheLastDayWithAWarning() throws IOException {
        Path export = export(80);
        StringBuilder csv = new StringBuilder(Files.readString(export));
        IntStream.rangeClosed(81, 100).forEach(day -> row(csv, "calm", day, false));
        assertThat(Call.of("monitor", Files.writeString(export, csv), FLAGS)
                        .succeeds()
                        .out())
                .containsSubsequence("4 silent", "WARNING", "calm's row of 2024-04-09", "since 2024-04-03: none");
    }

    @Test
    void studyDaysAreJudgedByEachPersonsOwnLastDay() throws IOException {
        StringBuilder csv = new StringBuilder("id,day,mood,steps\n");
        for (int day = 1; day <= 120; day++) {
            csv.append("early," + day + "," + day % 3 + "," + day % 3 + "\n");
            if (day <= 60) {
                csv.append("late," + day + "," + (day % 3 + (day >= 54 ? 7 : 0)) + "," + day % 3 + "\n");
            }
        }
        assertThat(Call.of("monitor", Files.writeString(folder.resolve("days.csv"), csv), FLAGS)
                        .succeeds()
                        .out())
                .containsSubsequence("1 with a new alarm, 0 silent", "no common today", "own last 7 days", "late");
    }

    @Test
    void aLaterRunKeepsTheAlarmsOfAnEarlierOne() throws IOException {
        JsonNode early = Call.of("monitor", export(50), FLAGS, "--format json --since 2024-02-01")
                .participants()
                .get(0);
        JsonNode later = Call.of("monitor", export(80), FLAGS, "--format json --since 2024-02-01")
                .participants()
                .get(1);
        assertThat(early.get("id").asText()).isEqualTo("old");
        assertThat(early.get("status").asText()).isEqualTo("alarm");
        assertThat(early.at("/alarms/0").fieldNames())
                .toIterable()
                .startsWith("series", "time", "onset", "feature", "before", "after");
        assertThat(early.at("/alarms/0/onset").asText()).isEqualTo("2024-02-04");
        assertThat(early.at("/hotspots/0/x").asText()).isEqualTo("steps");
        assertThat(later.get("alarms")).isEqualTo(early.get("alarms"));
        assertThat(later.get("hotspots")).isEqualTo(early.get("hotspots"));
    }

    @Test
    void theFolderHoldsChartsAndARecipeThatGivesTheSame() throws IOException {
        Path export = export(80);
        Path out = folder.resolve("out");
        Call call = Call.of("monitor", export, FLAGS, "--format csv --out", out).succeeds();
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        "report.html", "result.json", "alarms.csv", "suspects.csv", "recipe.yaml", ".hotspots-files");
        assertThat(out.resolve("alarms.csv")).hasContent(call.out());
        assertThat(call.out()).contains("\n'" + ODD_ID + ",alarm,hotspot,mood,", "gone,silent,silent,mood,2024-02-29");
        String html = Files.readString(out.resolve("report.html"));
        assertThat(html).contains("&lt;i&gt;late", "research aid").doesNotContain("<i>late", "NaN");
        assertThat(html.split("\"title\":\"Evidence for the alarm", -1)).hasSize(1 + 4);
        Call again = Call.of("monitor", export, "--format json --config", out.resolve("recipe.yaml"));
        assertThat(out.resolve("result.json")).hasContent(again.out());
        assertThat(again.err()).doesNotContain("play no part");
    }

    @Test
    void eventsDirectionsAndFeaturesReachEveryOutput() throws IOException {
        Path export = export(80);
        Path events = Files.writeString(
                folder.resolve("ill.csv"), "id,date,ill\nold,2024-02-04,yes\ncalm,2024-02-20,1\nfresh,2024-03-02,1\n");
        Path out = folder.resolve("out");
        String flags = "--direction mood=down,steps=down --feature mean --event ill --out";
        assertThat(Call.of("monitor", export, events, FLAGS, flags, out)
                        .succeeds()
                        .out())
                .containsSubsequence(
                        "Watching mean, and no other",
                        "Only falls in mood and falls in steps",
                        "1 of 2 watched events",
                        "By mood alone: 0 of 2",
                        "not counted: 1 event",
                        "steps mean fell",
                        "2 days after the event of 2024-02-04",
                        "Events without an alarm",
                        "calm (2024-02-20)")
                .doesNotContain("mean rose");
        assertThat(out.resolve("result.json"))
                .content()
                .contains(
                        "\"events\":{\"events\":2,\"caught\":1,",
                        "\"medianDelay\":2.0,\"otherAlarms\":1,",
                        "\"direction\":\"down\"");
        assertThat(out.resolve("alarms.csv"))
                .content()
                .containsPattern("old,watching,event,,2024-02-04,,,,,,,,,,2,0\\.\\d+");
        assertThat(out.resolve("caught-events.csv")).content().contains("\n,2,1,", "\nmood,2,0,", "\nsteps,2,1,");
        assertThat(out.resolve("report.html")).content().contains("Known events", "class=\"event\"");
        assertThat(out.resolve("result.json"))
                .hasContent(Call.of("monitor", export, events, "--format json --config", out.resolve("recipe.yaml"))
                        .out());

        Call.of("monitor", export, FLAGS, "--out", out).succeeds();
        assertThat(out.resolve("caught-events.csv")).doesNotExist();
    }

    @Test
    void badCallsAreRefusedWithTheirCure() throws IOException {
        Path export = export(20);
        Call.of("monitor", export).isRefused("--y");
        Call.of("monitor", export, FLAGS, "--since 1/2/2024").isRefused("--since", "such as 2024-03-31");
        Call.of("monitor", export, FLAGS, "--monitor gl").isRefused("Did you mean 'glr'");
        Call.of("monitor", export, FLAGS, "--baseline 3").isRefused("baseline must be");
        Call.of("monitor", export, FLAGS, "--window 20").isRefused("--window");
        Call.of("analyze", Call.EXAMPLE, "--y stress --where participant=s01 --out", folder)
                .succeeds();
        Call.of("monitor", export, FLAGS, "--out", folder).isRefused("hotspots analyze", "another folder");
        assertThat(Call.of("monitor", export, FLAGS, "--since 2025-01-01")
                        .succeeds()
                        .err())
                .contains("Is the export up to date?");
    }

    @Test
    void theExamplesOfTheDocsWork() throws Exception {
        List<String> sources = new ArrayList<>(Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs/monitor.md")))
                .results()
                .map(block -> block.group(1))
                .toList());
        PrintStream original = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        URL classes = PluginJar.compile(folder, sources).toUri().toURL();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes}, getClass().getClassLoader())) {
            Object contract = loader.loadClass("CusumTest").getConstructor().newInstance();
            for (Method check : contract.getClass().getMethods()) {
                if (check.isAnnotationPresent(Test.class)) {
                    check.invoke(contract);
                }
            }
            Plugin cusum = (Plugin) loader.loadClass("Cusum").getConstructor().newInstance();
            double[] values = IntStream.range(0, 80)
                    .mapToDouble(t -> Math.sin(t * t) + (t < 60 ? 0 : 5))
                    .toArray();
            assertThat(Monitoring.of(
                                    Recipe.defaults().with("monitor", "cusum"),
                                    PluginCatalog.fromClassPath().with(cusum))
                            .replay(Participant.of("p", List.of(Series.of("y", values))))
                            .alarms())
                    .extracting(Alarm::day)
                    .singleElement()
                    .matches(day -> day > 60);
            System.setOut(new PrintStream(printed, true, UTF_8));
            loader.loadClass("EachMorning").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(original);
        }
        assertThat(printed.toString(UTF_8)).containsPattern("day 6\\d: MEAN changed from about day (59|6[0-2])");
    }
}
