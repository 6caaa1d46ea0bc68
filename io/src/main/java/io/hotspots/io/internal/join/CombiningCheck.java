package io.hotspots.io.internal.join;

import io.hotspots.io.internal.column.Variable;
import io.hotspots.io.internal.options.Aggregate;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Combining a day's rows is safe only when they are repeated readings of one thing from one person. This looks, for one
 * variable, for a file, folder or column that tells them apart, and says what was combined where none does.
 */
final class CombiningCheck {
    private final Variable variable;
    private final List<SourceTable> origins;
    private final ReadingContext context;
    private final OverlapCheck overlaps;
    private final LabelCheck splitters;
    private final List<Reading> repeats = new ArrayList<>();
    private final AmountCheck amounts;
    private long crowded;

    CombiningCheck(Variable variable, List<SourceTable> origins, ReadingContext context, boolean dated, int people) {
        this.variable = variable;
        this.origins = origins;
        this.context = context;
        amounts = new AmountCheck(variable);
        overlaps = new OverlapCheck(variable.name, origins, context, dated);
        splitters = new LabelCheck(variable.name, origins, people);
    }

    void add(String id, ReadingHistory history) {
        List<List<Reading>> days = history.crowdedDays();
        crowded += days.size();
        days.forEach(amounts::add);
        overlaps.verify(id, history, days);
        splitters.add(id, days);
        if (repeats.isEmpty() && variable.aggregate != Aggregate.SUM) {
            repeats.addAll(RepeatedRows.among(history, variable.aggregate));
        }
    }

    void verify() {
        splitters.verify();
        if (crowded > 0) {
            variable.used("aggregate");
            context.notes()
                    .add(variable.name + ": several rows a day were combined by their " + variable.aggregate + " on "
                            + Phrases.count(crowded, "day") + " (see --aggregate).");
        }
        if (!repeats.isEmpty()) {
            context.notes()
                    .add(variable.name + ": some rows repeat an earlier one, such as "
                            + SourceTable.rows(repeats, origins) + "; check whether they were exported twice.");
        }
    }

    /** How an amount should likely be combined, where the user has not said. */
    Optional<Aggregate> openQuestion() {
        return context.options().settings.first("aggregate", variable.name).isPresent()
                ? Optional.empty()
                : amounts.proposal();
    }
}
