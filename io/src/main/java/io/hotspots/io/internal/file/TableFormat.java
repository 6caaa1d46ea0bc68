package io.hotspots.io.internal.file;

import io.hotspots.io.internal.options.ReadingContext;
import java.util.List;

/** A kind of file that holds tables. */
public abstract class TableFormat {
    TableFormat() {}

    /** The built-in formats, in the order in which they are tried. */
    public static List<TableFormat> builtIn() {
        return List.of(new WorkbookFormat(), new JsonFormat(), new TextFormat());
    }

    public abstract boolean recognises(InputFile file);

    /** The ways to read a file, most likely first. */
    public abstract List<CellGrid> grids(InputFile file, ReadingContext context);
}
