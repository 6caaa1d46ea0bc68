package io.hotspots.report.internal.output;

import io.hotspots.report.internal.format.HeldText;
import io.hotspots.report.internal.format.Paragraphs;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints the whole text if it is short or was asked for, and otherwise a summary of at most 100 lines. */
final class TextWriter<P, C> implements ResultWriter<P, C> {
    private static final int MOST_LINES = 100;

    private final TextContent<P, C> content;
    private final Writer out;
    private final boolean whole;
    private final HeldText people = new HeldText();
    private final List<TextContent.Headline> headlines = new ArrayList<>();
    private long peopleLines;

    /** Once the people alone are too long, the rest of them need not be worded. */
    private volatile boolean tooLong;

    TextWriter(TextContent<P, C> content, Writer out, boolean whole) {
        this.content = content;
        this.out = out;
        this.whole = whole;
    }

    @Override
    public Part prepare(P person) {
        List<String> lines = tooLong ? List.of() : Paragraphs.wrap(content.person(person));
        Optional<TextContent.Headline> headline = whole ? Optional.empty() : content.headline(person);
        return () -> {
            peopleLines += lines.size();
            tooLong = !whole && peopleLines > MOST_LINES;
            write(lines, people);
            headline.ifPresent(headlines::add);
        };
    }

    @Override
    public void finish(C cohort) throws IOException {
        List<String> opening = Paragraphs.wrap(String.join("", content.opening(cohort, false)));
        List<String> closing = Paragraphs.wrap(content.closing(cohort));
        if (whole || opening.size() + peopleLines + closing.size() <= MOST_LINES) {
            write(opening, out);
            people.emptyInto(out);
            write(closing, out);
        } else {
            write(summary(cohort), out);
        }
        out.flush();
    }

    /** The longest parts are cut to one length, the greatest that fits. */
    private List<String> summary(C cohort) {
        List<String> parts = new ArrayList<>(content.opening(cohort, true));
        if (!headlines.isEmpty()) {
            parts.add(headlines.stream()
                    .sorted(Comparator.comparingDouble(TextContent.Headline::rank))
                    .map(TextContent.Headline::text)
                    .collect(Collectors.joining(
                            "\n", "\nParticipants with something to see (--details tells each in full)\n", "\n")));
        }
        parts.add(content.closing(cohort));
        List<List<List<String>>> wrapped = parts.stream()
                .map(part ->
                        part.lines().map(Paragraphs::lines).map(Stream::toList).toList())
                .toList();
        List<String> lines;
        int most = MOST_LINES;
        do {
            lines = new ArrayList<>();
            for (List<List<String>> part : wrapped) {
                lines.addAll(cut(part, most));
            }
        } while (lines.size() > MOST_LINES && --most > 1);
        return lines.subList(0, Math.min(lines.size(), MOST_LINES));
    }

    private static List<String> cut(List<List<String>> paragraphs, int most) {
        boolean fits = paragraphs.stream().mapToInt(List::size).sum() <= most;
        List<String> lines = new ArrayList<>();
        for (int told = 0; told < paragraphs.size(); told++) {
            if (!fits && lines.size() + paragraphs.get(told).size() >= most) {
                lines.add("  ... and " + (paragraphs.size() - told) + " more, under --details");
                break;
            }
            lines.addAll(paragraphs.get(told));
        }
        return lines;
    }

    private static void write(List<String> lines, Writer out) throws IOException {
        for (String line : lines) {
            out.append(line).append('\n');
        }
    }
}
