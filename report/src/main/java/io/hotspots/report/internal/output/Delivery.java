package io.hotspots.report.internal.output;

import io.hotspots.report.internal.files.OutputFolder;
import io.hotspots.report.internal.files.ResultFiles;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * Hands each result, as it arrives, to the files of a results folder and to whatever is printed.
 *
 * @param <P> one person's result
 * @param <C> the cohort's
 */
public final class Delivery<P, C> implements ResultWriter<P, C> {
    private final Results<P, C> results;
    private final List<ResultWriter<P, C>> writers = new ArrayList<>();

    public Delivery(Results<P, C> results) {
        this.results = results;
    }

    /** Starts every file of a folder, which the caller commits. */
    public void saveIn(OutputFolder folder) throws IOException {
        printJson(folder.create(ResultFiles.JSON));
        for (ResultTable<P, C> table : results.tables()) {
            writers.add(table.writer(folder.create(table.file())));
        }
        writers.addAll(results.otherFiles(folder));
        folder.write(ResultFiles.RECIPE, results.recipe());
    }

    public void printJson(Writer out) throws IOException {
        writers.add(new JsonWriter<>(results, out));
    }

    public void printCsv(Writer out) throws IOException {
        writers.add(results.findings().writer(out));
    }

    /** Prints a summary or, if it is short or if the whole is asked for, the whole text. */
    public void printText(Writer out, boolean whole) {
        writers.add(new TextWriter<>(results.text(), out, whole));
    }

    @Override
    public Part prepare(P person) throws IOException {
        if (!results.shows(person)) {
            return () -> {};
        }
        List<Part> parts = new ArrayList<>();
        for (ResultWriter<P, C> writer : writers) {
            parts.add(writer.prepare(person));
        }
        return () -> {
            for (Part part : parts) {
                part.write();
            }
        };
    }

    @Override
    public void finish(C cohort) throws IOException {
        for (ResultWriter<P, C> writer : writers) {
            writer.finish(cohort);
        }
    }
}
