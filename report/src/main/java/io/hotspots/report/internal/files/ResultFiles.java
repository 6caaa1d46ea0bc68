package io.hotspots.report.internal.files;

import io.hotspots.api.SettingException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The commands that write a report into the folder of {@code --out}, and the names of the files that they share. */
public enum ResultFiles {
    ANALYZE,
    MONITOR;

    public static final String REPORT = "report.html";
    public static final String JSON = "result.json";
    public static final String RECIPE = "recipe.yaml";

    /** The name of a further page of the report, from 1. */
    public static String page(int number) {
        return "report-page-" + number + ".html";
    }

    /** Opens a folder, and refuses one that holds another's results before any work is done. */
    public OutputFolder open(Path folder, List<Path> inputs) throws IOException {
        OutputFolder opened = new OutputFolder(folder, name().toLowerCase(Locale.ROOT), inputs);
        try {
            for (String name : List.of(JSON, REPORT)) {
                opened.check(name);
            }
        } catch (IOException | SettingException e) {
            opened.close();
            throw e;
        }
        return opened;
    }
}
