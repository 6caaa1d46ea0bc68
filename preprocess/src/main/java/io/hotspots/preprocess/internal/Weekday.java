package io.hotspots.preprocess.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Preprocessor;
import io.hotspots.api.Series;
import io.hotspots.stats.WeeklyRhythm;

/** Subtracts each weekday's effect, however faint the {@link WeeklyRhythm} is. */
public final class Weekday implements Preprocessor {

    @Override
    public String name() {
        return "weekday";
    }

    @Override
    public String description() {
        return "Removes the weekly pattern.";
    }

    @Override
    public Series apply(Series series, Context context, Arguments arguments) {
        return WeeklyRhythm.of(series).removedFrom(series);
    }
}
