package io.hotspots.report.internal.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Lays text out for a terminal: users' text made harmless, and lines broken between words. */
public final class TextLayout {
    private static final int WIDTH = 100;

    private final Writer out;

    public TextLayout(Writer out) {
        this.out = out;
    }

    public void blank() throws IOException {
        out.write('\n');
    }

    public void paragraph(int indent, String text) throws IOException {
        item(" ".repeat(indent), indent + 2, text, "");
    }

    public void paragraphs(int indent, List<String> texts) throws IOException {
        for (String text : texts) {
            paragraph(indent, text);
        }
    }

    /** A text after a label. Further lines are indented, and the tail goes on a line of its own rather than break. */
    public void item(String label, int hang, String text, String tail) throws IOException {
        String rest = Escapes.line(text);
        String start = label;
        int cut;
        while (start.length() + rest.length() > WIDTH && (cut = cut(rest, WIDTH - start.length())) > 0) {
            out.write(start + rest.substring(0, cut) + '\n');
            rest = rest.substring(cut + 1);
            start = " ".repeat(hang);
        }
        if (tail.isEmpty() || start.length() + rest.length() + tail.length() <= WIDTH) {
            out.write(start + rest + Escapes.line(tail) + '\n');
        } else {
            out.write(start + rest + '\n');
            item(" ".repeat(hang), hang, tail.strip(), "");
        }
    }

    /** The last space that leaves a line short enough or, after a longer word, the first. A flag keeps its value. */
    private static int cut(String text, int room) {
        int space = text.lastIndexOf(' ', room);
        int before = text.lastIndexOf(' ', space - 1);
        if (before > 0 && text.startsWith("--", before + 1)) {
            return before;
        }
        return space > 0 ? space : text.indexOf(' ', 1);
    }
}
