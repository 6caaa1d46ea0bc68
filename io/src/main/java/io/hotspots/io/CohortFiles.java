package io.hotspots.io;

import io.hotspots.core.Analysis;
import io.hotspots.core.Cohort;
import io.hotspots.core.Recipe;
import io.hotspots.io.internal.file.TableFormat;
import io.hotspots.io.internal.reader.CohortReader;
import io.hotspots.io.internal.reader.MeasurePatterns;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads a study's files as the command line does. The recipe's keys, such as {@code time}, say how. */
public final class CohortFiles {
    private CohortFiles() {}

    /**
     * {@return the people in some files, with the columns that an analysis reads}
     *
     * @param analysis the analysis
     * @param files tables to join on participant and day
     * @throws InputException naming the file, row, column and cure
     */
    public static Cohort read(Analysis analysis, Path... files) {
        return read(analysis.recipe(), analysis.columns(), files);
    }

    /**
     * {@return the recipe with each pattern in its key {@code x}, such as {@code gps_*}, replaced by the measures that
     * it matches}
     *
     * @param recipe the recipe
     * @param files the tables whose variables the patterns choose from
     */
    public static Recipe withMatchingMeasures(Recipe recipe, Path... files) {
        return MeasurePatterns.spelledOut(
                recipe, Stream.of(files).map(Path::toString).toList());
    }

    /**
     * {@return the people in some files}
     *
     * @param recipe how to read the files
     * @param columns the variables to read, the self-report first
     * @param files tables to join on participant and day
     * @throws InputException naming the file, row, column and cure
     */
    public static Cohort read(Recipe recipe, List<String> columns, Path... files) {
        List<String> names = Stream.of(files).map(Path::toString).toList();
        return new CohortReader(TableFormat.builtIn()).read(names, InputStream.nullInputStream(), recipe, columns);
    }
}
