package io.hotspots.report.internal.analyze.write;

import io.hotspots.core.Association;
import io.hotspots.core.Association.Direction;
import io.hotspots.core.ChangeCount;
import io.hotspots.core.CohortResult;
import io.hotspots.core.Estimate;
import io.hotspots.core.EventCourse;
import io.hotspots.core.SharedWeek;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.analyze.words.MeasureWords;
import io.hotspots.report.internal.format.Json;
import io.hotspots.report.internal.format.Wording;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cohort's result for programs: the JSON's {@code cohort}, and the rows of its tables under the same names. */
final class CohortFields {
    private CohortFields() {}

    static Json.Fields json(CohortAnswer answer) {
        CohortResult cohort = answer.cohort();
        return Json.object()
                .put(
                        "associations",
                        cohort.associations().stream()
                                .map(one -> association(answer, one))
                                .toList())
                .put(
                        "changeCounts",
                        cohort.changeCounts().stream().map(CohortFields::count).toList())
                .put(
                        "sharedWeeks",
                        cohort.sharedWeeks().stream().map(CohortFields::week).toList())
                .put(
                        "events",
                        cohort.events().stream()
                                .map(course -> events(course)
                                        .put("weeks", points(course.weeks()))
                                        .put("days", points(course.days())))
                                .toList());
    }

    /** A row for each association, in which {@code daily.from} is {@code dailyFrom}. */
    static Stream<Json.Fields> associationRows(CohortAnswer answer) {
        return answer.cohort().associations().stream().map(one -> {
            Json.Fields row = association(answer, one);
            Map.of("daily", one.daily(), "slow", one.slow())
                    .forEach((part, figures) -> figures.ifPresent(estimate -> estimate(estimate)
                            .values()
                            .forEach((key, value) ->
                                    row.put(key.equals("estimate") ? part : part + Wording.sentenceCase(key), value))));
            return row;
        });
    }

    /** A row for each series and week, and then for each day. */
    static Stream<Json.Fields> eventRows(CohortAnswer answer) {
        return answer.cohort().events().stream()
                .flatMap(course -> Stream.concat(
                        course.weeks().stream().map(week -> eventRow(course, "week", week)),
                        course.days().stream().map(day -> eventRow(course, "day", day))));
    }

    private static Json.Fields eventRow(EventCourse course, String unit, EventCourse.Point point) {
        return point(events(course), point).put("unit", unit).put("observed", point.participants());
    }

    private static Json.Fields association(CohortAnswer answer, Association one) {
        return Json.object()
                .put("preset", one.preset())
                .put("x", one.x())
                .put("participants", one.participants())
                .put("hotspots", one.hotspots())
                .put("expected", Json.orNull(one.expected()))
                .put("p", Json.orNull(one.p()))
                .put("adjustedP", Json.orNull(one.adjustedP()))
                .put("firm", orNull(one.firm()))
                .put("lag", one.lag())
                .put("ownPairs", one.countsOwnPairs())
                .put("yUpXUp", one.pairs(Direction.Y_UP_X_UP))
                .put("yUpXDown", one.pairs(Direction.Y_UP_X_DOWN))
                .put("yDownXUp", one.pairs(Direction.Y_DOWN_X_UP))
                .put("yDownXDown", one.pairs(Direction.Y_DOWN_X_DOWN))
                .put("spread", one.pairs(Direction.SPREAD))
                .put("other", one.pairs(Direction.OTHER))
                .put("xLeads", one.xLeads())
                .put("yLeads", one.yLeads())
                .put("whyUntested", one.whyUntested().orElse(null))
                .put("cautions", one.cautions())
                .put("changes", one.changes())
                .put("episodes", one.episodes())
                .put("prompted", one.prompted())
                .put("weighted", Json.orNull(one.weighted()))
                .put("weightedExpected", Json.orNull(one.weightedExpected()))
                .put("daily", one.daily().map(CohortFields::estimate).orElse(null))
                .put("slow", one.slow().map(CohortFields::estimate).orElse(null))
                .put("features", one.features())
                .put("summary", MeasureWords.of(answer, one).summary());
    }

    private static Json.Fields estimate(Estimate one) {
        return Json.object()
                .put("estimate", one.value())
                .put("from", one.from())
                .put("to", one.to())
                .put("p", one.p())
                .put("adjustedP", one.adjustedP())
                .put("participants", one.participants());
    }

    private static Json.Fields count(ChangeCount count) {
        return Json.object()
                .put("preset", count.preset())
                .put("participants", count.participants())
                .put("changed", count.changed())
                .put("abrupt", orNull(count.abrupt()))
                .put("abruptByChance", Json.orNull(count.abruptByChance()))
                .put("changedByChance", Json.orNull(count.changedByChance()));
    }

    private static Json.Fields week(SharedWeek week) {
        return Json.object()
                .put("preset", week.preset())
                .put("series", week.series())
                .put("start", week.label(week.days().first()))
                .put("end", week.label(week.days().last()))
                .put("changed", week.changed())
                .put("observed", week.observed())
                .put("expected", week.expected());
    }

    private static Json.Fields events(EventCourse course) {
        return Json.object()
                .put("preset", course.preset())
                .put("series", course.series())
                .put("participants", course.participants())
                .put("events", course.events())
                .put("lag", course.lag())
                .put("found", course.found())
                .put("expected", course.expected())
                .put("cautions", course.cautions());
    }

    private static List<Json.Fields> points(List<EventCourse.Point> points) {
        return points.stream()
                .map(point -> point(Json.object(), point).put("participants", point.participants()))
                .toList();
    }

    private static Json.Fields point(Json.Fields fields, EventCourse.Point point) {
        return fields.put("offset", point.offset())
                .put("estimate", Json.orNull(point.estimate()))
                .put("from", Json.orNull(point.from()))
                .put("to", Json.orNull(point.to()))
                .put("p", Json.orNull(point.p()));
    }

    private static @Nullable Integer orNull(OptionalInt value) {
        return value.isPresent() ? value.getAsInt() : null;
    }
}
