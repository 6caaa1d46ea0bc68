package io.hotspots.report.internal.analyze.write;

import io.hotspots.core.MeasureIndex;
import io.hotspots.report.internal.analyze.row.PersonResult;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.files.OutputFolder;
import io.hotspots.report.internal.output.ResultWriter;
import java.io.IOException;
import java.util.Optional;

/** Writes {@code index.yaml}, the recipe with which {@code monitor} watches the index, if that is fit for use. */
record IndexWriter(OutputFolder folder) implements ResultWriter<PersonResult, CohortAnswer> {
    @Override
    public Part prepare(PersonResult person) {
        return () -> {};
    }

    @Override
    public void finish(CohortAnswer answer) throws IOException {
        Optional<MeasureIndex> index = answer.cohort().index().filter(MeasureIndex::isUsable);
        if (index.isPresent()) {
            folder.write("index.yaml", index.get().toYaml(answer.setup().y()));
        }
    }
}
