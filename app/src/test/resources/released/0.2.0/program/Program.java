import io.hotspots.api.*;
import io.hotspots.core.*;
import io.hotspots.io.*;
import io.hotspots.report.Report;
import java.io.StringWriter;
import java.nio.file.*;
import java.util.*;

/** Prints what depends on no random draw of ours. It takes the recipes of analyze and monitor, which name Theirs. */
public final class Program {
    public static void main(String[] args) throws Exception {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("id,day,stress,steps\n");
        for (int person = 0; person < 3; person++) {
            for (int day = 1; day <= 100; day++) {
                double step = day <= 40 + 10 * person ? 0 : 12;
                rows.append("p" + person + "," + day + "," + (20 + step + random.nextGaussian()) + ","
                        + (50 - step + random.nextGaussian()) + "\n");
            }
        }
        Path folder = Files.createTempDirectory(Path.of("."), "program");
        Path file = Files.writeString(folder.resolve("days.csv"), rows);
        PluginCatalog catalog = PluginCatalog.fromClassPath();
        if (catalog.list().stream().noneMatch(listing -> listing.plugin() instanceof Theirs.Split)) {
            catalog = catalog.with(new Theirs.Split()).with(new Theirs.Week());
        }

        Analysis analysis = Analysis.of(Recipe.read(Path.of(args[0])), catalog);
        Cohort cohort = CohortFiles.read(analysis, file);
        for (Participant person : cohort) {
            Detection y = analysis.analyze(person).runs().get(0).anchor();
            System.out.println(person.id() + " drifts: " + Drift.in(y).size());
            y.changes().forEach(change -> System.out.println(y.name() + " day " + change.day() + " " + y.shape(change).isPresent()));
        }
        StringWriter json = new StringWriter();
        Report.of(analysis, cohort).savedIn(folder.resolve("out")).printedTo(json, Report.Format.JSON).write();
        System.out.println("report: " + Files.exists(folder.resolve("out/report.html"))
                + ", cohort: " + json.toString().contains("\"associations\""));
        try {
            CohortFiles.read(analysis, folder.resolve("absent.csv"));
        } catch (InputException refused) {
            System.out.println("refused: " + refused.getMessage().contains("absent.csv"));
        }

        Monitoring monitoring = Monitoring.of(Recipe.read(Path.of(args[1])), catalog);
        Alarm alarm = monitoring.replay(cohort.iterator().next()).alarms().get(0);
        System.out.println(monitoring.plugin().plugin().name() + " after " + monitoring.baseline() + " days: "
                + alarm.aspect() + " within a week: " + (alarm.day() > 40 && alarm.day() <= 47));
        Watch watch = monitoring.watch("stress");
        System.out.println(watch.add(1, 20).isPresent() + " " + watch.baselineLeft());
    }
}
