package io.hotspots.report.internal.analyze.write;

import io.hotspots.report.internal.analyze.row.AssociationRow;
import io.hotspots.report.internal.analyze.row.CohortRow;
import io.hotspots.report.internal.analyze.row.EventCourseRow;
import io.hotspots.report.internal.analyze.row.PersonResult;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.output.ResultTable;
import java.util.List;
import java.util.stream.Stream;

/** The CSV tables of what the whole cohort shows. */
public final class CohortTables {
    /** Whether a row around the events is that of a week or of a day. */
    public record Unit(String unit) {}

    private CohortTables() {}

    static List<ResultTable<PersonResult, CohortAnswer>> files() {
        return List.of(
                ResultTable.ofCohort(
                        "associations",
                        "associations.csv",
                        "preset,x,participants,hotspots,expected,p,adjustedP,firm,lag,ownPairs,yUpXUp,yUpXDown,yDownXUp,"
                                + "yDownXDown,spread,other,xLeads,yLeads,whyUntested,cautions,changes,episodes,prompted,"
                                + "weighted,weightedExpected,daily,dailyFrom,dailyTo,dailyP,dailyAdjustedP,"
                                + "dailyParticipants,slow,slowFrom,slowTo,slowP,slowAdjustedP,slowParticipants,summary,"
                                + "features",
                        List.of(AssociationRow.class),
                        answer -> CohortRow.of(answer).associations().stream().map(List::of)),
                ResultTable.ofCohort(
                        "events",
                        "around-events.csv",
                        "preset,series,participants,events,found,expected,unit,offset,estimate,from,to,p,observed,lag,"
                                + "cautions",
                        List.of(EventCourseRow.class, Unit.class, EventCourseRow.PointRow.class),
                        answer -> CohortRow.of(answer).events().stream().flatMap(CohortTables::points)));
    }

    private static Stream<List<Record>> points(EventCourseRow course) {
        return Stream.concat(
                course.weeks().stream().map(week -> List.of(course, new Unit("week"), week)),
                course.days().stream().map(day -> List.of(course, new Unit("day"), day)));
    }
}
