package io.hotspots.report;

import io.hotspots.core.CohortStage;
import io.hotspots.core.ParticipantResult;
import io.hotspots.report.internal.analyze.html.HtmlWriter;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.analyze.words.FindingCounts;
import io.hotspots.report.internal.analyze.write.CohortTableWriter;
import io.hotspots.report.internal.analyze.write.DaysWriter;
import io.hotspots.report.internal.analyze.write.FindingsWriter;
import io.hotspots.report.internal.analyze.write.JsonWriter;
import io.hotspots.report.internal.analyze.write.ResultWriter;
import io.hotspots.report.internal.files.OutputFolder;
import io.hotspots.report.internal.files.ResultFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands each result, as it arrives, to the files of a results folder and to any further writers. */
final class Delivery {
    /** A result with its part of each output. */
    record Prepared(ParticipantResult result, List<ResultWriter.Part> parts) {}

    private final ReportSetup setup;
    private final CohortStage stage;
    private final FindingCounts tally;
    private final @Nullable OutputFolder folder;
    private final List<ResultWriter> writers = new ArrayList<>();

    Delivery(ReportSetup setup, CohortStage stage, @Nullable OutputFolder folder) throws IOException {
        this.setup = setup;
        this.stage = stage;
        this.folder = folder;
        tally = new FindingCounts(setup);
        if (folder != null) {
            writers.add(new JsonWriter(setup, folder.create(ResultFiles.JSON)));
            writers.add(FindingsWriter.hotspots(folder.create("hotspots.csv")));
            writers.add(FindingsWriter.changes(folder.create(ResultFiles.ANALYZE.table())));
            writers.add(FindingsWriter.episodes(folder.create("episodes.csv")));
            writers.add(FindingsWriter.drifts(folder.create("drifts.csv")));
            writers.add(FindingsWriter.responses(folder.create("around-findings.csv")));
            writers.add(CohortTableWriter.associations(folder.create("associations.csv")));
            writers.add(CohortTableWriter.events(folder.create("around-events.csv")));
            writers.add(new DaysWriter(setup, folder.createStream("days.csv")));
            writers.add(new HtmlWriter(setup, folder));
            folder.write(ResultFiles.RECIPE, setup.recipe().toYaml());
        }
    }

    void add(ResultWriter writer) {
        writers.add(writer);
    }

    /** Formats a result, on the thread that analysed it. */
    Prepared prepare(ParticipantResult result) {
        List<ResultWriter.Part> parts = new ArrayList<>();
        if (writers.stream().anyMatch(ResultWriter::needsCohort)) {
            parts.add(stage.prepare(result)::run);
        }
        try {
            for (ResultWriter writer : writers) {
                parts.add(writer.prepare(result));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Prepared(result, parts);
    }

    /** Writes a result, in its turn. */
    void write(Prepared person) {

        tally.add(person.result);
        try {
            for (ResultWriter.Part part : person.parts) {
                part.write();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Completes the outputs, and returns whether anybody was analysed. If not, no earlier result is replaced. */
    boolean finish() throws IOException {
        CohortAnswer answer = new CohortAnswer(setup, tally, stage.finish());
        for (ResultWriter writer : writers) {
            writer.finish(answer);
        }
        if (folder != null && tally.anyone()) {
            ResultFiles.commit(folder);
        }
        return tally.anyone();
    }
}
