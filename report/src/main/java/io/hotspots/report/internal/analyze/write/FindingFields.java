package io.hotspots.report.internal.analyze.write;

import io.hotspots.api.Detection;
import io.hotspots.api.Episode;
import io.hotspots.api.Interval;
import io.hotspots.api.Shift;
import io.hotspots.core.Drift;
import io.hotspots.core.Participant;
import io.hotspots.core.Response;
import io.hotspots.core.Run;
import io.hotspots.report.internal.analyze.model.DetectionView;
import io.hotspots.report.internal.format.CsvTable;
import io.hotspots.report.internal.format.Json;
import java.util.List;
import java.util.Optional;

/** The findings that have the same fields in the JSON and in their CSV table. */
final class FindingFields {
    private FindingFields() {}

    static Json.Fields episode(Participant person, Run run, Detection found, Episode episode) {
        Shift shift = episode.shift();
        return dates(Json.object(), person, episode.period())
                .put("series", shift.series())
                .put("feature", shift.feature())
                .put("usual", shift.before())
                .put("during", shift.after())
                .put("p", episode.pValue())
                .put("prompted", found.isPrompted(episode.onset()))
                .put("cautions", DetectionView.cautions(run, List.of(episode.onset(), episode.end())));
    }

    static Json.Fields drift(Participant person, Run run, Drift drift) {
        Optional<Shift> shift = drift.shift();
        return dates(Json.object(), person, drift.period())
                .put("series", shift.map(Shift::series).orElse(null))
                .put("feature", shift.map(Shift::feature).orElse(null))
                .put("before", shift.map(Shift::before).orElse(null))
                .put("after", shift.map(Shift::after).orElse(null))
                .put("perWeek", Json.orNull(drift.perWeek()))
                .put("p", Json.orNull(drift.pValue()))
                .put("cautions", DetectionView.cautions(run, drift.changes()));
    }

    static Json.Fields response(Participant person, Response response) {
        Optional<Interval> period = response.episode().map(Episode::period);
        Shift shift = response.shift();
        return Json.object()
                .put("time", day(person, response.change().day()))
                .put("start", period.map(days -> day(person, days.first())).orElse(null))
                .put("end", period.map(days -> day(person, days.last())).orElse(null))
                .put("series", shift.series())
                .put("before", shift.before())
                .put("after", shift.after())
                .put("moved", shift.moved())
                .put("p", response.pValue());
    }

    /** A period by a detector's rows, from 1, and by its days. */
    static Json.Fields period(Json.Fields fields, Participant person, Detection rows, Interval period) {
        fields.put("from", rows.curve().rowFrom(period.first()) + 1)
                .put("to", rows.curve().rowUpTo(period.last()) + 1);
        return dates(fields, person, period);
    }

    static Json.Fields dates(Json.Fields fields, Participant person, Interval period) {
        return fields.put("start", day(person, period.first())).put("end", day(person, period.last()));
    }

    static CsvTable.Literal day(Participant person, int day) {
        return new CsvTable.Literal(person.label(day));
    }
}
