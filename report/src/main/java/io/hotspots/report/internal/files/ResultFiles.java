package io.hotspots.report.internal.files;

import io.hotspots.api.SettingException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The files that each command writes into the folder of {@code --out}. */
public enum ResultFiles {
    ANALYZE("changes.csv"),
    MONITOR("alarms.csv");

    public static final String REPORT = "report.html";
    public static final String JSON = "result.json";
    public static final String RECIPE = "recipe.yaml";
    public static final String CAUGHT_EVENTS = "caught-events.csv";

    private final String table;

    ResultFiles(String table) {
        this.table = table;
    }

    /** The name of the command's main table, which no other command writes. */
    public String table() {
        return table;
    }

    /** The name of a further page of the report, from 1. */
    public static String page(int number) {
        return "report-page-" + number + ".html";
    }

    /** Opens a folder, and refuses one that holds another's results before any work is done. */
    public OutputFolder open(Path folder, List<Path> inputs) throws IOException {
        OutputFolder opened = new OutputFolder(folder, name().toLowerCase(Locale.ROOT), inputs);
        try {
            for (String name : List.of(JSON, REPORT, table)) {
                opened.check(name);
            }
        } catch (IOException | SettingException e) {
            opened.close();
            throw e;
        }
        return opened;
    }

    /** Puts a run's files in place, and removes those of an earlier run that have no successor. */
    public static void commit(OutputFolder folder) throws IOException {
        folder.commit();
    }
}
