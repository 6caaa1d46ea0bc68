package io.hotspots.report.internal.analyze.write;

import io.hotspots.core.ParticipantResult;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.format.CsvTable;
import io.hotspots.report.internal.format.Json;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A CSV table of what the cohort shows, with no row for a person. */
public final class CohortTableWriter implements ResultWriter {
    private final CsvTable csv;
    private final Function<CohortAnswer, Stream<Json.Fields>> rows;

    private CohortTableWriter(Writer out, String header, Function<CohortAnswer, Stream<Json.Fields>> rows) {
        csv = new CsvTable(out, List.of(header.split(",")));
        this.rows = rows;
    }

    public static ResultWriter associations(Writer out) {
        return new CohortTableWriter(
                out,
                "preset,x,participants,hotspots,expected,p,adjustedP,firm,lag,ownPairs,yUpXUp,yUpXDown,yDownXUp,"
                        + "yDownXDown,spread,other,xLeads,yLeads,whyUntested,cautions,"
                        + "changes,episodes,prompted,weighted,weightedExpected,"
                        + "daily,dailyFrom,dailyTo,dailyP,dailyAdjustedP,dailyParticipants,"
                        + "slow,slowFrom,slowTo,slowP,slowAdjustedP,slowParticipants,summary,features",
                CohortFields::associationRows);
    }

    public static ResultWriter events(Writer out) {
        return new CohortTableWriter(
                out,
                "preset,series,participants,events,found,expected,unit,offset,estimate,from,to,p,observed,lag,cautions",
                CohortFields::eventRows);
    }

    @Override
    public Part prepare(ParticipantResult result) {
        return () -> {};
    }

    @Override
    public void finish(CohortAnswer answer) throws IOException {
        rows.apply(answer).forEach(row -> csv.row(row.values()));
        csv.flush();
    }
}
