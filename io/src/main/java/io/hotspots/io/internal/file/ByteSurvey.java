package io.hotspots.io.internal.file;

import io.hotspots.io.internal.text.InputLimits;
import java.io.OutputStream;

/** Holds a file's bytes to the limits, and learns in the same pass which later passes can be spared. */
public final class ByteSurvey extends OutputStream {
    private final String label;
    private long size;
    private long lines;
    private final boolean[] seen = new boolean[256];
    private boolean lineHasContent;
    private boolean afterBlankLine;
    private boolean sawBlankLine;

    ByteSurvey(String label) {
        this.label = label;
    }

    static void requireSize(String label, long size) {
        if (size > InputLimits.FILE_BYTES) {
            throw InputLimits.exceeded(label, InputLimits.FILE_BYTES >> 20, "MiB", "split it by participant");
        }
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) {
        for (int i = from; i < from + count; i++) {
            byte b = bytes[i];
            seen[b & 0xff] = true;
            if (b == '\n') {
                lines++;
                sawBlankLine |= afterBlankLine && lineHasContent;
                afterBlankLine = !lineHasContent;
                lineHasContent = false;
            } else if (!lineHasContent) {
                lineHasContent = b < 0 || (b > ' ' && b != ',' && b != ';' && b != '|' && b != '"');
            }
        }
        size += count;
        requireSize(label, size);
        if (lines > InputLimits.ROWS) {
            throw InputLimits.manyRows(label);
        }
    }

    public long size() {
        return size;
    }

    boolean has(char ascii) {
        return seen[ascii];
    }

    /** False only if the file surely has no line without a value above one with. */
    public boolean mayHaveBlankLines() {
        return sawBlankLine || (afterBlankLine && lineHasContent) || lines == 0;
    }
}
