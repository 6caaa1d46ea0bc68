package io.hotspots.report.internal.analyze.write;

import io.hotspots.report.internal.analyze.row.AssociationRow;
import io.hotspots.report.internal.analyze.row.CohortRow;
import io.hotspots.report.internal.analyze.row.ContrastRow;
import io.hotspots.report.internal.analyze.row.EventCourseRow;
import io.hotspots.report.internal.analyze.row.GroupWeekRow;
import io.hotspots.report.internal.analyze.row.IndexRow;
import io.hotspots.report.internal.analyze.row.PersonResult;
import io.hotspots.report.internal.analyze.row.SummaryRow;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.output.ResultTable;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** The CSV tables of what the whole cohort shows. */
public final class CohortTables {
    /** Whether a row around the events is that of a week or of a day. */
    public record Unit(String unit) {}

    /** Whose a lag is, and whether it is the one that is claimed. */
    public record Lagged(String preset, String x, boolean lead) {}

    /** A measure's weight in the index. */
    public record Weight(String x, double weight) {}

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
                        answer -> CohortRow.of(answer).events().stream().flatMap(CohortTables::points)),
                ResultTable.ofCohort(
                        "lags",
                        "lags.csv",
                        "",
                        List.of(Lagged.class, AssociationRow.LagRow.class),
                        answer -> CohortRow.of(answer).associations().stream().flatMap(CohortTables::lags)),
                plain("summaries", SummaryRow.class, CohortRow::summaries),
                plain("contrasts", ContrastRow.class, CohortRow::contrasts),
                plain("group-courses", GroupWeekRow.class, CohortRow::groupCourses),
                ResultTable.ofCohort(
                        "index",
                        "index.csv",
                        "",
                        List.of(Weight.class, IndexRow.class),
                        answer ->
                                Stream.ofNullable(CohortRow.of(answer).index()).flatMap(CohortTables::weights)));
    }

    private static <R extends Record> ResultTable<PersonResult, CohortAnswer> plain(
            String name, Class<R> kind, Function<CohortRow, List<R>> rows) {
        return ResultTable.ofCohort(
                name.replace('-', '_'),
                name + ".csv",
                "",
                List.of(kind),
                answer -> rows.apply(CohortRow.of(answer)).stream().map(List::of));
    }

    private static Stream<List<Record>> lags(AssociationRow one) {
        return one.lags().stream()
                .map(lag -> List.of(new Lagged(one.preset(), one.x(), Objects.equals(one.lead(), lag.lag())), lag));
    }

    private static Stream<List<Record>> weights(IndexRow index) {
        return index.weights().entrySet().stream()
                .map(weight -> List.of(new Weight(weight.getKey(), weight.getValue()), index));
    }

    private static Stream<List<Record>> points(EventCourseRow course) {
        return Stream.concat(
                course.weeks().stream().map(week -> List.of(course, new Unit("week"), week)),
                course.days().stream().map(day -> List.of(course, new Unit("day"), day)));
    }
}
