package io.hotspots.io.internal.file;

import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.text.Names;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells a quote that swallows the rows after it from a note that rightly runs over several lines. */
final class StrayQuote {
    private StrayQuote() {}

    /** Whether each line with a tab or a quote has as many tabs. No quote in such a text holds a tab or a line's end. */
    static boolean partsByTabsAlone(InputFile file, Charset charset) {
        try (BufferedReader text = TextFormat.open(file, charset)) {
            return text.lines()
                            .filter(line -> line.contains("\t") || line.contains("\""))
                            .map(line -> line.chars().filter(c -> c == '\t').count())
                            .distinct()
                            .limit(2)
                            .count()
                    == 1;
        } catch (IOException | UncheckedIOException e) {
            // The fault recurs as the rows are read.
            return false;
        }
    }

    /** Whether the lines of a cell look like the rest of its row and further rows: numbers and dates in the same places. */
    static boolean swallowsRows(List<String> row, int column, char separator) {
        Pattern between = Pattern.compile(Pattern.quote(String.valueOf(separator)));
        List<List<String>> lines = row.get(column)
                .lines()
                .map(line -> between.splitAsStream(line + " ").map(Names::clean).toList())
                .toList();
        if (lines.size() < 2) {
            return false;
        }
        int width = row.size();
        List<List<String>> whole = lines.stream()
                .skip(1)
                .filter(line -> line.size() >= Math.max(2, width))
                .toList();
        int[] typed = IntStream.range(0, width)
                .filter(other -> other != column && Cells.isTyped(row.get(other)))
                .toArray();
        if (typed.length == 0) {
            return whole.size() > 1 || whole.stream().flatMap(List::stream).anyMatch(Cells::isTyped);
        }
        // A quote that closes in the next row leaves the end of one row and the start of the other.
        List<String> first = lines.get(0);
        List<String> last = lines.get(lines.size() - 1);
        List<List<String>> suspects = new ArrayList<>(whole);
        if (width > 1 && first.size() == width - column && last.size() == column + 1) {
            suspects.add(Stream.concat(last.stream(), first.stream().skip(1)).toList());
        }
        return suspects.stream()
                .anyMatch(line -> IntStream.of(typed).noneMatch(other -> Cells.isText(line.get(other)))
                        && IntStream.of(typed).anyMatch(other -> Cells.isTyped(line.get(other))));
    }
}
