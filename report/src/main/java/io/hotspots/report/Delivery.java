package io.hotspots.report;

import io.hotspots.core.CohortResult;
import io.hotspots.core.CohortStage;
import io.hotspots.core.ParticipantResult;
import io.hotspots.report.internal.analyze.html.HtmlWriter;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.analyze.write.CohortFields;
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
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands each result, as it arrives, to the files of a results folder and to any further writers. */
final class Delivery implements Consumer<ParticipantResult> {
    private final CohortStage stage;
    private final @Nullable OutputFolder folder;
    private final List<ResultWriter> writers = new ArrayList<>();
    private boolean anyone;

    Delivery(ReportSetup setup, CohortStage stage, @Nullable OutputFolder folder) throws IOException {
        this.stage = stage;
        this.folder = folder;
        if (folder != null) {
            writers.add(new JsonWriter(setup, folder.create(ResultFiles.JSON)));
            writers.add(FindingsWriter.hotspots(folder.create("hotspots.csv")));
            writers.add(FindingsWriter.changes(folder.create(ResultFiles.ANALYZE.table())));
            writers.add(new CohortFields(folder.create("associations.csv")));
            writers.add(new DaysWriter(setup, folder.create("days.csv")));
            writers.add(new HtmlWriter(setup, folder));
            folder.write(ResultFiles.RECIPE, setup.recipe().toYaml());
        }
    }

    void add(ResultWriter writer) {
        writers.add(writer);
    }

    @Override
    public void accept(ParticipantResult result) {
        if (writers.stream().anyMatch(ResultWriter::needsCohort)) {
            stage.add(result);
        }
        anyone |= result.status() == ParticipantResult.Status.OK;
        try {
            for (ResultWriter writer : writers) {
                writer.write(result);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Completes the outputs, and returns whether anybody was analysed. If not, no earlier result is replaced. */
    boolean finish() throws IOException {
        CohortResult cohort = stage.finish();
        for (ResultWriter writer : writers) {
            writer.finish(cohort);
        }
        if (folder != null && anyone) {
            ResultFiles.commit(folder);
        }
        return anyone;
    }
}
