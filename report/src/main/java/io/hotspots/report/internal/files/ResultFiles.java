package io.hotspots.report.internal.files;

import io.hotspots.api.SettingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The files that each command writes into the folder of {@code --out}. */
public enum ResultFiles {
    ANALYZE("changes.csv"),
    MONITOR("alarms.csv");

    public static final String REPORT = "report.html";
    public static final String JSON = "result.json";
    public static final String RECIPE = "recipe.yaml";
    public static final String CAUGHT_EVENTS = "caught-events.csv";

    /** The files that only some runs write, so that an earlier run's must go. */
    private static final Pattern OCCASIONAL =
            Pattern.compile("report-page-\\d+\\.html|" + Pattern.quote(CAUGHT_EVENTS));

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

    /** Opens a folder, unless it holds the results of another command, which share some names with ours. */
    public OutputFolder open(Path folder, List<Path> inputs) {
        for (ResultFiles other : values()) {
            if (other != this && Files.exists(folder.resolve(other.table))) {
                throw new SettingException(folder + " holds " + other.table + ", as the results of 'hotspots "
                        + other.name().toLowerCase(Locale.ROOT)
                        + "' do, and those would be overwritten; choose another folder for --out");
            }
        }
        return new OutputFolder(folder, inputs);
    }

    /** Puts a run's files in place, and removes those of an earlier run that have no successor. */
    public static void commit(OutputFolder folder) throws IOException {
        folder.commit(OCCASIONAL.asMatchPredicate());
    }
}
