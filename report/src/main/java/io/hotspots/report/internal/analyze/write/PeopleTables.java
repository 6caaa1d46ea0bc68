package io.hotspots.report.internal.analyze.write;

import io.hotspots.report.internal.analyze.row.ChangeRow;
import io.hotspots.report.internal.analyze.row.DetectorRow;
import io.hotspots.report.internal.analyze.row.EpisodeRow;
import io.hotspots.report.internal.analyze.row.GradualChangeRow;
import io.hotspots.report.internal.analyze.row.HotspotRow;
import io.hotspots.report.internal.analyze.row.ParticipantRow;
import io.hotspots.report.internal.analyze.row.PersonResult;
import io.hotspots.report.internal.analyze.row.ResponseRow;
import io.hotspots.report.internal.analyze.row.RunRow;
import io.hotspots.report.internal.analyze.row.SpellRow;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.format.DayLabel;
import io.hotspots.report.internal.output.Csv;
import io.hotspots.report.internal.output.ResultTable;
import io.hotspots.report.internal.output.SuspectRow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The CSV tables that have rows for each person. */
public final class PeopleTables {
    private static final String RUN = "participant,preset,x,windows,";

    /** The run in which something was found. A segmenter has no windows. */
    public record RunKey(
            String participant,
            String preset,
            @Nullable String x,
            @Csv(joinedBy = "+") List<Integer> windows) {
        static RunKey of(ParticipantRow person, RunRow run, DetectorRow detector) {
            return new RunKey(
                    person.id(), run.preset(), run.x(), detector.threshold() == null ? List.of() : run.windows());
        }
    }

    /** The detector that found it. */
    public record DetectorKey(
            String detector, @Csv(joinedBy = "+") List<String> variables) {}

    /** What a row of the mixed table holds. */
    public record Kind(String record) {}

    /** Why a person was not analysed. */
    public record Unanalysed(String participant, String description) {}

    /** Whose row it is. */
    public record PersonKey(String participant) {}

    /** A spell of Y. */
    public record SpellKey(String participant, String series, DayLabel start, DayLabel end, String direction) {}

    private PeopleTables() {}

    static List<ResultTable<PersonResult, CohortAnswer>> files() {
        return List.of(
                ResultTable.ofPeople(
                        "hotspots",
                        "hotspots.csv",
                        RUN
                                + "rule,start,end,from,to,leader,lead_days,y_time,x_time,description,firm,orderKnown,chance,"
                                + "measures,observed_days,cautions,episode,prompted",
                        List.of(RunKey.class, HotspotRow.class),
                        person -> ofRuns(person.row(), RunRow::hotspots)),
                ResultTable.ofPeople(
                        "changes",
                        "changes.csv",
                        RUN + "detector,time,index,start,end,from,to,statistic,threshold,p,series,feature,before,after,"
                                + "description,shape,drift_start,drift_end,variables,cautions,prompted,edge",
                        List.of(RunKey.class, DetectorKey.class, ChangeRow.class),
                        person -> ofDetectors(person.row(), DetectorRow::changes)),
                ResultTable.ofPeople(
                        "episodes",
                        "episodes.csv",
                        RUN
                                + "detector,start,end,series,feature,usual,during,p,prompted,description,variables,cautions",
                        List.of(RunKey.class, DetectorKey.class, EpisodeRow.class),
                        person -> ofDetectors(person.row(), DetectorRow::episodes)),
                ResultTable.ofPeople(
                        "drifts",
                        "drifts.csv",
                        RUN + "detector,start,end,series,feature,before,after,perWeek,p,description,variables,cautions",
                        List.of(RunKey.class, DetectorKey.class, GradualChangeRow.class),
                        person -> ofDetectors(person.row(), DetectorRow::drifts)),
                SuspectRow.table(
                        person -> person.row().id(), person -> person.row().suspects()),
                ResultTable.ofPeople(
                        "detectors",
                        "detectors.csv",
                        "",
                        List.of(RunKey.class, DetectorRow.class),
                        person -> ofDetectors(person.row(), List::of)),
                ResultTable.ofPeople(
                        "responses",
                        "around-findings.csv",
                        RUN + "time,start,end,series,before,after,moved,p",
                        List.of(RunKey.class, ResponseRow.class),
                        person -> ofRuns(person.row(), run -> run.joint() ? List.of() : run.responses())),
                ResultTable.ofPeople(
                        "spells",
                        "spells.csv",
                        "",
                        List.of(PersonKey.class, SpellRow.class),
                        person -> person.row().spells().stream()
                                .map(spell -> List.of(new PersonKey(person.row().id()), spell))),
                ResultTable.ofPeople(
                        "spell_measures",
                        "spell-measures.csv",
                        "",
                        List.of(SpellKey.class, SpellRow.InSpell.class),
                        person -> person.row().spells().stream().flatMap(spell -> measures(person.row(), spell))));
    }

    /** Every finding, and the people who were not analysed. */
    static ResultTable<PersonResult, CohortAnswer> findings() {
        return ResultTable.ofPeople(
                "findings",
                "",
                RUN + "record,rule,detector,time,index,start,end,from,to,leader,lead_days,y_time,x_time,statistic,"
                        + "threshold,p,series,feature,before,after,description,firm,orderKnown,chance,measures,"
                        + "observed_days,shape,drift_start,drift_end,variables,cautions,episode,prompted,edge,usual,"
                        + "during,perWeek",
                List.of(
                        RunKey.class,
                        Kind.class,
                        DetectorKey.class,
                        HotspotRow.class,
                        ChangeRow.class,
                        EpisodeRow.class,
                        GradualChangeRow.class),
                person -> findings(person.row()));
    }

    private static Stream<List<Record>> findings(ParticipantRow person) {
        List<List<Record>> rows = new ArrayList<>();
        if (person.reason() != null) {
            rows.add(List.of(new Unanalysed(person.id(), person.reason()), new Kind(person.status())));
        }
        for (RunRow run : person.runs()) {
            rows.addAll(named("hotspot", of(person, run, run.hotspots())));
            for (DetectorRow detector : run.detectors()) {
                rows.addAll(named("change", of(person, run, detector, detector.changes())));
                rows.addAll(named("episode", of(person, run, detector, detector.episodes())));
                rows.addAll(named("drift", of(person, run, detector, detector.drifts())));
            }
        }
        return rows.stream();
    }

    private static Stream<List<Record>> measures(ParticipantRow person, SpellRow spell) {
        SpellKey key = new SpellKey(person.id(), spell.series(), spell.start(), spell.end(), spell.direction());
        return Stream.ofNullable(spell.measures()).flatMap(List::stream).map(measure -> List.of(key, measure));
    }

    private static List<List<Record>> named(String kind, Stream<List<Record>> rows) {
        return rows.map(row ->
                        Stream.concat(row.stream(), Stream.of(new Kind(kind))).toList())
                .toList();
    }

    private static Stream<List<Record>> ofRuns(ParticipantRow person, Function<RunRow, List<? extends Record>> rows) {
        return person.runs().stream().flatMap(run -> of(person, run, rows.apply(run)));
    }

    private static Stream<List<Record>> ofDetectors(
            ParticipantRow person, Function<DetectorRow, List<? extends Record>> rows) {
        return person.runs().stream()
                .flatMap(run ->
                        run.detectors().stream().flatMap(detector -> of(person, run, detector, rows.apply(detector))));
    }

    private static Stream<List<Record>> of(ParticipantRow person, RunRow run, List<? extends Record> rows) {
        return rows.stream()
                .map(row -> List.of(RunKey.of(person, run, run.detectors().get(0)), row));
    }

    private static Stream<List<Record>> of(
            ParticipantRow person, RunRow run, DetectorRow detector, List<? extends Record> rows) {
        return rows.stream()
                .filter(row -> !detector.repeated())
                .map(row -> List.of(
                        RunKey.of(person, run, detector), new DetectorKey(detector.name(), detector.series()), row));
    }
}
