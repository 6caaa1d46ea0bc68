package io.hotspots.io.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hotspots.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Knows the files that {@code --out} wrote, which may lie among a person's own and are no data. */
final class EarlierResults {
    /** The file in which a run lists what it wrote, with a hash, the command and a name on each line. */
    static final String LIST = ".hotspots-files";

    /** Releases up to 0.3.0 kept no list. */
    private static final List<String> UNLISTED = List.of(
            ("result.json recipe.yaml report.html alarms.csv around-events.csv around-findings.csv associations.csv"
                            + " caught-events.csv changes.csv days.csv drifts.csv episodes.csv hotspots.csv")
                    .split(" ", -1));

    private EarlierResults() {}

    /** Takes them out of some paths. */
    static void removeFrom(Set<String> paths, Function<String, InputFile.Bytes> content) {
        for (String path : List.copyOf(paths)) {
            String folder = path.substring(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
            if (path.equals(folder + LIST)) {
                paths.remove(path);
                listed(path, content.apply(path)).forEach(name -> paths.remove(folder + name));
            } else if (path.equals(folder + "result.json")
                    && paths.containsAll(List.of(path, folder + "recipe.yaml"))) {
                UNLISTED.forEach(name -> paths.remove(folder + name));
            }
        }
    }

    private static List<String> listed(String path, InputFile.Bytes list) {
        try (InputStream in = list.open()) {
            return new String(in.readNBytes(1 << 20), UTF_8)
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .filter(line -> line.length == 3 && !line[1].equals("simulate"))
                    .map(line -> line[2])
                    .toList();
        } catch (IOException e) {
            throw new InputException(
                    "cannot read " + path + ", which tells results from data; check that you may read it");
        }
    }
}
