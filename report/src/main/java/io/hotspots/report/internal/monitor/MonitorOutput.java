package io.hotspots.report.internal.monitor;

import io.hotspots.report.internal.files.OutputFolder;
import io.hotspots.report.internal.output.Delivery;
import java.io.IOException;
import java.io.Writer;

/** Where the report can go: to a stream, as text, JSON or CSV, or to a folder. */
public final class MonitorOutput {
    private MonitorOutput() {}

    /** Prints a summary or, if it is short or if the whole is asked for, the whole text. */
    public static void text(MonitorReport report, Writer out, boolean whole) throws IOException {
        Delivery<PersonStatus, MonitorReport> delivery = delivery(report, "");
        delivery.printText(out, whole);
        deliver(report, delivery);
    }

    public static void json(MonitorReport report, Writer out) throws IOException {
        Delivery<PersonStatus, MonitorReport> delivery = delivery(report, "");
        delivery.printJson(out);
        deliver(report, delivery);
    }

    public static void csv(MonitorReport report, Writer out) throws IOException {
        Delivery<PersonStatus, MonitorReport> delivery = delivery(report, "");
        delivery.printCsv(out);
        deliver(report, delivery);
    }

    /** Replaces the folder's files: all, or none. The command is shown in the report, to reproduce it. */
    public static void save(MonitorReport report, OutputFolder folder, String command) throws IOException {
        Delivery<PersonStatus, MonitorReport> delivery = delivery(report, command);
        delivery.saveIn(folder);
        deliver(report, delivery);
        folder.commit();
    }

    private static Delivery<PersonStatus, MonitorReport> delivery(MonitorReport report, String command) {
        return new Delivery<>(new MonitorResults(report, command));
    }

    private static void deliver(MonitorReport report, Delivery<PersonStatus, MonitorReport> delivery)
            throws IOException {
        for (PersonStatus person : report.people) {
            delivery.prepare(person).write();
        }
        delivery.finish(report);
    }
}
