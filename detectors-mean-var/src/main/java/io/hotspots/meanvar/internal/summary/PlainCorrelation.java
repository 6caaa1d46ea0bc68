package io.hotspots.meanvar.internal.summary;

import io.hotspots.api.Arguments;
import io.hotspots.api.Series;
import io.hotspots.api.Summary;
import io.hotspots.stats.Correlations;
import io.hotspots.stats.WildDays;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The correlations that a reader would compute by hand, with nothing taken out but wild days. The size is the person's
 * least-squares slope of the measure on the self-report. There are none where both {@linkplain VaryingDays vary too seldom}.
 */
public final class PlainCorrelation implements Summary {

    @Override
    public String name() {
        return "plain-correlation";
    }

    @Override
    public String description() {
        return "The correlation of each measure with the self-report, over days and over weekly means, and its size in the data's units.";
    }

    @Override
    public Optional<String> method(Arguments arguments) {
        return Optional.of(
                "The plain correlations were each person's Pearson correlations of days and of weekly means.");
    }

    @Override
    public List<Value> ofPerson(Person person, Arguments arguments) {
        Series y = WildDays.tamed(person.selfReport());
        List<Value> values = new ArrayList<>();
        for (Series measure : person.measures()) {
            Series x = WildDays.tamed(measure);
            if (!VaryingDays.meet(y, x)) {
                continue;
            }
            Correlations.ofDays(y, x).ifPresent(r -> values.add(Value.of("days", "correlation of days", x, r)));
            Correlations.ofWeeklyMeans(y, x)
                    .ifPresent(r -> values.add(Value.of("weeks", "correlation of weeks", x, r)));
            Correlations.slope(y, x)
                    .ifPresent(
                            slope -> values.add(Value.of("size", "difference for each unit of " + y.name(), x, slope)));
        }
        return values;
    }
}
