package io.hotspots.report.internal.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.core.Alarm;
import io.hotspots.core.Cohort;
import io.hotspots.core.Monitoring;
import io.hotspots.core.Participant;
import io.hotspots.core.PluginCatalog;
import io.hotspots.core.Recipe;
import io.hotspots.report.internal.files.OutputFolder;
import io.hotspots.report.internal.files.ResultFiles;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonitorOutputTest {
    private static final String HOSTILE = "=<script>alert(1)</script>\u001b[2J,\"";

    @TempDir
    Path folder;

    /** People whose one series leaps on day 31 of 45, so that each has an alarm that is no longer new. */
    private MonitorReport report(String column, List<String> ids) throws InterruptedException, IOException {
        return report(column, ids, 45);
    }

    /** The same up to some day, after any run that was saved. */
    private MonitorReport report(String column, List<String> ids, int days) throws InterruptedException, IOException {
        double[] values = IntStream.range(0, days)
                .mapToDouble(day -> day % 3 + (day < 30 ? 0 : 9))
                .toArray();
        Cohort cohort = Cohort.of(ids.stream()
                .map(id -> Participant.of(id, List.of(Series.of(column, values))))
                .toList());
        Monitoring monitoring =
                Monitoring.of(Recipe.defaults().with("y", column).with("horizon", 10), PluginCatalog.fromClassPath());
        MonitorDates dates = MonitorDates.of(cohort, monitoring.columns(), null);
        ExecutorService executor = Executors.newSingleThreadExecutor();
        try {
            return MonitorReport.of(
                    monitoring,
                    cohort,
                    dates,
                    PreviousRun.read(folder.resolve("result.json"), dates),
                    List.of(),
                    executor,
                    replay -> {});
        } finally {
            executor.shutdown();
        }
    }

    private void save(MonitorReport report) throws IOException {
        try (OutputFolder files = ResultFiles.MONITOR.open(folder, List.of())) {
            MonitorOutput.save(report, files, "hotspots monitor <b>.csv");
        }
    }

    private static List<String> ids(int count) {
        return IntStream.range(0, count)
                .mapToObj(number -> "p" + (1000 + number))
                .toList();
    }

    @Test
    void anAlarmThatNoRunWasThereToSeeIsNotBlamedOnLateRows() throws Exception {
        save(report("mood", ids(1), 38));
        StringWriter text = new StringWriter();
        MonitorOutput.text(report("mood", ids(1), 44), text, true);

        assertThat(text.toString())
                .contains("1 with a new alarm", "first seen on day 38, and so still new")
                .doesNotContain("rows");
    }

    @Test
    void idsAndColumnsStayTextInEveryOutput() throws Exception {
        MonitorReport report = report("@<b>mood", List.of(HOSTILE));
        StringWriter text = new StringWriter();
        MonitorOutput.text(report, text, true);
        save(report);

        assertThat(text.toString()).contains("\\u001b[2J").doesNotContain("\u001b");
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("&lt;script&gt;alert(1)", "&lt;b&gt;mood", "<svg")
                .doesNotContain("<script>alert", "<b>mood", "\u001b");
        assertThat(folder.resolve("alarms.csv"))
                .content()
                .contains("\n\"'=<script>alert(1)</script>\\u001b[2J,\"\"\",", ",'@<b>mood,")
                .doesNotContain("\u001b");
        assertThat(folder.resolve("result.json"))
                .content()
                .contains("\\u001B[2J,\\\"")
                .doesNotContain("\u001b");
    }

    @Test
    void anAlarmTellsTheFeatureThatMoved() throws Exception {
        Alarm.Stretch before = new Alarm.Stretch(1, 3, 3, 2.8, 1);
        Alarm.Stretch since = new Alarm.Stretch(4, 5, 2, 3, 1);
        Series days = Series.of("x", 1, 2, 3, 4, 5);
        Alarm alarm = new Alarm(
                "x",
                5,
                before,
                since,
                days,
                List.of(),
                false,
                days,
                days,
                Shift.of("y~x", "correlation", -0.02, 0.614),
                Series.of("x", 0, 0, 0.2, 0.9, 0.6),
                List.of());
        assertThat(new AlarmWords(alarm).sentence()).isEqualTo("x correlation with y rose from -0.02 to 0.61");
        assertThat(new AlarmWords(alarm).levelRose()).isEmpty();
        assertThat(new AlarmDigits(500).show(-1234567.5)).isEqualTo("-1,234,568");
        assertThat(new AlarmDigits(1).show(-0.04)).isEqualTo("0.0");
    }

    @Test
    void everybodyHasARowAndOneViewAndOutdatedPagesGo() throws Exception {
        save(report("y", ids(101)));
        assertThat(named("report.html", "row")).isEqualTo(ids(101));
        assertThat(named("report.html", "person")).isEmpty();
        assertThat(named("report-page-1.html", "person")).isEqualTo(ids(50));
        assertThat(named("report-page-3.html", "person")).containsExactly("p1100");
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("href=\"report-page-3.html#person-p1100\"")
                .doesNotContain("report-page-4");

        save(report("y", ids(100)));
        assertThat(named("report.html", "person")).isEqualTo(ids(100));
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("report-page"));
    }

    /** The people who have a row, or a view, on a page. */
    private List<String> named(String page, String part) throws IOException {
        return Pattern.compile("id=\"" + part + "-(.*?)\"")
                .matcher(Files.readString(folder.resolve(page)))
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
