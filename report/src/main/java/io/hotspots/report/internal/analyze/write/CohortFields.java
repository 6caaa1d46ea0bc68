package io.hotspots.report.internal.analyze.write;

import io.hotspots.core.Association;
import io.hotspots.core.Association.Direction;
import io.hotspots.core.ChangeCount;
import io.hotspots.core.CohortResult;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.SharedWeek;
import io.hotspots.report.internal.format.CsvTable;
import io.hotspots.report.internal.format.Json;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The cohort's result for programs: the JSON's {@code cohort}, and {@code associations.csv} under the same names. */
public final class CohortFields implements ResultWriter {
    private static final List<String> COLUMNS = List.of(
            "preset",
            "x",
            "participants",
            "hotspots",
            "expected",
            "p",
            "adjustedP",
            "firm",
            "lag",
            "ownPairs",
            "yUpXUp",
            "yUpXDown",
            "yDownXUp",
            "yDownXDown",
            "spread",
            "other",
            "xLeads",
            "yLeads",
            "whyUntested",
            "cautions");

    private final CsvTable csv;

    /** A writer of {@code associations.csv}. */
    public CohortFields(Writer out) {
        csv = new CsvTable(out, COLUMNS);
    }

    @Override
    public void write(ParticipantResult result) {
        // The table has no row for a person.
    }

    @Override
    public void finish(CohortResult cohort) throws IOException {
        for (Association one : cohort.associations()) {
            Map<String, @Nullable Object> cells = association(one);
            cells.put("cautions", String.join(" | ", one.cautions()));
            csv.row(cells);
        }
        csv.flush();
    }

    static Json.Fields json(CohortResult cohort) {
        return Json.object()
                .put(
                        "associations",
                        cohort.associations().stream()
                                .map(CohortFields::association)
                                .toList())
                .put(
                        "changeCounts",
                        cohort.changeCounts().stream().map(CohortFields::count).toList())
                .put(
                        "sharedWeeks",
                        cohort.sharedWeeks().stream().map(CohortFields::week).toList());
    }

    private static Map<String, @Nullable Object> association(Association one) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("preset", one.preset());
        fields.put("x", one.x());
        fields.put("participants", one.participants());
        fields.put("hotspots", one.hotspots());
        fields.put("expected", orNull(one.expected()));
        fields.put("p", orNull(one.p()));
        fields.put("adjustedP", orNull(one.adjustedP()));
        fields.put("firm", orNull(one.firm()));
        fields.put("lag", one.lag());
        fields.put("ownPairs", one.countsOwnPairs());
        fields.put("yUpXUp", one.pairs(Direction.Y_UP_X_UP));
        fields.put("yUpXDown", one.pairs(Direction.Y_UP_X_DOWN));
        fields.put("yDownXUp", one.pairs(Direction.Y_DOWN_X_UP));
        fields.put("yDownXDown", one.pairs(Direction.Y_DOWN_X_DOWN));
        fields.put("spread", one.pairs(Direction.SPREAD));
        fields.put("other", one.pairs(Direction.OTHER));
        fields.put("xLeads", one.xLeads());
        fields.put("yLeads", one.yLeads());
        fields.put("whyUntested", one.whyUntested().orElse(null));
        fields.put("cautions", one.cautions());
        return fields;
    }

    private static Json.Fields count(ChangeCount count) {
        return Json.object()
                .put("preset", count.preset())
                .put("participants", count.participants())
                .put("changed", count.changed())
                .put("abrupt", orNull(count.abrupt()))
                .put("abruptByChance", orNull(count.abruptByChance()));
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

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }

    private static @Nullable Integer orNull(OptionalInt value) {
        return value.isPresent() ? value.getAsInt() : null;
    }
}
